import { DIMENSIONLESS, sameDimension, type Dimension } from "../quantity/dimension.js";
import { dimensionOf } from "../quantity/si-units.js";
import type { Unit } from "../quantity/unit.js";
import { combined, countOfUnit, type AngleCount } from "./angles.js";

/** Why a value may be wrong by a factor of 2π. */
export interface TurnDoubt {
  readonly problem: string;
  readonly remedy: string;
  /** The formula has no right reading as it stands. */
  readonly isCertain: boolean;
}

const IN_RADIANS = "rpm and rev are computed in radians";
const EITHER_WAY =
  "To count turns, write `N / 1 [rev]`. For radians, use a step such as `omega: { is: N, unit: rad/s }`.";

const HERTZ_FROM_ANGLE: TurnDoubt = {
  problem: "an angular speed is taken for hertz, so 60 rpm would be 6.28 Hz",
  remedy: "Divide it by one turn, `N / 1 [rev]`, and leave out any 60.",
  isCertain: true,
};
const ANGLE_FROM_HERTZ: TurnDoubt = {
  problem: "hertz are taken for radians a second, so 1 Hz would be 9.55 rpm",
  remedy: "Multiply the frequency by one turn, `f * 1 [rev]`, and leave out any 60.",
  isCertain: true,
};
const TURNS_FROM_RATE: TurnDoubt = {
  problem: "this has no angle in it, so it is taken for radians and not for turns",
  remedy:
    "If it counts turns, multiply it by `1 [rev]`. If it counts radians, multiply it by `1 [rad]`.",
  isCertain: false,
};
export const COUNT_FROM_TURNS: TurnDoubt = {
  problem: `${IN_RADIANS}, so each turn counts here as 6.28`,
  remedy: EITHER_WAY,
  isCertain: false,
};
export const HERTZ_FROM_ROOT: TurnDoubt = {
  problem: "a root such as √(k/m) is an angular frequency, but it is stated in hertz",
  remedy: "Divide it by `2 * pi`, or state it in rad/s. If it counts cycles, write `1 * sqrt(…)`.",
  isCertain: false,
};
export const HERTZ_AS_ANGULAR: TurnDoubt = {
  problem: "a speed in hertz seems to stand for an angular speed, which is 2π times as large",
  remedy: "An angular speed is `f * 1 [rev]`, and a frequency is `omega / 1 [rev]`.",
  isCertain: false,
};
export const TURNS_TWICE: TurnDoubt = {
  problem: "radians are turned into rev and rpm for you, so this π does it a second time",
  remedy: "Leave out the 2π, and any 60.",
  isCertain: false,
};
export const PI_TWICE: TurnDoubt = {
  problem: `${IN_RADIANS} already, so this π may count them twice`,
  remedy: EITHER_WAY,
  isCertain: false,
};

/** So much for each turn, as from a pump: these are never meant for each radian. */
const FLOWS = [dimensionOf({ m: 3, s: -1 }), dimensionOf({ kg: 1, s: -1 })];

/** The doubt about stating a value in a unit. `isTimed` says that it follows from a time or a rate of events. */
export function doubtInUnit(count: AngleCount, unit: Unit, isTimed = false): TurnDoubt | undefined {
  const wanted = countOfUnit(unit);
  const mismatch = doubtBetween(count, wanted);
  if (mismatch) return mismatch;
  if (wanted.revolutions > 0 && count.angle === 0 && count.hertz === 0)
    return count.pi < 0 || (count.pi === 0 && isTimed) ? TURNS_FROM_RATE : undefined;
  // A rate that is divided by one turn was in radians, though no unit said so.
  if (wanted.hertz > 0 && count.angle === -1 && count.hertz === 0) return undefined;
  const isCount =
    isTimeAlone(unit.dimension) || FLOWS.some((flow) => sameDimension(flow, unit.dimension));
  const keepsTurns = count.revolutions !== 0 && count.angle !== 0 && count.angle + count.pi !== 0;
  return wanted.angle === 0 && isCount && keepsTurns ? COUNT_FROM_TURNS : undefined;
}

/** The doubt about taking one value for another, as a sum, a comparison or a unit does. */
export function doubtBetween(value: AngleCount, wanted: AngleCount): TurnDoubt | undefined {
  const { angle, hertz, pi } = combined(value, wanted, -1);
  if (angle * hertz >= 0 || pi !== 0) return undefined;
  return angle > 0 ? HERTZ_FROM_ANGLE : ANGLE_FROM_HERTZ;
}

/** A pure number, or any power of a time. */
export function isTimeAlone(dimension: Dimension): boolean {
  return sameDimension(dimension.with(2, 0), DIMENSIONLESS);
}
