// Law 8: every view agrees with the model, and so with every other. As the model's grade follows
// from the answers and their times alone, these comparisons uphold laws 2 to 4 as well.

import assert from "node:assert/strict";
import type { AssignmentView } from "../../../src/course/answering/student-view.js";
import { exportGradebook } from "../../../src/course/grades/export-gradebook.js";
import { gradebook } from "../../../src/course/grades/gradebook.js";
import type { Paper as PrintedPaper } from "../../../src/document/paper.js";
import { attemptsLeft, gradeOf } from "../model/grades.js";
import { inUse, placesOn, seatsAt, seatsIn, type Assignment, type Seat } from "../model/state.js";
import { endOf, isOnPaper, seesMarks, seesSolutions, stateOf } from "../model/times.js";
import type { Term } from "../term.js";

export const nameOf = ({ assignment, paper }: Seat) => `${paper.student.id} at ${assignment.slug}`;

export function checkFeedback(seat: Seat, { questions }: PrintedPaper) {
  const points = questions.flatMap(({ marks }) => marks!.map((mark) => mark.points));
  assert.deepEqual(points, gradeOf(seat).parts, `Law 2: the points of ${nameOf(seat)} are wrong.`);
}

export function checkView(seat: Seat, view: AssignmentView, now: number) {
  const { parts, score, max } = gradeOf(seat);
  const isMarked = seesMarks(seat, now);
  const name = nameOf(seat);
  assert.equal(view.state, stateOf(seat, now), `Law 4: ${name} is in the wrong state.`);
  if (!isOnPaper(seat.assignment))
    assert.equal(view.ends ?? Infinity, endOf(seat), `Law 4: ${name} ends at the wrong time.`);
  assert.deepEqual(
    [view.score, view.max],
    [isMarked ? score : undefined, max],
    `Law 8: ${name} sees another score.`,
  );
  if (view.questions.length === 0) return;

  for (const { solution } of view.questions)
    assert.equal(
      solution !== undefined,
      seesSolutions(seat, now),
      `Law 3: the solution of ${name}.`,
    );
  const shown = view.questions.flatMap((question) => question.parts);
  assert.deepEqual(
    shown.map(({ counted, attemptsLeft }) => ({ counted, attemptsLeft })),
    placesOn(seat).map(({ question, part }, index) => ({
      counted: isMarked ? parts[index] : undefined,
      attemptsLeft: attemptsLeft(seat, inUse(seat.paper, question), part),
    })),
    `Law 8: ${name} sees other points or attempts.`,
  );
  for (const { verdict } of isMarked ? [] : shown)
    assert.match(verdict, /^(saved|blank|unreadable)$/, `Law 4: ${name} sees a verdict early.`);
}

export async function checkGradebook({ course, model }: Term) {
  const { assignments, rows } = await gradebook(course);
  const found = rows.flatMap(({ student, grades }) =>
    grades.map(
      (grade, index) =>
        [`${student.studentId} at ${assignments[index].assignment.slug}`, grade] as const,
    ),
  );
  const due = seatsIn(model).map((seat) => {
    const { score, max, attempted } = gradeOf(seat);
    return [nameOf(seat), { score, max, attempted, excused: seat.paper.excused }] as const;
  });
  assert.deepEqual(
    Object.fromEntries(found),
    Object.fromEntries(due),
    "Law 8: the gradebook is wrong.",
  );
}

export async function checkExport({ course }: Term, assignment: Assignment) {
  const { bytes } = await exportGradebook(course, {
    format: "csv",
    assignments: [assignment.slug],
  });
  const [headings, ...rows] = Buffer.from(bytes)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const column = headings.findIndex((heading) => heading.includes(assignment.slug));
  for (const seat of seatsAt(assignment).filter(({ paper }) => !paper.student.dropped)) {
    const { score, attempted } = gradeOf(seat);
    const cell = rows.find((row) => row.includes(seat.paper.student.id))![column];
    const message = `Law 8: the export has "${cell}" for ${nameOf(seat)}.`;
    if (seat.paper.excused) assert.match(cell, /^ex/i, message);
    else if (!attempted) assert.equal(cell, "", message);
    else assert(cell !== "" && Math.abs(Number(cell) - score) < 0.0051, message);
  }
}
