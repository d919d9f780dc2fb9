import { authoredTerms } from "../../quantity/authored-unit.js";
import { sameDimension } from "../../quantity/dimension.js";
import { powerOfDecibels } from "../../quantity/unit-symbols.js";
import { parseUnit, toSI, type Unit } from "../../quantity/unit.js";
import { remembered } from "../../question/draw/needs.js";
import type { Run } from "../../question/draw/run.js";
import type { NumberPart } from "../../question/question.js";
import { convert } from "../../question/read/givens.js";
import type { TypedNumber } from "./typed-number.js";

/** Rates, fluxes, gradients and the like, whose sign is a matter of convention. */
const SIGNED = [
  ...["W", "W/m", "W/m^2", "W/m^3", "J", "J/m^2", "delta_K", "K/m", "K/s"],
  ...["N", "N/m^3", "Pa", "m/s", "m/s^2", "m^3/s", "kg/s", "mol/s", "mol/(m^2 s)", "A", "V", "C"],
];

/** Whether no real thing could have this value, such as a negative area or −300 °C. */
export function isUnphysical(value: number, key: number, unit: Unit): boolean {
  if (unit.temperature === "absolute") return toSI(value, unit) <= 0;
  if (value > 0 || key <= 0) return false;
  return value === 0 || !isSigned(unit);
}

const signedUnits = new WeakMap<Unit, boolean>();

export function isSigned(unit: Unit): boolean {
  const isOne =
    signedUnits.get(unit) ??
    (powerOfDecibels(authoredTerms(unit.text)) !== 0 ||
      SIGNED.some((text) => sameDimension(parseUnit(text).dimension, unit.dimension)));
  signedUnits.set(unit, isOne);
  return isOne;
}

const MOST_TIMES_OFF = 100;
const MOST_TIMES_OFF_IN_KELVINS = 5;

/** Whether an answer is so far from the key that only an ordinary slip could excuse it. */
export function isFarOff({ part: { unit }, value, key }: TypedNumber): boolean {
  if (unit.temperature === "absolute") {
    const ratio = toSI(value, unit) / toSI(key.answer, unit);
    // 1e-9 °C is a mild temperature, but no calculation gave it.
    const isSpeck = Math.abs(value) < Math.abs(key.answer) / MOST_TIMES_OFF ** 2;
    return isSpeck || Math.max(ratio, 1 / ratio) > MOST_TIMES_OFF_IN_KELVINS;
  }
  // A key near 0 has no size of its own, so the edges of its band stand for it.
  const largest = Math.max(-key.low, key.high);
  const smallest = Math.max(0, key.low, -key.high);
  return Math.abs(value) > largest * MOST_TIMES_OFF || Math.abs(value) < smallest / MOST_TIMES_OFF;
}

/** The same for a value that the student's own formula gives. Both values are in SI. */
export function isAbsurdValue(value: number, right: number, unit: Unit): boolean {
  const most = unit.temperature === "absolute" ? MOST_TIMES_OFF_IN_KELVINS : MOST_TIMES_OFF;
  const ratio = Math.abs(value / right);
  return isUnphysical(value, right, unit) || !(Math.max(ratio, 1 / ratio) <= most);
}

/** The same figures as an earlier answer, or the same quantity in another unit. */
export function repeats(answer: TypedNumber, earlier: TypedNumber): boolean {
  if (answer.reading.typedNumber === earlier.reading.typedNumber) return true;
  const [unit, other] = [answer.part.unit, earlier.part.unit];
  if (!sameDimension(unit.dimension, other.dimension)) return false;
  return Math.abs(convert(earlier.value, other, unit) - answer.value) < answer.rounding;
}

/** The givens that could be copied into the box, in the part's unit. */
export function givensLike({ question, given }: Run, part: NumberPart): number[] {
  return unitsLike(question, part).map(([path, unit]) =>
    convert(given[path] as number, unit, part.unit),
  );
}

const unitsLike = remembered(({ givens }, part: NumberPart) =>
  (part.mayEqualGiven ? [] : givens)
    .flatMap(({ units }) => [...units])
    .filter(
      (cell): cell is [string, Unit] =>
        !!cell[1] && sameDimension(cell[1].dimension, part.unit.dimension),
    ),
);
