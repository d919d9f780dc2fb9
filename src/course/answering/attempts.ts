import type { Mark } from "../../marking/marks.js";
import type { Part } from "../../question/question.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Accommodation, QuestionWork } from "../papers/work.js";
import { isReadable } from "./submission.js";

/** Null where there is no limit. Only a readable answer that is new uses up an attempt. */
export function attemptsLeft(
  assignment: Assignment,
  { extraAttempts }: Accommodation,
  { submissions }: QuestionWork,
  part: Part,
): number | null {
  const limit = attemptLimit(assignment, part);
  if (limit === undefined) return null;
  const tried = submissions
    .filter(({ source }) => source === "online")
    .flatMap(({ marks }) => marks.filter((mark) => mark.id === part.id && isReadable(mark)));
  return Math.max(0, limit + extraAttempts - new Set(tried.map(meaning)).size);
}

function attemptLimit({ kind, rules }: Assignment, part: Part): number | undefined {
  if (part.type === "written") return undefined;
  // A part's own limit is there to stop guessing, and an exam gives no verdicts to guess by.
  return kind === "exam" ? rules.attempts : (part.attempts ?? rules.attempts);
}

/** `1.2 kW` and `1200 W` are one answer. */
function meaning({ value, readAs }: Mark): string {
  return value === undefined ? readAs : value.toPrecision(12);
}
