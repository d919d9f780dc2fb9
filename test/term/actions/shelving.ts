import assert from "node:assert/strict";
import { studentAssignments } from "../../../src/course/answering/student-view.js";
import { previewArchiving, setArchived } from "../../../src/course/assignments/archive.js";
import {
  deleteAssignment,
  makeDraft,
  moveAssignment,
} from "../../../src/course/assignments/arrange.js";
import { copyAssignment } from "../../../src/course/assignments/drafts.js";
import { outlookOf } from "../../../src/course/assignments/outlook.js";
import { publish } from "../../../src/course/assignments/publish.js";
import { startTrial } from "../../../src/course/assignments/trial.js";
import { startClock } from "../../../src/course/answering/sitting.js";
import { submitAnswers } from "../../../src/course/answering/submit.js";
import { gradebook } from "../../../src/course/grades/gradebook.js";
import { collectGrades } from "../../../src/lti/grades/collect.js";
import { selectColumns, selectGrades } from "../../../src/store/lti-grades.js";
import { gradeOf } from "../model/grades.js";
import { seatsAt } from "../model/state.js";
import { takesAnswers } from "../model/times.js";
import { action, outcomeOf, type Term } from "../term.js";

// Each of these ends with the course as the model has it, so the laws show that it left no trace.

async function assertHidden(term: Term, { id, slug }: { id: number; slug: string }) {
  const { course, model, now } = term;
  const seen = (await gradebook(course)).assignments.map(({ assignment }) => assignment.slug);
  for (const student of model.students)
    for (const each of await studentAssignments(course, await term.student(student), now))
      seen.push(each.id);
  assert(!seen.includes(slug), `Law 8: ${slug} can still be seen.`);
  await collectGrades(course, now);
  for (const column of await selectColumns(course.db, course.id))
    for (const { score } of column.assignment === id
      ? await selectGrades(course.db, column.id)
      : [])
      assert.equal(score, null, `Law 8: the LMS keeps a grade of ${slug}.`);
}

export const archiveAndBringBack = action({
  weight: 0.7,
  reaches: ["archive", "archive grades"],
  on: (model) => model.assignments,
  async play(term, assignments, dice) {
    const assignment = dice.pick(assignments);
    const { course, now, act } = term;
    term.tell("archive and bring back", assignment.slug);
    const stored = await term.stored(assignment);
    const seats = seatsAt(assignment).filter(({ paper }) => !paper.student.dropped);
    const { grades, token } = await previewArchiving(course, stored, "archived", now);
    assert.deepEqual(
      new Map(grades.map(({ student, score }) => [student.id, score])),
      new Map(
        seats
          .filter((seat) => gradeOf(seat).attempted)
          .map((seat) => [seat.paper.student.key, gradeOf(seat).score]),
      ),
      "Law 5: the preview of archiving is wrong.",
    );
    const isRunning = seats.some((seat) => seat.paper.startedAt && takesAnswers(seat, now));
    const outcome = await outcomeOf(
      setArchived(course, stored, "archived", act, { expect: token }),
    );
    assert.equal(outcome, isRunning ? "ConflictError" : "done", "Law 4: archiving and the clocks.");
    if (isRunning) return { at: assignment };
    await assertHidden(term, stored);
    await setArchived(course, stored, "live", act);
    term.count("archive");
    term.count("archive grades", grades.length);
    return { at: assignment };
  },
});

export const copyTryAndDelete = action({
  weight: 0.5,
  reaches: ["copy, try and delete", "refuse to delete answers"],
  on: (model) => model.assignments,
  async play(term, assignments, dice) {
    const assignment = dice.pick(assignments);
    const { course, now, act } = term;
    term.tell("copy, try and delete", assignment.slug);
    const stored = await term.stored(assignment);
    const copy = await copyAssignment(course, stored, act);
    await assertHidden(term, copy);

    const trial = await startTrial(
      course,
      dice.pick([copy, stored]),
      { id: 1, name: "Staff" },
      act,
    );
    const sitting = [trial.course, trial.student, trial.assignment.slug] as const;
    await startClock(...sitting, now);
    await submitAnswers(...sitting, { question: 1, answers: { a: "1" } }, now);

    const { source } = await outlookOf(course, copy, now);
    const live = (await publish(course, source, act, { replaces: copy.slug })).assignment;
    if (dice.chance(0.5)) await makeDraft(course, live.slug, act);
    await deleteAssignment(course, live.slug, act);
    await assertHidden(term, live);
    term.count("copy, try and delete");

    if (seatsAt(assignment).some((seat) => gradeOf(seat).attempted)) {
      const outcome = await outcomeOf(deleteAssignment(course, assignment.slug, act));
      assert.equal(outcome, "InputError", "Law 1: answers were deleted.");
      term.count("refuse to delete answers");
    }
    return { at: assignment };
  },
});

export const reorder = action({
  weight: 0.4,
  reaches: ["reorder"],
  on: ({ assignments }) => (assignments.length > 1 ? assignments : []),
  async play(term, assignments, dice) {
    const { slug } = dice.pick(assignments);
    term.tell("move to the top", slug);
    await moveAssignment(term.course, slug, 1);
    assert.equal((await gradebook(term.course)).assignments[0].assignment.slug, slug);
    term.count("reorder");
    return {};
  },
});
