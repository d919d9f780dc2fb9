import { sameDimension } from "../../quantity/dimension.js";
import type { Unit } from "../../quantity/unit.js";

export interface UnitsInPlay {
  /** Of the values that a formula reads, and of its result. */
  readonly own: readonly Unit[];
  /** Those, and the units of all that it rests on and of the parts that rest on it. */
  readonly around: readonly Unit[];
}

/** Factors from handbook formulas. Each is in doubt where units like all of these are in play. */
const HANDBOOK: readonly (readonly [factors: number[], ...units: RegExp[]])[] = [
  [[3.6], /kph|kW ?h/],
  [[1.467, 5280], /mph|\bmi\b/],
  [[30, 60, 120, 9.55, 0.1047, 9550, 5252, 63025], /rpm|rev/],
  [[32.2, 2.205, 0.4536, 4.448], /lb|slug/],
  [[550, 33000, 2545], /hp/],
  [[778, 3412, 3.412], /Btu/],
  [[7.48, 231, 448.8, 8.34, 1714, 3960], /gal|gpm/],
  [[2.31, 0.433, 14.7], /psi/],
  [[12, 144, 1728], /ft/, /\bin\b|psi/],
  [[2.54], /\bin\b/],
  [[0.3048, 3.281], /ft/],
  [[86400, 1440, 24], /\bday\b/],
  [[60, 3600], /\bmin\b|\bh\b|\bhr\b|[AW]h/],
  [[90, 180, 360], /^(?:deg|°)$/],
  [[1.8], /degF|°F|degR/],
];

/** `dividesOneValue` says that the number stands as in `d / 12`. */
export function isUnitFactor(
  value: number,
  { own, around }: UnitsInPlay,
  dividesOneValue = false,
): boolean {
  const all = [...own, ...around];
  const isListed = HANDBOOK.some(
    ([factors, ...kinds]) =>
      factors.some((factor) => isClose(value, factor)) &&
      kinds.every((kind) => around.some(({ text }) => kind.test(text))),
  );
  // 0.01 and 0.001 are common as shares, so they are in doubt only beside their unit.
  const converts = (unit: Unit): boolean =>
    isPowerOfTen(unit.factor)
      ? Math.abs(Math.log10(unit.factor)) > 1.5 &&
        (value > 1 || own.includes(unit)) &&
        isEitherWay(value, unit.factor)
      : [1, 1e3, 1e-3].some((prefix) => isEitherWay(value, unit.factor * prefix));
  const isBetweenTwo = own.some((one) =>
    own.some(
      (other) =>
        value >= 10 &&
        value !== 12 &&
        sameDimension(one.dimension, other.dimension) &&
        isClose(value, one.factor / other.factor),
    ),
  );
  const isInchesToFeet = dividesOneValue && value === 12 && own.some(({ text }) => text === "in");
  return isListed || all.some(converts) || isBetweenTwo || isInchesToFeet;
}

export function isClose(value: number, other: number): boolean {
  return Math.abs(value / other - 1) < 2e-3;
}

function isEitherWay(value: number, factor: number): boolean {
  return isClose(value, factor) || isClose(value, 1 / factor);
}

function isPowerOfTen(factor: number): boolean {
  return isClose(factor, 10 ** Math.round(Math.log10(factor)));
}
