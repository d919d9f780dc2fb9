/** The looks that change what text says. Colour and weight do not. */
export interface Looks {
  readonly position?: "raised" | "lowered" | "level";
  readonly isStruck?: boolean;
}

export interface Run extends Looks {
  readonly text: string;
}

const LEVEL = "0123456789+-−–";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";

/** A cell's text without what is struck out, and with exponents and subscripts as one types them. */
export function plainText(runs: readonly Run[]): string {
  const joined: Run[] = [];
  for (const run of runs.filter(({ isStruck }) => !isStruck)) {
    const last = joined.at(-1);
    if (last && last.position === run.position)
      joined[joined.length - 1] = { ...last, text: last.text + run.text };
    else joined.push(run);
  }
  return joined
    .map(({ text, position }, at) => {
      const word = text.trim();
      if (at === 0 || !word) return text;
      if (position === "raised") return text.replace(word, () => raised(word));
      return position === "lowered" ? `_${text.trimStart()}` : text;
    })
    .join("");
}

function raised(text: string): string {
  if (/^[oº°]$/.test(text)) return "°";
  if (/^(st|nd|rd|th|er)$/.test(text)) return text;
  const signs = [...text].map((sign) => RAISED[LEVEL.indexOf(sign)]);
  return signs.every(Boolean) ? signs.join("") : `^(${text})`;
}
