import { superscriptsToCarets } from "../powers.js";

type Rewrite = readonly [pattern: RegExp, replacement: string];

/** Characters whose meaning Unicode normalisation would lose: º would become o, and 1½ 11/2. */
const BEFORE_NORMALISING: Rewrite[] = [
  [/[\p{Cf}\ufe0f]/gu, ""],
  [/[º˚ᵒ∘◦]|(?<![⁰¹²³⁴-⁹⁻⁺]|[×x*·] ?10)⁰(?= ?[CFKR])/g, "°"],
  [/[’‘´`ʼ′\u066c]/g, "'"],
  [/[”“″]/g, '"'],
  [/(?<!\d ?)[¼-¾⅐-⅞](?= ?(?:π|pi\b))/g, "($&)"],
  [/(?<!\()[¼-¾⅐-⅞]/g, " $&"],
  [/[¯ˉ](?=[¹²³⁴-⁹])/g, "⁻"],
  [/[-−–](?=[¹²³⁴-⁹])/g, "⁻"],
];

const LOOK_ALIKES: Rewrite[] = [
  [/[\u2010-\u2015−˗➖]/g, "-"],
  [/[×✕✖⨯⨉·⋅∙•∗・]/g, "*"],
  [/[⁄∕÷]/g, "/"],
  [/[。\u066b]/g, "."],
  [/\u066a/g, "%"],
  [/[≈≃≅∼≒]/g, "~"],
  [/ˆ/g, "^"],
  [/∆/g, "Δ"],
  // Cyrillic and Greek letters that cannot be told from Latin ones.
  [/[\u0445\u0425]/g, "x"],
  [/[\u0435\u0415]/g, "e"],
  [/\u0421/g, "C"],
  [/[\u041a\u039a]/g, "K"],
];

const TEX: Rewrite[] = [
  [/\$|\\[()[\]]|\\(?:left|right|displaystyle|math(?:rm|it|bf|sf)|text(?:rm|bf|it)?)\b/g, ""],
  [/\\(?:rm|mbox|boxed|operatorname|SI|si|qty|num|unit)\b|\\!/g, ""],
  [/\\[,;: ]|\\q?quad|(?<=[\d}])~/g, " "],
  [/\\(?:times|cdot)/g, "*"],
  [/\\(?:approx|simeq|sim)/g, "~"],
  [/\^\s*(?:\{\s*\\circ\s*\}|\\circ)|\\(?:text)?degree/g, "°"],
  [/\\mu\s*/g, "μ"],
  [/\\Omega/g, "Ω"],
  [/\\pi(?![a-z])/g, "π"],
  [/\\AA\b|\\mathring\{A\}/g, "Å"],
  [/\{([.,])\}/g, "$1"],
  [/\^\s*\{([^{}]*)\}/g, "^($1)"],
  [/\\[dt]?frac\s*\{([\d.,]+)\}\s*\{([\d.,]+)\}\s*π/g, " ($1/$2)π"],
  [/\\[dt]?frac\s*\{([\d.,]+)\}\s*\{([\d.,]+)\}/g, " $1/$2 "],
  [/\\[dt]?frac\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g, " ($1)/($2)"],
  [/\\(?![a-zA-Z%])/g, "?"],
  [/\\/g, " "],
  [/[{}]/g, ""],
];

/** The zeros of the Arabic-Indic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** Reduces what keyboards, word processors and TeX produce to one plain spelling. */
export function plainText(typed: string): string {
  let text = typed;
  if (/[^ -~]/.test(text)) {
    text = superscriptsToCarets(rewrite(text, BEFORE_NORMALISING)).normalize("NFKC");
    text = rewrite(text, LOOK_ALIKES).replace(/(?![0-9])\p{Nd}/gu, asciiDigit);
  }
  // A lone dollar sign is money, not TeX.
  if (/[\\{]|\$.*\$/.test(text)) text = rewrite(text, TEX);
  return text.replaceAll("**", "^").replace(/\s+/g, " ").trim();
}

export function rewrite(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    text,
  );
}

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? digit : String(code - zero);
}
