import { plainText } from "../question/present/plain-text.js";
import type { ChoicePart, Option } from "../question/question.js";

const LETTER = /^(?:option )?\(?([a-z])(?:[).:]+\s*(.*))?$/is;
/** A value or a conditional passage, which differs between variants. */
const VARYING = /\{\{\s*#.*\{\{\s*\/\w+\s*\}\}|\{\{[^{}]*\}\}/gs;
const GAP = "\uE000";
const LONGEST_CHOICE = 5000;

/** The option that is meant by `B`, `(b)`, `B. Yes`, or its own words as written or as printed. */
export function chosenOption({ options }: ChoicePart, typed: string): Option | undefined {
  if (typed.length > LONGEST_CHOICE) return undefined;
  const [, letter, rest = ""] = LETTER.exec(tidy(typed)) ?? [];
  const lettered = options.find(({ id }) => id === letter?.toUpperCase());
  if (lettered && (rest === "" || repeats(bare(typed.replace(/^.*?[).:]+/s, "")), lettered)))
    return lettered;

  const written = options.find(
    ({ text }) => tidy(text.source).toLowerCase() === tidy(typed).toLowerCase(),
  );
  const printed = options.filter(({ text }) => bare(text.source) === bare(typed));
  return written ?? (printed.length === 1 && !lettered ? printed[0] : undefined);
}

/** Whether the words are the option's, with anything in the places that vary. */
function repeats(words: string, { text }: Option): boolean {
  const [first = "", ...others] = bare(text.source.replace(VARYING, GAP)).split(GAP);
  const last = others.pop();
  if (last === undefined) return words === first;
  let at = first.length;
  for (const piece of others) {
    const found = words.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return words.startsWith(first) && words.slice(at).endsWith(last);
}

function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\s.]+$/, "")
    .trim();
}

/** Without the markup, brackets and spaces in which written, printed and typed text differ. */
function bare(markdown: string): string {
  return tidy(plainText(markdown))
    .toLowerCase()
    .replace(/[\s()^_*]/g, "")
    .replaceAll("−", "-");
}
