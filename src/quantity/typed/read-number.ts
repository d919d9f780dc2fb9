import type { DecimalMark } from "../print-number.js";
import { couldBeEither, readDigits, readUngrouped, type MarkInUse } from "./digits.js";
import { ambiguousMark, PROBLEMS, type ReadingProblem } from "./problems.js";

export interface TypedNumber {
  value: number;
  /** What follows the number: a unit, if all is well. */
  rest: string;
  shows?: DecimalMark;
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
// Not `(700)`, which is how a spreadsheet may show -700.
const BRACKETED = /^(?!\([\d.,' ]+\)$)\(([-+]? ?[.,]?\d(?:[^()]|\([^()]*\))*)\)(?! ?\^)/;
const MORE_NUMBERS = /^(?:[-+*x/^.,;'(± ]|or|to|and)*(?:\d(?<!1(?= ?\/ ?\D))|e ?\^|pi\b|π)/i;

/** Reads the number at the start of plain text. */
export function readNumber(text: string, mark: MarkInUse): TypedNumber | ReadingProblem {
  const unwrapped = text.replace(BRACKETED, "$1");
  const [signed = "", sign] = SIGN.exec(unwrapped) ?? [];
  const number = readUnsigned(unwrapped.slice(signed.length), mark);
  if ("problem" in number) return number;
  const rest = number.rest.trim();
  if (MORE_NUMBERS.test(rest)) return PROBLEMS.severalNumbers;
  if (!Number.isFinite(number.value)) return PROBLEMS.outOfRange;
  return { value: sign === "-" ? 0 - number.value : number.value, rest, shows: number.shows };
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
