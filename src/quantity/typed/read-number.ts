import type { DecimalMark } from "../print-number.js";
import { couldBeEither, readDigits, readUngrouped, type MarkInUse } from "./digits.js";
import { multipleOfPi } from "./multiple-of-pi.js";
import { ambiguousMark, PROBLEMS, type ReadingProblem } from "./problems.js";

export interface TypedNumber {
  value: number;
  /** What follows the number: a unit, if all is well. */
  rest: string;
  shows?: DecimalMark;
  hasPi?: boolean;
}

const SIGN = /^([-+]?) ?/;
// A space continues the digits, except before the 1 of `1/K`, a fraction or a power of ten.
const DIGITS = /^[.,]?\d+(?:[.,']\d+| \d+(?![\d^]| ?[/^]))*(?:\.(?!\d))?/;
const INTEGER = String.raw`(?:\( ?([-+]? ?\d+) ?\)|([-+]? ?\d+))`;
const TEN_TO_THE = String.raw`(?:10|\(10\)) ?\^ ?${INTEGER}`;
const LONE_POWER = new RegExp(`^${TEN_TO_THE}`);
const DOT_FOR_TIMES = /^(\d+(?:[.,]\d+)?)\.(?=10\^)/;
const POWERS_OF_TEN = [
  String.raw` ?e ?${INTEGER}`,
  String.raw`(?: ?[x*] ?| times | )${TEN_TO_THE}`,
  String.raw` ?[x*]? ?\(${TEN_TO_THE}\)`,
  String.raw`(?=\()${TEN_TO_THE}`,
  // Pasting from a PDF drops the exponent to the line.
  String.raw` ?[x*] ?10(-\d\d?)(?!\d)`,
].map((pattern) => new RegExp(`^${pattern}`, "i"));
const MIXED_NUMBER = /^(\d+) (\d{1,2}) ?\/ ?(\d{1,2})(?![\d.,])/;
const OVER_A_NUMBER = /^ ?\/ ?(?=[.,]?\d)/;
/** A spreadsheet may show -700 as `(700)`. */
const ACCOUNTING = /^\([\d.,' ]+\)$/;
const BRACKETED = /^\( ?([-+]? ?(?:[.,]?\d|π|pi)(?:[^()]|\([^()]*\))*)\)/i;
/** Without the brackets, these would join the number inside: `(1.5)2`, `(1/2)π`, `(-2)^2`. */
const JOINS = /^ ?(?:\^|[.,']?\d(?!0 ?\^| ?\/ ?\p{L})|e[-+]?\d|[*x]? ?(?:π|pi\b))|^\d/iu;
/** What a spreadsheet makes of `1/8` or `1.8`. Some months can be cut into units: A·µg. */
export const DATE = /^\d\d?(?:\. ?|[-/ ])(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)\b/i;
const MORE_NUMBERS = /^(?:[-+*x/^.,;'(± ]|or|to|and)*(?:\d(?<!1(?= ?\/ ?\D))|e ?\^|pi\b|π)/i;

/** Reads the number at the start of plain text. */
export function readNumber(typed: string, mark: MarkInUse): TypedNumber | ReadingProblem {
  if (DATE.test(typed)) return PROBLEMS.date;
  const { isNegative, text } = withoutSign(typed);
  const pi = multipleOfPi(text);
  if (pi && "problem" in pi) return pi;
  const number = readUnsigned(pi?.text ?? text, mark);
  if ("problem" in number) return number;
  const rest = number.rest.trim();
  if (MORE_NUMBERS.test(rest)) return PROBLEMS.severalNumbers;
  const size = number.value * (pi?.factor ?? 1);
  if (!Number.isFinite(size)) return PROBLEMS.outOfRange;
  return { value: isNegative ? 0 - size : size, rest, shows: number.shows, hasPi: !!pi };
}

/** Takes off the sign and the brackets round a number: `-5`, `(-5)`, `-(5)` and `-(5 m)`. */
export function withoutSign(typed: string): { isNegative: boolean; text: string } {
  const [signed = "", outer] = SIGN.exec(typed) ?? [];
  const text = typed.slice(signed.length);
  const [bracketed = "", inside] = BRACKETED.exec(text) ?? [];
  const after = text.slice(bracketed.length);
  if (inside === undefined || ACCOUNTING.test(typed) || JOINS.test(after))
    return { isNegative: outer === "-", text };
  const [innerSigned = "", inner] = SIGN.exec(inside) ?? [];
  return {
    isNegative: (outer === "-") !== (inner === "-"),
    text: inside.slice(innerSigned.length).trim() + after,
  };
}

function readUnsigned(text: string, mark: MarkInUse): TypedNumber | ReadingProblem {
  const mixed = MIXED_NUMBER.exec(text);
  if (mixed && Number(mixed[2]) < Number(mixed[3])) {
    const value = Number(mixed[1]) + Number(mixed[2]) / Number(mixed[3]);
    return { value, rest: text.slice(mixed[0].length) };
  }

  const above = readScientific(text, mark);
  if ("problem" in above) return above;
  const slash = OVER_A_NUMBER.exec(above.rest);
  if (!slash) return above;
  const divisor = above.rest.slice(slash[0].length);
  // In 1/2*10^3 the power may belong above the line or below it.
  if (/^[\d.,]+ ?[x* (]+10/i.test(divisor)) return PROBLEMS.severalNumbers;
  const below = readScientific(divisor, mark);
  if ("problem" in below) return below;
  if (below.value === 0) return PROBLEMS.overZero;
  return { value: above.value / below.value, rest: below.rest, shows: above.shows ?? below.shows };
}

function readScientific(typed: string, mark: MarkInUse): TypedNumber | ReadingProblem {
  const text = LONE_POWER.test(typed) ? `1*${typed}` : typed.replace(DOT_FOR_TIMES, "$1*");
  const digits = DIGITS.exec(text)?.[0];
  if (digits === undefined) return PROBLEMS.noNumber;
  const { exponent, rest } = readPowerOfTen(text.slice(digits.length));

  // Nobody groups thousands in 2,142e4.
  const isMantissa = exponent !== undefined && digits.length === 5 && couldBeEither(digits);
  const read = isMantissa ? readUngrouped(digits) : readDigits(digits, mark);
  if (read === "ambiguous") return ambiguousMark(digits);
  if (read === undefined) return digits.includes(" ") ? PROBLEMS.severalNumbers : PROBLEMS.badMarks;

  const value = Number(`${read.plain}e${exponent ?? 0}`);
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) return PROBLEMS.outOfRange;
  return { value, rest, shows: read.shows };
}

function readPowerOfTen(text: string): { exponent?: string; rest: string } {
  if (!/\d/.test(text)) return { rest: text };
  for (const pattern of POWERS_OF_TEN) {
    const match = pattern.exec(text);
    const exponent = match?.[1] ?? match?.[2];
    if (match && exponent)
      return { exponent: exponent.replace(" ", ""), rest: text.slice(match[0].length) };
  }
  return { rest: text };
}
