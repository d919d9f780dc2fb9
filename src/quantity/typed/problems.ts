import { describeDimension } from "../dimension.js";
import { unitText } from "../print-unit.js";
import type { Unit } from "../unit.js";

/** What a student is told about an answer that cannot be read. It never depends on the key. */
export interface ReadingProblem {
  readonly kind: "unreadable";
  readonly problem: string;
}

export const LONGEST_ANSWER = 200;

export function unreadable(problem: string): ReadingProblem {
  return { kind: "unreadable", problem };
}

export const PROBLEMS = {
  tooLong: unreadable("That is too long. Type just one number and its unit."),
  noNumber: unreadable("Start with a number in digits, such as 12.5 or 1.25e3."),
  severalNumbers: unreadable("Type one number, fully worked out, such as 12.5 or 1.25e3."),
  badMarks: unreadable("Type the number with one decimal mark at most, such as 1234.5."),
  overZero: unreadable("That divides by zero. Type a number such as 12.5."),
  outOfRange: unreadable("That number is too large or too small to read. Check its power of ten."),
  noUnit: unreadable("Add a unit after the number."),
  turnsOrRadians: unreadable("That could count turns or radians. Type rpm, rev/s or rad/s."),
  piWithoutUnit: unreadable("An angle with π in it needs its unit. Add rad if you mean radians."),
  date: unreadable("That is a date. Type a number such as 12.5."),
  noScale: unreadable("Say which degrees you mean: °C, °F or K."),
};

export function ambiguousMark(digits: string): ReadingProblem {
  const whole = digits.replace(/[.,]/, "");
  // A fourth decimal cannot be taken for a group of thousands.
  return unreadable(
    `${digits} can be read two ways. Type ${whole}, or ${digits}0 for the decimal.`,
  );
}

/** `shown` is the part's unit, unless it is hidden from the student. */
export function unknownUnit(shown: Unit | undefined): ReadingProblem {
  return unreadable(`What follows the number is not a known unit. ${unitAdvice(shown)}`);
}

export function wrongUnit(typed: Unit, shown: Unit | undefined): ReadingProblem {
  const symbol = unitText(typed) || "A pure number";
  const measures = describeDimension(typed.dimension);
  const isNamed = !/quantity in|pure number/.test(measures);
  const what = isNamed ? `${symbol} is the unit of ${measures}, which` : symbol;
  return unreadable(`${what} does not fit this answer. ${unitAdvice(shown)}`);
}

export function ambiguousUnit(one: Unit, other: Unit): ReadingProblem {
  const choices = `${unitText(one)} or ${unitText(other)}`;
  return unreadable(`The unit could be ${choices}. Type the one you mean, just as it is here.`);
}

function unitAdvice(shown: Unit | undefined): string {
  if (!shown) return "Check the unit, and type it in symbols.";
  const symbol = unitText(shown);
  return symbol ? `Use ${symbol}, or another unit of that kind.` : "Type the number alone.";
}
