import { BoundedCache } from "./bounded-cache.js";
import { numberText, roundToFigures } from "./print-number.js";
import { unitText } from "./print-unit.js";
import { couldBeEither, type MarkInUse } from "./typed/digits.js";
import { fitUnit } from "./typed/fit-unit.js";
import { plainText } from "./typed/plain-text.js";
import { LONGEST_ANSWER, PROBLEMS, unreadable, type ReadingProblem } from "./typed/problems.js";
import { readNumber } from "./typed/read-number.js";
import { statedValues } from "./typed/stated-values.js";
import { fromSI, toSI, type Unit } from "./unit.js";

export interface ReadOptions {
  /** The course's setting, or what the file shows. */
  decimalMark?: MarkInUse;
  /** The part's unit is hidden: the student must type one, and no problem names it. */
  requireUnit?: boolean | undefined;
  /** The unit in a column's header, which its bare numbers are in. */
  bareUnit?: string | undefined;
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
const SOME_DEGREES = /^(?:°|deg(?:ree)?s?)$/i;
/** How far apart the sides of `21 420 W = 21.4 kW` may be, and still be one answer. */
const ROUNDING = 0.005;

type FittedUnits = Record<"hidden" | "shown", BoundedCache<Unit | ReadingProblem>>;
const fittedUnits = new BoundedCache<FittedUnits>(200);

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
  if (!match) return undefined;
  const [, sign = "", digits = "", exponent = "", unit = ""] = match;
  const hasComma = digits.includes(",");
  if ((hasComma || (options.decimalMark ?? ".") !== ".") && couldBeEither(digits)) return undefined;
  const number = Number(sign + (hasComma ? digits.replace(",", ".") : digits) + exponent) + 0;
  const reading = withUnit(number, unit, expected, options);
  return reading.kind === "number" ? reading : undefined;
}

function readInFull(typed: string, expected: Unit, options: ReadOptions): Reading {
  const text = plainText(typed);
  if (text === "") return { kind: "blank" };
  let first: NumberReading | undefined;
  for (const stated of statedValues(text)) {
    const number = readNumber(stated, options.decimalMark);
    if ("problem" in number) return number;
    const reading = withUnit(number.value, number.rest, expected, options);
    if (reading.kind !== "number") return reading;
    first ??= reading;
    const gap = Math.abs(reading.value - first.value);
    if (gap > ROUNDING * Math.abs(first.value)) return PROBLEMS.severalNumbers;
  }
  return first ?? PROBLEMS.noNumber;
}

function withUnit(
  typedNumber: number,
  typed: string,
  expected: Unit,
  options: ReadOptions,
): NumberReading | ReadingProblem {
  const typedUnit = unitMeant(typed, expected, options);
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

/** Nothing where the number is in the part's own unit. */
function unitMeant(
  typed: string,
  expected: Unit,
  options: ReadOptions,
): Unit | ReadingProblem | undefined {
  const { bareUnit, requireUnit = false } = options;
  const lacksScale = expected.temperature !== undefined && SOME_DEGREES.test(typed);
  if (typed !== "" && !lacksScale) return fitted(typed, expected, requireUnit);

  if (bareUnit) {
    const unit = fitted(bareUnit, expected, requireUnit);
    return "problem" in unit
      ? unreadable(`Check the unit in the column's header. ${unit.problem}`)
      : unit;
  }
  const isKelvin =
    lacksScale && expected.temperature === "absolute" && !unitText(expected).startsWith("°");
  if (isKelvin || (lacksScale && requireUnit)) return PROBLEMS.noScale;
  return requireUnit && unitText(expected) !== "" ? PROBLEMS.noUnit : undefined;
}

function fitted(typed: string, expected: Unit, isHidden: boolean): Unit | ReadingProblem {
  const { hidden, shown } = fittedUnits.get(expected.text, () => ({
    hidden: new BoundedCache(200),
    shown: new BoundedCache(200),
  }));
  return (isHidden ? hidden : shown).get(typed, () =>
    fitUnit(plainText(typed), expected, isHidden),
  );
}

/** Without the noise of the conversion, so that 32 °F is 0 °C and a bound is still met. */
function convert(number: number, from: Unit, to: Unit): number {
  const value = fromSI(toSI(number, from), to);
  if (from.offset === to.offset) return roundToFigures(value, 13);
  return Math.round(value * 1e10) / 1e10 + 0;
}

function echo(value: number, unit: Unit, mark: MarkInUse): string {
  const size = Math.abs(value);
  let digits = String(size);
  // Printing in full is slow, and most numbers are already as short as they can be.
  if (digits.length > 12 || size < 1e-3 || size >= 1e6) digits = numberText(size);
  else if (size >= 1e4) {
    const thousands = size >= 1e5 ? 3 : 2;
    digits = `${digits.slice(0, thousands)} ${digits.slice(thousands)}`;
  }
  const number = (value < 0 ? "−" : "") + (mark === "," ? digits.replace(".", ",") : digits);
  const symbol = unitText(unit);
  return symbol === "" || symbol === "°" ? number + symbol : `${number} ${symbol}`;
}
