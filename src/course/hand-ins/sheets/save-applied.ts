import { saveSubmissions } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Act, Course } from "../../course.js";
import { overridePoints } from "../../grades/overrides.js";
import { tieSpare } from "../../papers/spares.js";
import type { Applied } from "./apply-cells.js";
import { FROM_SHEET } from "./written-points.js";

/** Call it in a transaction that has locked the papers. */
export async function saveApplied(
  course: Course,
  assignment: Assignment,
  all: readonly Applied[],
  act: Act,
): Promise<void> {
  for (const { work } of all) {
    if (work.student && work.paper.student === null) {
      await tieSpare(course, assignment, work.paper.code, work.student, act);
    }
  }
  await saveSubmissions(
    course,
    all.flatMap(({ submissions }) => submissions),
  );
  const points = all.flatMap(({ work: { student }, points }) =>
    student ? points.map((each) => ({ ...each, student: student.id })) : [],
  );
  if (points.length > 0)
    await overridePoints(course, assignment, points, { ...act, reason: FROM_SHEET });
}
