// Law 8 for the course grade: the export, and what each student is shown.

import assert from "node:assert/strict";
import { exportGradebook } from "../../../src/course/grades/export-gradebook.js";
import { studentCourseGrade } from "../../../src/course/grades/scheme/student-grade.js";
import { gradeOf } from "../model/grades.js";
import { seatsIn, type Model, type Seat } from "../model/state.js";
import { canFind, dueOf, seesMarks } from "../model/times.js";
import type { Term } from "../term.js";

function counts(model: Model, seat: Seat, now: number) {
  if (seat.paper.excused) return false;
  if (dueOf(seat) < Infinity) return now > dueOf(seat);
  return seatsIn(model).some(
    (each) => each.assignment === seat.assignment && !each.paper.excused && gradeOf(each).attempted,
  );
}

function percentOf({ homework, drops }: NonNullable<Model["scheme"]>, seats: Seat[]) {
  let [earned, weights] = [0, 0];
  for (const [kind, weight, most] of [
    ["homework", homework, drops],
    ["exam", 100 - homework, 0],
  ] as const) {
    const shares = seats
      .filter(({ assignment }) => assignment.kind === kind)
      .map(gradeOf)
      .map(({ score, max, attempted }) => (attempted ? score / max : 0))
      .sort((a, b) => b - a);
    const kept = shares.slice(0, Math.max(1, shares.length - most));
    for (const share of kept) earned += (weight * share) / kept.length;
    if (kept.length > 0) weights += weight;
  }
  return weights > 0 ? (100 * earned) / weights : undefined;
}

const agree = (one?: number, other?: number) => one === other || Math.abs(one! - other!) < 1e-4;

export async function checkCourseGrades(term: Term) {
  const { course, model, now } = term;
  const { bytes } = await exportGradebook(course, { format: "csv" }, now);
  const rows = Buffer.from(bytes)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  for (const student of model.students.filter(({ dropped }) => !dropped)) {
    const seats = seatsIn(model).filter(
      (seat) => seat.paper.student === student && counts(model, seat, now),
    );
    const cell = rows.find(([id]) => id === student.id)!.at(-1);
    assert(
      agree(cell ? Number(cell) : undefined, percentOf(model.scheme!, seats)),
      `Law 8: the export has the course grade "${cell}" for ${student.id}.`,
    );
    const own = await studentCourseGrade(course, await term.student(student), now);
    const released = seats.filter((seat) => canFind(seat, now) && seesMarks(seat, now));
    assert(
      agree(own!.percent, percentOf(model.scheme!, released)),
      `Law 8: ${student.id} sees the course grade ${own!.percent}.`,
    );
  }
}
