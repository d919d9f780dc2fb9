import { unlessImpossible } from "../../question/draw/run.js";
import { findRoot } from "../../solver/numerics/root.js";
import { isTight } from "./typed-number.js";

/** By how many slacks an answer is missed when one value is multiplied by a factor. */
export type MissAt = (factor: number) => number;

/** The factors that are tried, outward from 1. A factor of 0 is a term that was left out. */
export const LADDERS = {
  positive: [
    [1.4, 2, 10, 1100],
    [0.7, 0.5, 0.1, 0.0009, 0],
  ],
  signed: [
    [1.4, 2, 10, 1100],
    [0.7, 0.5, 0.1, 0.0009, 0, -1.1],
  ],
  temperature: [
    [1.05, 1.4, 2.2],
    [0.95, 0.7, 0.45],
  ],
} as const;

/** In slacks. */
const NEAR_ENOUGH = 0.05;
/** In slacks. An answer that hardly depends on a value must not make room for any later answer. */
const MOST_STRETCH = 60;
const HALVINGS = 5;
const ROUND_FACTORS = [2, 0.5, 0];

/** The factors that lead to an answer. */
export function* factorsThatFit(
  miss: MissAt,
  ladders: readonly (readonly number[])[],
): Generator<number> {
  const start = miss(1);
  if (Number.isNaN(start)) return;
  for (const ladder of ladders) {
    let [last, lastMiss, receding] = [1, start, 0];
    for (const rung of ladder) {
      const [factor, missed] = furthest(miss, last, lastMiss, rung);
      if (isTight(missed)) yield factor;
      if (missed * lastMiss < 0) yield* rootBetween(miss, last, lastMiss, factor, missed);
      const isNearer = Math.abs(missed) < Math.abs(lastMiss) && missed * lastMiss > 0;
      receding = isNearer ? 0 : receding + 1;
      if (factor !== rung || receding === 2) break;
      [last, lastMiss] = [factor, missed];
    }
  }
}

/** A quick search, for a value that was doubled, halved or left out. */
export function roundFactorsThatFit(miss: MissAt): number[] {
  return ROUND_FACTORS.filter((factor) => isTight(miss(factor)));
}

/** The rung and its miss. Where a relation refuses the rung, the nearest factor that it takes. */
function furthest(miss: MissAt, from: number, fromMiss: number, rung: number): [number, number] {
  const missed = miss(rung);
  if (!Number.isNaN(missed)) return [rung, missed];
  let [good, goodMiss, bad] = [from, fromMiss, rung];
  for (let count = 0; count < HALVINGS; count++) {
    const middle = (good + bad) / 2;
    const found = miss(middle);
    if (Number.isNaN(found)) bad = middle;
    else if (found * fromMiss < 0 || Math.abs(found) > Math.abs(goodMiss)) return [middle, found];
    else [good, goodMiss] = [middle, found];
  }
  return [good, goodMiss];
}

function rootBetween(miss: MissAt, a: number, atA: number, b: number, atB: number): number[] {
  const residual = (factor: number): number => {
    const missed = factor === a ? atA : factor === b ? atB : miss(factor);
    return Math.abs(missed) < NEAR_ENOUGH ? 0 : missed;
  };
  const root = unlessImpossible(() => findRoot(residual, a, b));
  return root === undefined ? [] : [root];
}

/**
 * A factor near this one that fits two answers. The first was rounded, so it fixes the factor only
 * to within its slack, and the factor is moved until both are missed by as much.
 */
export function factorForBoth(first: MissAt, second: MissAt, start: number): number | undefined {
  let factor = start;
  for (let round = 0; round < 3; round++) {
    const [a, b] = [first(factor), second(factor)];
    if (isTight(a) && isTight(b)) return factor;
    if (!(Math.abs(b) <= MOST_STRETCH)) return undefined;
    const nudge = 1e-4 * (Math.abs(factor) || 1);
    const [slopeA, slopeB] = [first(factor + nudge) - a, second(factor + nudge) - b];
    const sign = slopeA * slopeB < 0 ? -1 : 1;
    const nudges = -(b + sign * a) / (slopeB + sign * slopeA);
    if (!(Math.abs(a + slopeA * nudges) < 1.5)) return undefined;
    factor += nudges * nudge;
  }
  return undefined;
}
