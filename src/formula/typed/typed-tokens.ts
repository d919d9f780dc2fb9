import type { Node, Span } from "../syntax.js";
import { takesSeveral } from "./function-names.js";
import { readTypedNumber, type NumberRules } from "./typed-number.js";
import { readWord, unknownWord } from "./words.js";

export interface TypedToken extends Span {
  readonly kind: "number" | "symbol" | "constant" | "function" | "sign" | "end";
  /** A name as the question has it, or a sign. */
  readonly text: string;
  /** What a number, a symbol or a constant stands for. */
  readonly node?: Node;
  /** No space comes before it. */
  readonly isTight: boolean;
}

const SIGN = /^(\*\*|[-+*/^()[\]|,;⌊⌋⌈⌉])/;
const SYNONYMS = new Map(Object.entries({ "**": "^", "[": "(", "]": ")", ";": "," }));

/** `names` are listed for a student who types something else. */
export function typedTokens(
  text: string,
  names: readonly string[],
  rules: NumberRules,
): TypedToken[] {
  const tokens: TypedToken[] = [];
  const add = (kind: TypedToken["kind"], name: string, { start, end }: Span, node?: Node): void => {
    tokens.push({ kind, text: name, start, end, node, isTight: text[start - 1] !== " " });
  };
  // For each open bracket: whether it holds several arguments, which commas then separate.
  const isList: boolean[] = [];
  const hasSemicolons = text.includes(";");

  for (let at = 0; at < text.length; at = tokens.at(-1)?.end ?? text.length) {
    if (text[at] === " ") at++;
    const number = readTypedNumber(text, at, isList.at(-1) === true && !hasSemicolons, rules);
    if (number) {
      add("number", text.slice(at, number.end), number, number);
      continue;
    }
    // An author's symbol may start with a sign, as |dp/dx| does.
    const pieces = readWord(text, at, rules.vocabulary);
    for (const { entry, start, end } of pieces ?? []) {
      const { kind, name } = entry;
      const node = kind === "function" ? undefined : { kind: "name" as const, name, start, end };
      add(kind, name, { start, end }, node);
    }
    if (pieces) continue;
    const [typed] = SIGN.exec(text.slice(at)) ?? [];
    if (!typed) throw unknownWord(text, at, names);
    const [sign, before] = [SYNONYMS.get(typed) ?? typed, tokens.at(-1)];
    if (sign === "(") isList.push(before?.kind === "function" && takesSeveral(before.text));
    if (sign === ")") isList.pop();
    add("sign", sign, { start: at, end: at + typed.length });
  }
  return tokens;
}
