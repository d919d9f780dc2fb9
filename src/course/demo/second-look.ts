import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { gradeOf } from "../grades/score.js";
import { loadWork } from "../papers/load-work.js";
import { questionIn } from "../papers/work.js";
import { askForSecondLook } from "../second-looks/ask.js";

const REASON = "I think that my method is right, and that I only slipped in the last step.";

/** The last student with a wrong answer asks about it, so that Review has a request to show. */
export async function addSecondLook(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<void> {
  for (const work of (await loadWork(course, assignment)).toReversed()) {
    for (const { number, parts } of gradeOf(assignment, work).questions) {
      const wrong = parts.find(({ mark }) => mark?.verdict === "wrong");
      if (!wrong || !work.student) continue;
      const asked = { variant: questionIn(work, number).variantId, part: wrong.id, reason: REASON };
      return askForSecondLook(course, work.student, assignment.slug, asked, now);
    }
  }
}
