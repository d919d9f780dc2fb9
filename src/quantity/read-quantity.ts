import { authoredTerms } from "./authored-unit.js";
import { roundToFigures, withoutNoise } from "./print-number.js";
import { ANGLE, hasSymbol, RADIAN } from "./turns.js";
import { couldBeEither, type MarkInUse } from "./typed/digits.js";
import { echo } from "./typed/echo.js";
import { readMixedUnits } from "./typed/mixed-units.js";
import { plainText } from "./typed/plain-text.js";
import { LONGEST_ANSWER, PROBLEMS, type ReadingProblem } from "./typed/problems.js";
import { DATE, readNumber } from "./typed/read-number.js";
import { statedValues } from "./typed/stated-values.js";
import { fittedUnit, unitMeant, type UnitOptions } from "./typed/unit-meant.js";
import { fromSI, toSI, type Unit } from "./unit.js";

export interface ReadOptions extends UnitOptions {
  /** The course's setting, or what the file shows. */
  decimalMark?: MarkInUse;
}

interface NumberReading {
  kind: "number";
  /** In the expected unit. */
  value: number;
  typedNumber: number;
  /** The unit typed or, failing that, the column's. */
  typedUnit?: Unit;
  /** For the student to check: "21.4 kW = 21 400 W". */
  readAs: string;
}

export type Reading = { kind: "blank" } | ReadingProblem | NumberReading;

/** Most answers: `-12.5`, `2e-9`, `21.4 kW`. */
const SIMPLE = /^(-?)(\d+(?:[.,]\d+)?)([eE][-+]?\d\d?)?(?: ?([a-zA-Z°%][^=~:]*))?$/;
/** How far apart the sides of `21 420 W = 21.4 kW` may be, and still be one answer. */
const ROUNDING = 0.005;

/** Reads what a student typed for a numeric part. It never sees the key. */
export function readQuantity(typed: string, expected: Unit, options: ReadOptions = {}): Reading {
  if (typed.length > LONGEST_ANSWER)
    return typed.trim() === "" ? { kind: "blank" } : PROBLEMS.tooLong;
  return readSimple(typed, expected, options) ?? readInFull(typed, expected, options);
}

/** A quick path, which leaves whatever is doubtful or wrong to the full reader. */
function readSimple(
  typed: string,
  expected: Unit,
  options: ReadOptions,
): NumberReading | undefined {
  const match = SIMPLE.exec(typed);
  if (!match || DATE.test(typed)) return undefined;
  const [, sign = "", digits = "", exponent = "", unit = ""] = match;
  const hasComma = digits.includes(",");
  if ((hasComma || (options.decimalMark ?? ".") !== ".") && couldBeEither(digits)) return undefined;
  const number = Number(sign + (hasComma ? digits.replace(",", ".") : digits) + exponent) + 0;
  const reading = withUnit(number, unitMeant(unit, expected, options), expected, options);
  return reading.kind === "number" ? reading : undefined;
}

function readInFull(typed: string, expected: Unit, options: ReadOptions): Reading {
  const text = plainText(typed);
  if (text === "") return { kind: "blank" };
  let first: NumberReading | undefined;
  for (const stated of statedValues(text)) {
    const reading = readMixed(stated, expected, options) ?? readStated(stated, expected, options);
    if (reading.kind !== "number") return reading;
    first ??= reading;
    const gap = Math.abs(reading.value - first.value);
    if (gap > ROUNDING * Math.abs(first.value)) return PROBLEMS.severalNumbers;
  }
  return first ?? PROBLEMS.noNumber;
}

function readStated(
  stated: string,
  expected: Unit,
  options: ReadOptions,
): NumberReading | ReadingProblem {
  const number = readNumber(stated, options.decimalMark);
  if ("problem" in number) return number;
  // In a box for degrees, a bare π/6 is probably in radians.
  if (number.hasPi && number.rest === "" && !isInRadians(expected)) return PROBLEMS.piWithoutUnit;
  return withUnit(number.value, unitMeant(number.rest, expected, options), expected, options);
}

/** True also of a unit that holds no angle. */
function isInRadians({ text }: Unit): boolean {
  const terms = authoredTerms(text);
  return hasSymbol(terms, RADIAN) || !hasSymbol(terms, ANGLE);
}

function readMixed(
  stated: string,
  expected: Unit,
  options: ReadOptions,
): NumberReading | ReadingProblem | undefined {
  const { decimalMark } = options;
  const mixed = readMixedUnits(stated, expected, decimalMark, (unit) =>
    fittedUnit(unit, expected, true),
  );
  if (!mixed) return undefined;
  const reading = withUnit(mixed.total.number, mixed.total.unit, expected, options);
  if (reading.kind !== "number") return reading;
  const sum = mixed.pieces.map(({ number, unit }) => echo(number, unit, decimalMark)).join(" ");
  const total = echo(roundToFigures(reading.value, 6), expected, decimalMark);
  return { ...reading, readAs: `${mixed.isNegative ? `−(${sum})` : sum} = ${total}` };
}

function withUnit(
  typedNumber: number,
  typedUnit: Unit | ReadingProblem | undefined,
  expected: Unit,
  options: ReadOptions,
): NumberReading | ReadingProblem {
  if (typedUnit && "problem" in typedUnit) return typedUnit;

  const isSame =
    !typedUnit || (typedUnit.factor === expected.factor && typedUnit.offset === expected.offset);
  const value = isSame ? typedNumber : convert(typedNumber, typedUnit, expected);
  if (!Number.isFinite(value)) return PROBLEMS.outOfRange;

  const echoed = echo(typedNumber, typedUnit ?? expected, options.decimalMark);
  const readAs = isSame
    ? echoed
    : `${echoed} = ${echo(roundToFigures(value, 6), expected, options.decimalMark)}`;
  return { kind: "number", value, typedNumber, typedUnit, readAs };
}

/** Without the noise of the conversion, so that 32 °F is 0 °C and a bound is still met. */
function convert(number: number, from: Unit, to: Unit): number {
  const value = fromSI(toSI(number, from), to);
  if (from.offset === to.offset) return withoutNoise(value, 13);
  return Math.round(value * 1e10) / 1e10 + 0;
}
