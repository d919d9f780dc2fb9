import { FormulaError } from "./formula-error.js";
import type { Span } from "./syntax.js";

export interface Token extends Span {
  readonly kind: "number" | "unit" | "name" | "word" | "sign" | "end";
  readonly text: string;
}

/** A long chain makes a deep tree, and trees are walked by recursion. */
const MAX_TOKENS = 800;

const PATTERNS = [
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y],
  ["name", /\p{L}[\p{L}\d_]*/uy],
  ["word", /"[^"]*"|'[^']*'/y],
  ["sign", /\*\*|<=|>=|==|!=|&&|\|\||[-+*/^<>=:(),.[\]{}−×·÷≤≥≠]/y],
] as const;

// After a number, brackets hold a unit and not a list.
const UNIT = ["unit", /\[[^\]]*\]/y] as const;

const SYNONYMS = new Map(
  Object.entries({ "**": "^", "&&": "and", "||": "or", ":": "=" }).concat(
    Object.entries({ "−": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=" }),
  ),
);

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = skipSpace(text, 0); at < text.length;) {
    const token = readToken(text, at, tokens.at(-1));
    if (tokens.push(token) > MAX_TOKENS) {
      const remedy = `Split it into steps of at most ${MAX_TOKENS} numbers, names and signs.`;
      throw new FormulaError("the formula is too long", remedy, token);
    }
    at = skipSpace(text, token.end);
  }
  return tokens;
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (/\s/.test(text.charAt(at))) at++;
  return at;
}

function readToken(text: string, start: number, previous?: Token): Token {
  for (const [kind, pattern] of previous?.kind === "number" ? [UNIT, ...PATTERNS] : PATTERNS) {
    pattern.lastIndex = start;
    const [match] = pattern.exec(text) ?? [];
    if (match === undefined) continue;
    const span = { start, end: start + match.length };
    if (kind === "unit" || kind === "word") return { kind, text: match.slice(1, -1), ...span };
    if (["and", "or", "not"].includes(match)) return { kind: "sign", text: match, ...span };
    if (kind === "name") return { kind, text: interned(match), ...span };
    return { kind, text: SYNONYMS.get(match) ?? match, ...span };
  }
  throw new FormulaError(
    `\`${text.charAt(start)}\` has no meaning in a formula`,
    "Use + - * / ^, and write a unit in brackets: 9.81 [m/s^2].",
    { start, end: start + 1 },
  );
}

/** The engine keeps one copy of each key, so such names are compared by address and not by letter. */
function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0] ?? name;
}
