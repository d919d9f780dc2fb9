import type { Solved } from "../../draw/solve.js";
import type { Question } from "../../question.js";
import type { NumberKey } from "../../variant.js";
import { findingOf, percent } from "../finding.js";
import { Earnings, runTrials, type Marker, type Simulation } from "./simulation.js";

const MOST_FOR_A_NEIGHBOUR = 0.1;
/** Wrong answers are slow to mark, so the trials end here if the share is plainly below the limit. */
const ENOUGH_TRIALS = 250;
const PLAINLY_BELOW = 0.07;

/** A student who copies the right answers of the next student. */
export function copyNeighbour(
  question: Question,
  kept: readonly Solved[],
  mark: Marker,
): Simulation<number> {
  const earnings = new Earnings(question);
  runTrials(() => {
    for (const [index, { variant }] of kept.entries()) {
      if (index === ENOUGH_TRIALS && earnings.share < PLAINLY_BELOW) return;
      const { keys } = (kept[(index + 1) % kept.length] as Solved).variant;
      const copied = earnings.parts.map(
        ({ id }) => [id, String((keys[id] as NumberKey).answer)] as const,
      );
      earnings.add(mark(variant, Object.fromEntries(copied)).parts);
    }
  });
  const { share, bestPart } = earnings;
  if (!bestPart || share <= MOST_FOR_A_NEIGHBOUR) return { figure: share, findings: [] };
  const finding = findingOf("warning", "neighbour", {
    problem: `a neighbour's answers earn ${percent(share)} of the numeric points, ${percent(earnings.shareOf(bestPart))} in part ${bestPart.id}`,
    remedy: "Widen the ranges, and let a later part rest on a random given of its own.",
    place: question.yaml.place(bestPart.answer.path),
  });
  return { figure: share, findings: [finding] };
}
