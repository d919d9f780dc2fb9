import { mean, median, standardDeviation } from "./moments.js";
import type { Result } from "./results.js";

/** In per cent of each paper's points. */
export interface Distribution {
  readonly mean?: number;
  readonly median?: number;
  readonly standardDeviation?: number;
  /** Each holds its lower bound, and the last holds 100 too. */
  readonly bins: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

const BINS = 10;
const WIDTH = 100 / BINS;

export function distributionOf(results: readonly Pick<Result, "score" | "max">[]): Distribution {
  const scores = results.filter(({ max }) => max > 0).map(({ score, max }) => (100 * score) / max);
  // Rounding error must not drop a score that lies on a bound into the bin below.
  const binOf = (score: number): number => Math.min(BINS - 1, Math.floor(score / WIDTH + 1e-9));
  return {
    mean: mean(scores),
    median: median(scores),
    standardDeviation: standardDeviation(scores),
    bins: Array.from({ length: BINS }, (_, bin) => ({
      from: bin * WIDTH,
      to: (bin + 1) * WIDTH,
      count: scores.filter((score) => binOf(score) === bin).length,
    })),
  };
}
