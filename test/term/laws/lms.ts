// Law 8: the LMS is due to get the grade that the student sees. Nothing is sent anywhere.

import assert from "node:assert/strict";
import { collectGrades } from "../../../src/lti/grades/collect.js";
import { insertAccount } from "../../../src/store/accounts.js";
import { insertColumn, selectColumns, selectGrades } from "../../../src/store/lti-grades.js";
import { insertLink, selectMembers, upsertMember } from "../../../src/store/lti-links.js";
import { insertPlatform } from "../../../src/store/lti-platforms.js";
import { gradeOf } from "../model/grades.js";
import { seatsAt, type Assignment, type Student } from "../model/state.js";
import { seesMarks } from "../model/times.js";
import type { Term } from "../term.js";
import { nameOf } from "./views.js";

/** Stores a link as a launch would have made it. */
export async function linkLms({ course: { db, id: course } }: Term) {
  await insertAccount(db, { email: "instructor@example.edu", name: "Instructor", createdAt: 0 });
  await insertPlatform(db, { handle: "lms", kind: "other", account: 1, privateKey: "{}" });
  await insertLink(db, {
    ...{ course, platform: 1, deployment: "1", context: "1", title: "Term" },
    ...{ rosterUrl: null, columnsUrl: null, sender: null, senderUntil: 0 },
    ...{ joinBy: "hand", newcomers: "wait", staff: "none" },
  });
}

export async function addMember({ course }: Term, { key, id }: Student) {
  await upsertMember(course.db, {
    course: course.id,
    subject: id,
    role: "student",
    name: id,
    student: key,
  });
}

export async function addColumn(term: Term, assignment: Assignment) {
  const { id } = await term.stored(assignment);
  await insertColumn(term.course.db, {
    course: term.course.id,
    assignment: id,
    url: assignment.slug,
  });
}

export async function checkLms({ course, model, now }: Term) {
  await collectGrades(course, now);
  const members = await selectMembers(course.db, { course: course.id });
  for (const column of await selectColumns(course.db, course.id)) {
    const cells = await selectGrades(course.db, column.id);
    for (const seat of seatsAt(model.assignments.find(({ slug }) => slug === column.url)!)) {
      const member = members.find(({ student }) => student === seat.paper.student.key)!;
      const cell = cells.find((each) => each.member === member.id);
      const { score, max, attempted } = gradeOf(seat);
      const isDue = attempted && !seat.paper.excused && seesMarks(seat, now);
      const found = cell && cell.score !== null ? [cell.score, cell.max] : [];
      assert.deepEqual(
        found,
        isDue ? [score, max] : [],
        `Law 8: the LMS's cell of ${nameOf(seat)}.`,
      );
    }
  }
}
