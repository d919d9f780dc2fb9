import type { Formula } from "../../formula/formula.js";
import { remembered } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import type { Departure, Run } from "../../question/draw/run.js";
import type { Diagnosis } from "../diagnose.js";
import { givensLike, isFarOff } from "./absurd.js";
import { sourcesOf } from "./sources.js";
import { isTight, missOf, type TypedNumber } from "./typed-number.js";
import { unitSlips, type OrdinarySlip } from "./unit-slips.js";

const TWO: Diagnosis = {
  diagnosis: "factor 2",
  feedback: "Check each step for a factor of 2 that was lost or gained.",
};
const PI: Diagnosis = {
  diagnosis: "factor pi",
  feedback: "Check each step for a factor of π that was lost or gained.",
};
const TENS: Diagnosis = {
  diagnosis: "power of ten",
  feedback: "Check the powers of ten in each step, and the prefixes of your units.",
};

const POWERS_OF_TEN = [10, 0.1, 1e3, 1e-3, 1e6, 1e-6];
/** Where a factor of π explains an answer, a factor of 2 covers this share of the way, or more. */
const LEAST_COVERED = 0.3;

/** The likeliest ordinary slip that leads to just this answer. */
export function ordinarySlip(run: Run, answer: TypedNumber): Diagnosis | undefined {
  const { units, tens } = slipsIn(run.question, answer.part.answer);
  const miss = missOf(run, answer);
  const fits = (slip: OrdinarySlip): boolean => isTight(miss(after(run, slip)));
  // Many slips drive an answer to a limit such as a given, so a given is no sign of any one.
  if (givensLike(run, answer.part).some((given) => Math.abs(given - answer.value) <= answer.slack))
    return undefined;
  const name = units.find(fits)?.name ?? lostFactor(run, answer);
  // Every slip that is tried may fit by luck, so powers of ten are tried only where they are likely.
  return name ?? (isFarOff(answer) ? tens.find(fits)?.name : undefined);
}

/** Each value is doubled first, which shows whether halving it, or π, is worth a trial. */
function lostFactor(run: Run, answer: TypedNumber): Diagnosis | undefined {
  const miss = missOf(run, answer);
  const start = (answer.key.answer - answer.value) / answer.slack;
  let found: Diagnosis | undefined;
  for (const { path, unit } of sourcesOf(run.question, answer.part.answer)) {
    if (unit.temperature === "absolute") continue;
    const missAt = (factor: number): number =>
      miss({
        typed: new Map<string, number>().set(path, (valueAt(run.si, path) as number) * factor),
      });
    const doubled = missAt(2);
    if (isTight(doubled)) return TWO;
    const isUpward = (doubled - start) * start < 0;
    const nearer = isUpward ? doubled : missAt(0.5);
    if (isTight(nearer)) return TWO;
    const covered = 1 - nearer / start;
    const isInReach = covered > LEAST_COVERED && covered < 1;
    if (!found && isInReach && isTight(missAt(isUpward ? Math.PI : 1 / Math.PI))) found = PI;
  }
  return found;
}

/**
 * The slips that lead to this answer and that a search of one value would miss: all lengths left
 * in millimetres, say, or a factor of a million.
 */
export function widerSlips(run: Run, answer: TypedNumber): Departure[] {
  const { units, tens } = slipsIn(run.question, answer.part.answer);
  const miss = missOf(run, answer);
  const tried = isFarOff(answer) ? [...units, ...tens] : units;
  const fitting = tried.filter((slip) => isTight(miss(after(run, slip))));
  // Who works in °C may leave one result on that scale, and take another for kelvins.
  const isAlike = (one: OrdinarySlip, other: OrdinarySlip): boolean =>
    one.change === other.change && String(one.paths) === String(other.paths);
  return tried
    .filter((slip) => fitting.some((other) => isAlike(slip, other)))
    .map((slip) => after(run, slip));
}

function after({ si }: Run, { paths, change, zero }: OrdinarySlip): Departure {
  const typed = new Map<string, number>();
  for (const path of paths) typed.set(path, change(valueAt(si, path) as number));
  return { typed, zero };
}

const slipsIn = remembered((question, formula: Formula) => {
  const sources = sourcesOf(question, formula);
  const tens = sources
    .filter(({ unit }) => unit.temperature !== "absolute")
    .flatMap(({ path }) =>
      POWERS_OF_TEN.map((by): OrdinarySlip => ({
        name: TENS,
        paths: [path],
        change: (si) => si * by,
      })),
    );
  return { units: unitSlips(question, sources), tens };
});
