// The fixtures were written by version 0.1 and are never written again: every later version must
// open them as they are. A new release adds a folder of its own.
import { copyFileSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { readAssignmentFile } from "../../src/course/assignments/assignment-file.js";
import { listAssignments } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { restore } from "../../src/course/backup.js";
import { createCourse, listCourses, type Course } from "../../src/course/course.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { openData } from "../../src/course/open-data.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import { checkPassword } from "../../src/course/people/access/accounts.js";
import { checkCode } from "../../src/course/people/access/codes.js";
import { personInSession } from "../../src/course/people/access/sessions.js";
import { listStaff } from "../../src/course/people/access/staff.js";
import { libraryQuestions } from "../../src/course/questions/library.js";
import { drawVariant, readQuestion } from "../../src/index.js";
import { packagePath } from "../../src/package-path.js";
import { sqliteFile } from "../../src/store/open.js";
import { act, NOW, roster } from "../course/sample-course.js";
import { engines, freshDatabase, freshFolder, freshLocation } from "./fresh-database.js";

const fixture = (name: string) => packagePath("test/fixtures/version-0.1", name);
const json = (name: string) => JSON.parse(readFileSync(fixture(name), "utf8"));

/** Worked out from the answers: the homework is out of 7, and the exam out of 6. */
const GRADES = {
  // 3 + 2, and 1.5 for the written part. The exam was taken online.
  s1: { homework: 6.5, exam: 3 },
  // Half of 2 for a listed mistake, and 1 carried. A sheet in kW, with a corrected reading.
  s2: { homework: 2, exam: 3 },
  // 2 less 10% for lateness. 2 entered from paper, and an override of 0.5.
  s3: { homework: 1.8, exam: 2.5 },
  // Inside an extension.
  s4: { homework: 3, exam: "excused" },
};

/** A backup is also a database, as that version left it. */
async function inPlace() {
  const folder = freshFolder();
  copyFileSync(fixture("course.backup"), sqliteFile(folder));
  return { folder };
}

const restoredInto = (engine: string) => async () => {
  const location = await freshLocation(engine);
  await restore(location, fixture("course.backup"), { now: NOW });
  return location;
};

async function open(place = inPlace) {
  const db = await openData(await place(), NOW);
  onTestFinished(() => db.destroy());
  return (await listCourses(db))[0];
}

describe.each([
  ["opened in place", inPlace],
  ...engines.map((engine) => [`restored into ${engine}`, restoredInto(engine)]),
])("a course of version 0.1, %s,", (_, place) => {
  test("has the same grades, and its answers are marked as they were", async () => {
    const course = await open(place);
    const { assignments, rows } = await gradebook(course);
    const slugs = assignments.map(({ assignment }) => assignment.slug);
    const shown = rows.map(({ student, grades }) => [
      student.studentId,
      Object.fromEntries(
        grades.map((grade, n) => [slugs[n], grade!.excused ? "excused" : grade!.score]),
      ),
    ]);
    expect(Object.fromEntries(shown)).toEqual(GRADES);
    for (const slug of slugs) expect((await previewRegrade(course, slug, [])).moves).toEqual([]);
  });

  test("lets its people in, and goes on", async () => {
    const course = await open(place);
    const { password, code, session } = json("sign-in.json");
    const caller = { address: "127.0.0.1", now: NOW };
    const account = await checkPassword(course.db, { email: "ta@example.edu", password }, caller);
    expect(await listStaff(course)).toContainEqual(
      expect.objectContaining({ ...account, role: "ta" }),
    );
    const student = await checkCode(course.db, code, caller);
    expect(await personInSession(course.db, session, NOW)).toMatchObject({
      student: { studentId: "s1" },
    });
    const sent = { question: 1, answers: { a: "2401" } };
    expect(await submitAnswers(course, student, "homework", sent, NOW)).toMatchObject({ score: 3 });
  });
});

test("its papers, solutions, library and review queue can be shown", async () => {
  const course = await open();
  const strangers = [];
  for (const assignment of await listAssignments(course)) {
    for (const work of await loadWork(course, assignment, { spares: true })) {
      const { questions } = paperOf(course, assignment, work, { marks: true, solutions: true });
      expect(questions.filter(({ solution }) => solution)).toHaveLength(2);
    }
    strangers.push(...(await reviewQueue(course, assignment)).rows);
  }
  expect(strangers).toMatchObject([{ file: "answers.csv" }]);
  expect((await libraryQuestions(course)).get("rod")?.images).toEqual({
    "pump.svg": readFileSync(fixture("questions/pump.svg"), "base64"),
  });
});

test.each(json("seeds.json"))("the seed $seed still draws the same $id", ({ id, seed, given }) => {
  expect(drawVariant(readQuestion(fixture(`questions/${id}.yaml`)), seed).given).toEqual(given);
});

test("its files and its secret still deal the same codes, questions, numbers and keys", async () => {
  const old = await open();
  const created = await createCourse(await freshDatabase(), { slug: "again" }, NOW);
  const again = { ...created, secret: old.secret };
  const toNineFigures = (_, value) => (typeof value === "number" ? value.toPrecision(9) : value);
  const dealt = async (course: Course, assignment) =>
    (await loadWork(course, assignment, { spares: true })).map(({ paper, questions }) => [
      paper.drawnFor,
      paper.code,
      ...questions.map(({ variant }) => JSON.parse(JSON.stringify(variant, toNineFigures))),
    ]);

  const draft = readAssignmentFile(fixture("exam.yaml"), old.timeZone);
  const options = { roster: roster("s1", "s2", "s3", "s4"), spares: 1 };
  const { assignment } = await publish(again, draft, act, options);
  const issued = (await listAssignments(old)).find(({ slug }) => slug === "exam");
  expect((await dealt(again, assignment)).sort()).toEqual((await dealt(old, issued)).sort());
  expect(await dealt(old, issued)).toHaveLength(5);
});
