import type { Assignment } from "../assignments/assignment.js";
import { answersTo, meaningOf } from "../grades/standing.js";
import type { Accommodation, QuestionWork } from "../papers/work.js";
import type { PartOutline } from "../questions/outline.js";
import { isReadable } from "./submission.js";

/** Null where there is no limit. Only a new, readable answer that the student sent uses one up. */
export function attemptsLeft(
  assignment: Assignment,
  { extraAttempts }: Accommodation,
  work: QuestionWork,
  part: PartOutline,
): number | null {
  const limit = attemptLimit(assignment, part);
  if (limit === undefined) return null;
  const tried = answersTo(work, part.id).filter(
    ({ mark, submission: { source, author, draft } }) =>
      source === "online" && author === null && !draft && isReadable(mark),
  );
  return Math.max(0, limit + extraAttempts - new Set(tried.map(meaningOf)).size);
}

function attemptLimit({ kind, rules }: Assignment, part: PartOutline): number | undefined {
  if (part.type === "written") return undefined;
  // A part's own limit is there to stop guessing, and an exam gives no verdicts to guess by.
  return kind === "exam" ? rules.attempts : (part.attempts ?? rules.attempts);
}
