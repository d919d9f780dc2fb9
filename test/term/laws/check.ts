import assert from "node:assert/strict";
import { studentAssignment } from "../../../src/course/answering/student-view.js";
import { auditLog } from "../../../src/course/audit.js";
import { gradeOf } from "../model/grades.js";
import { seatsAt } from "../model/state.js";
import type { Step, Term } from "../term.js";
import { checkLms } from "./lms.js";
import { readNumbers } from "./numbers.js";
import { checkReview } from "./review.js";
import { checkExport, checkFeedback, checkGradebook, checkView, nameOf } from "./views.js";

/**
 * Looks at the papers that a step concerned. The views of the whole course are slower, so they are
 * left out after one student's step that has moved no grade.
 */
export async function checkLaws(term: Term, step: Step) {
  const { course, model, now } = term;
  const assignments = step.at && !step.isCourseWide ? [step.at] : model.assignments;
  for (const assignment of assignments) {
    const stored = await term.stored(assignment);
    for (const seat of seatsAt(assignment)) {
      if (step.paper && step.paper !== seat.paper) continue;
      const { printed, student } = await readNumbers(term, seat, stored);
      checkFeedback(seat, printed);
      // This is the staff's look at the student's page, which records nothing.
      checkView(
        seat,
        await studentAssignment(course, student, assignment.slug, now, { preview: true }),
        now,
      );
    }
    await checkReview(term, assignment, stored);
  }

  const hasMoved = await checkMoves(term, step);
  if (step.paper && !hasMoved) return;
  await checkGradebook(term);
  await checkLms(term);
  if (hasMoved && step.at && !step.isOwnWork) await checkExport(term, step.at);
}

/** Law 5: a grade moves by the student's work or by a logged action, and as its preview said. */
async function checkMoves(term: Term, { at, isOwnWork, promised }: Step) {
  let hasAnyMoved = false;
  for (const seat of term.model.assignments.flatMap(seatsAt)) {
    const { score, max, attempted } = gradeOf(seat);
    const [before, after] = [term.grades.get(seat.paper), { score, max }];
    term.grades.set(seat.paper, after);
    if (!before) continue;
    const hasMoved = before.score !== score || (attempted && before.max !== max);
    hasAnyMoved ||= hasMoved;
    const isLogged = async () => (await auditLog(term.course, { limit: 1 }))[0].at === term.now;
    assert(
      !hasMoved || isOwnWork || (await isLogged()),
      `Law 5: the grade of ${nameOf(seat)} moved unlogged.`,
    );
    if (!promised || seat.assignment !== at) continue;
    const move = promised.find(({ student }) => student.id === seat.paper.student.key);
    if (move || hasMoved)
      assert.deepEqual(
        [move?.before, move?.after],
        [before, after],
        `Law 5: the preview for ${nameOf(seat)} was wrong.`,
      );
  }
  return hasAnyMoved;
}
