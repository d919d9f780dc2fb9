import { GREEK } from "../symbol.js";
import { plainFormula, STAR } from "./plain-formula.js";

/** For each character of a symbol in turn, the texts that may stand for it. */
export type Spelling = readonly (readonly string[])[];

/** `full` is as printed, `short` may drop underscores, and `loose` also ignores case. */
export type Strictness = "full" | "short" | "loose";

const asWord = (word: string): string[] => [word, `_${word}`, ` ${word}`];

const STAND_INS = new Map<string, readonly string[]>([
  ...[...GREEK].map(([name, letter]): [string, string[]] => [letter, [name]]),
  ...Object.entries({
    ε: ["eps", "epsilon", "varepsilon"],
    φ: ["phi", "varphi"],
    "∞": ["inf", "infty", "infinity", "oo"],
    ħ: ["hbar"],
    "∂": ["d"],
    ",": [", ", "_", ""],
    " ": [""],
    "/": [" / "],
    "\u0307": asWord("dot"),
    "\u0308": asWord("ddot"),
    "\u0304": asWord("bar"),
    "\u0302": asWord("hat"),
    "\u0303": asWord("tilde"),
    "\u20d7": [""],
    [STAR]: ["*", ...asWord("star")],
  }),
]);

/** The ways to write a symbol's TeX on one line: `q''_0` is also `q_0''`. */
export function formsOf(tex: string): string[] {
  const text = plainFormula(tex)
    .replace(/^\((.*)\)$/, (whole, inside: string) => (/^[^(]*\)/.test(inside) ? whole : inside))
    .replace(/(?<=[\p{L}\d])\*$/u, STAR);
  const [, base, before = "", subscript = "", after = ""] =
    /^(\p{L}+)([\p{M}'⋆]*)(_[\p{L}\d∞,]+)?(['⋆]*)$/u.exec(text) ?? [];
  if (base === undefined) {
    const bare = text.replace(/\(([\p{L}\p{M}\d_∂]+)\)/gu, "$1");
    const fraction = bare.replace(/^([^/]+)\/([^/]+)$/, "($1)/($2)");
    const raised = ["^$1$2", "^($1$2)"].map((power) =>
      text.replace(/\^(?:\((.)\)|([^(]))/gu, power),
    );
    return [...new Set([text, bare, fraction, ...raised])].filter(Boolean);
  }
  const marks = before + after;
  const overFirst = base.replace(/^./u, (letter) => letter + before) + subscript + after;
  return [...new Set([text, base + marks + subscript, base + subscript + marks, overFirst])];
}

export function spellingOf(form: string, strictness: Strictness): Spelling {
  const characters = [...form];
  return characters.flatMap((character, index) => {
    const next = characters[index + 1];
    const texts = [character, ...(STAND_INS.get(character) ?? [])];
    if (character === "_" && (strictness !== "full" || /[\d∞]/.test(next ?? ""))) texts.push("");
    const isChange = character === "Δ" && next !== undefined && next !== "_";
    if (strictness !== "loose") return isChange ? [texts, ["", " ", "_"]] : [texts];
    const lower = [...texts, ...(isChange ? ["d"] : [])].map((text) => text.toLowerCase());
    return next === undefined ? [lower] : [lower, isChange ? ["", " ", "_"] : ["", "_"]];
  });
}

/** Each place where the spelling can end, if it starts at `from`. */
export function endsOf(spelling: Spelling, text: string, from: number): number[] {
  let ends = [from];
  for (const texts of spelling) {
    const next: number[] = [];
    for (const at of ends) {
      for (const one of texts) {
        if (text.startsWith(one, at) && !next.includes(at + one.length)) next.push(at + one.length);
      }
    }
    if (next.length === 0) return next;
    ends = next;
  }
  return ends;
}
