/** British spellings to American ones, and plurals that follow no rule. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^aluminium/, "aluminum"],
  [/^grey/, "gray"],
  [/^mould/, "mold"],
  [/^draught/, "draft"],
  [/^sulph/, "sulf"],
  [/^disc(?=s?$)/, "disk"],
  [/^gage/, "gauge"],
  [/^tyre/, "tire"],
  [/^aerofoil/, "airfoil"],
  [/(?<=..)our/, "or"],
  [/(?<=..[tb])r(?:e(?=s?$|line|glass)|(?=ed$|ing$))/, "er"],
  [/(?<=...[iy])s(?=e[drs]?$|ers$|ing$|ations?$)/, "z"],
  [/(?<=..)ogue/, "og"],
  [/^radii$/, "radius"],
  [/^gases$/, "gas"],
  [/^spectra$/, "spectrum"],
  [/^media$/, "medium"],
];

/** Only the endings of grammar go, so that a radiator is not taken for radiation. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=..)ies$/, "y"],
  [/(?<=..[^isu])s$/, ""],
  [/(?<=[aeiouy].+)(?<=...)(?:ed|ing)$/, ""],
  [/(?<=....)e$/, ""],
  [/([a-z])\1$/, "$1"],
];

/** Longer than any word, so it is data, and has no ending to take off. */
const LONGEST_WORD = 40;

/** Words in the one form in which they are compared: "Fourier’s laws" is `fourier`, `law`. */
export function termsOf(text: string): string[] {
  const plain = text
    .replace(/['‘’ʼ´`′]/g, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("ß", "ss");
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).map(termOf);
}

function termOf(word: string): string {
  if (word.length > LONGEST_WORD) return word;
  return [...SPELLINGS, ...ENDINGS].reduce((term, [from, to]) => term.replace(from, to), word);
}
