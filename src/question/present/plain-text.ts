import { GREEK } from "../../formula/symbol.js";
import { superscript } from "../../quantity/powers.js";
import type { Markdown } from "../template.js";
import { replaceMath } from "./find-math.js";

const SIGNS = new Map([
  ...GREEK,
  ...Object.entries({
    epsilon: "ε",
    varphi: "φ",
    infty: "∞",
    circ: "°",
    partial: "∂",
    int: "∫",
    sum: "Σ",
  }),
  ...Object.entries({
    times: "×",
    cdot: "·",
    pm: "±",
    le: "≤",
    leq: "≤",
    ge: "≥",
    geq: "≥",
    ne: "≠",
  }),
  ...Object.entries({ approx: "≈", ll: "≪", gg: "≫", to: "→", propto: "∝", ldots: "…", dots: "…" }),
  ...Object.entries({
    ell: "ℓ",
    hbar: "ħ",
    prime: "′",
    lfloor: "⌊",
    rfloor: "⌋",
    lceil: "⌈",
    rceil: "⌉",
  }),
  ...Object.entries({ ",": " ", " ": " ", ";": " ", quad: " ", qquad: "  ", "\\": "; " }),
  ...["!", "left", "right", "displaystyle", "big", "Big", "bigl", "bigr"].map(
    (name) => [name, ""] as const,
  ),
]);

const ACCENTS = new Map(
  Object.entries({
    dot: "\u0307",
    bar: "\u0304",
    overline: "\u0304",
    hat: "\u0302",
    tilde: "\u0303",
  }),
);

/** Along words, these mark every sign. A bar over a symbol is an accent. */
const LINES = new Map(
  Object.entries({ overline: "\u0304", underline: "\u0332", cancel: "\u0336" }),
);

const FUNCTION = /^(?:ln|log|exp|sinh?|cosh?|tanh?)$/;

/** An exponent or a root that would seem to run on past a slash. */
const OPEN_ENDED = /\^|√[^\d(]/;

/** Markdown as a terminal or a spreadsheet can show it. */
export function plainText(markdown: Markdown): string {
  return replaceMath(markdown, ({ tex }) => plainTex(tex))
    .replace(/(?<![\w*\\])(\*{1,2})(\S[^*]*?)\1(?![\w*])/g, "$2")
    .replace(/\\([!-/:-@[-`{-~])/g, "$1")
    .replaceAll("&#92;", "\\");
}

export function plainTex(tex: string): string {
  const tokens = (tex.match(/\\[a-zA-Z]+ ?|\\.|[^]/gu) ?? []).reverse();
  return readGroup(tokens).replace(/\s+/g, " ").trim().normalize();
}

/** Reads to the brace that closes the current group. The tokens are a stack. */
function readGroup(tokens: string[]): string {
  let text = "";
  while (tokens.length > 0 && tokens.at(-1) !== "}") text += readOne(tokens);
  tokens.pop();
  return text;
}

function readOne(tokens: string[]): string {
  const token = tokens.pop() ?? "";
  if (token === "{") return readGroup(tokens);
  if (token === "_") return `_${readOne(tokens)}`.replace(/^_∞$/, "∞");
  if (token === "^") {
    const power = readOne(tokens);
    if (/^-?\d+$/.test(power)) return superscript(power);
    if (/^[°*] ?$/.test(power)) return power.trim();
    return `^${grouped(power)}${/^\p{L}$/u.test(power) ? timesSign(tokens) : ""}`;
  }
  if (token === "~" || token === "&") return " ";
  if (!token.startsWith("\\")) return token;

  const name = token.slice(1).replace(/(?<=\w) $/, "");
  const accent = ACCENTS.get(name);
  const line = !accent || tokens.at(-2) === "\\text" ? LINES.get(name) : undefined;
  if (line) return readOne(tokens).replace(/\S\p{M}*/gu, `$&${line}`);
  if (accent) return readOne(tokens) + accent;
  if (/^[dt]?frac$/.test(name)) {
    const [above, below] = [grouped(readOne(tokens), OPEN_ENDED), grouped(readOne(tokens))];
    return `${above}/${below}${timesSign(tokens)}`;
  }
  if (name === "sqrt") {
    const root = `√${grouped(readOne(tokens))}`;
    return /[)\d]$/.test(root) ? root : root + timesSign(tokens);
  }
  if (FUNCTION.test(name) && /^\\[dt]?frac/.test(tokens.at(-1) ?? ""))
    return `${name}(${readOne(tokens).replace(/ · $/, "")})`;
  if (["class", "begin", "end"].includes(name)) return readOne(tokens).slice(0, 0);
  if (/^(text|math|operatorname)/.test(name)) return "";
  const sign = SIGNS.get(name) ?? name;
  return token.endsWith(" ") && !GREEK.has(name) && !/floor|ceil/.test(name) ? `${sign} ` : sign;
}

function grouped(text: string, also?: RegExp): string {
  return /[\s+/-]/.test(text.trim()) || also?.test(text) ? `(${text.trim()})` : text.trim();
}

/** On one line, a factor after a fraction, a root or an exponent would seem to be a part of it. */
function timesSign(tokens: readonly string[]): string {
  const next = tokens.slice(-3).reverse().join("");
  return /^(\\,(?!$|\}|\\text)| \\left\()/.test(next) ? " · " : "";
}
