import type { Solved } from "../../draw/solve.js";
import type { Question } from "../../question.js";
import type { NumberKey, Variant } from "../../variant.js";
import { findingOf, percent } from "../finding.js";
import { Earnings, runTrials, type Marker, type Simulation } from "./simulation.js";

const NUMBERS = [1e6, 1e9, 1e-9, -1e6, 12345];
const VARIANTS = 4;
/** Nearer to the key than this, a number is a guess that may be lucky, and is not absurd. */
const LEAST_TIMES_OFF = 100;

/** A student who types one absurd number in every box. */
export function typeAbsurdNumbers(
  question: Question,
  kept: readonly Solved[],
  mark: Marker,
): Simulation<number> {
  const earnings = new Earnings(question);
  let paying: string | undefined;
  runTrials(() => {
    for (const { variant } of kept.slice(0, VARIANTS)) {
      for (const number of NUMBERS) {
        const typed = earnings.parts.map(({ id }) => [id, String(number)] as const);
        const marks = mark(variant, Object.fromEntries(typed)).parts.filter(
          ({ id, verdict, points }) =>
            points > 0 && (verdict === "carried" || !isNearKey(number, variant, id)),
        );
        if (marks.length > 0) paying ??= String(number);
        earnings.add(marks);
      }
    }
  });
  const { share, bestPart } = earnings;
  if (!bestPart || paying === undefined) return { figure: 0, findings: [] };
  const finding = findingOf("warning", "absurd-answer", {
    problem: `an absurd number in every box, such as ${paying}, earns ${percent(share)} of the numeric points, most of them in part ${bestPart.id}`,
    remedy: "Tighten the tolerance, and give no credit for a mistake that leads to such a number.",
    place: question.yaml.place(bestPart.answer.path),
  });
  return { figure: share, findings: [finding] };
}

/** Where the key is 0, a tiny number is as good as the key. */
function isNearKey(number: number, { keys }: Variant, id: string): boolean {
  const { answer } = keys[id] as NumberKey;
  const ratio = Math.abs(number / answer);
  return answer === 0 ? Math.abs(number) < 1 : Math.max(ratio, 1 / ratio) < LEAST_TIMES_OFF;
}
