// The fixtures were written by version 0.1 and are never written again: every later version must
// open them as they are. A new release adds a folder of its own.
import { copyFileSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { previewTerms } from "../../src/course/assignments/accommodate.js";
import { readAssignmentFile } from "../../src/course/assignments/assignment-file.js";
import { getAssignment, listAssignments } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { restore } from "../../src/course/backup.js";
import { createCourse, listCourses, type Course } from "../../src/course/course.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { regradeOffer } from "../../src/course/grades/regrade/offer.js";
import { applyRegrade, previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { openData } from "../../src/course/open-data.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import { checkPassword } from "../../src/course/people/access/accounts.js";
import { checkCode } from "../../src/course/people/access/codes.js";
import { personInSession } from "../../src/course/people/access/sessions.js";
import { listStaff } from "../../src/course/people/access/staff.js";
import { listStudents } from "../../src/course/people/roster.js";
import { libraryQuestions } from "../server/library-questions.js";
import { drawVariant, readQuestion } from "../../src/index.js";
import { packagePath } from "../../src/package-path.js";
import { openConnection } from "../../src/store/sqlite-connection.js";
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

/** The fixture, after more has happened to it under version 0.1. */
const after = (statements: string) => async () => {
  const { folder } = await inPlace();
  const file = openConnection(sqliteFile(folder));
  file.exec(statements);
  file.close();
  return { folder };
};

async function scoreOfStudent(course: Course, studentId: string, column: number) {
  const { rows } = await gradebook(course);
  return rows.find(({ student }) => student.studentId === studentId)!.grades[column]!.score;
}

test.each([
  [
    "an answer at 23:59:30 was late",
    "homework",
    "s3",
    [1.8, 2],
    "update submission set submittedAt = 1802127570000 where id = 5",
  ],
  [
    "a sheet dated an hour earlier replaced an online answer",
    "exam",
    "s1",
    [1, 3],
    `insert into submission (variant, source, typed, reading, marks, submittedAt, recordedAt)
     select 11, 'sheet', typed, reading, marks, 1801555200000, 1801600000000 from submission where id = 12`,
  ],
  [
    "points set by hand hid a right answer to new numbers",
    "homework",
    "s3",
    [0.5, 1.8],
    `insert into override (paper, questionId, part, points, reason, author, at) values (3, 'wall', 'a', 0.5, 'A reason', 'A TA', 1);
     insert into variant (id, paper, number, questionId, hash, draw, given, keys)
     select 100, paper, number, questionId, hash, 1, given, keys from variant where id = 5;
     update variant set retiredAt = 2 where id = 5; update submission set variant = 100 where id = 5`,
  ],
])(
  "where %s, the grade stays until the regrade that is offered",
  async (_, slug, studentId, [was, is], statements) => {
    const course = await open(after(statements));
    const column = Number(slug === "exam");
    expect(await scoreOfStudent(course, studentId, column)).toBe(was);
    expect(await regradeOffer(course, await getAssignment(course, slug))).toEqual([
      expect.stringContaining("1 student another grade"),
    ]);
    await applyRegrade(course, slug, [], act);
    expect(await scoreOfStudent(course, studentId, column)).toBe(is);
    expect(await regradeOffer(course, await getAssignment(course, slug))).toEqual([]);
  },
);

test("a question that no longer loads keeps its grades", async () => {
  // Under another hash, as versions that have been loaded are remembered by theirs.
  const course = await open(
    after(`
    insert into questionVersion select 'broken', questionId, replace(text, 'k * A * (', 'k + A * ('), images from questionVersion where questionId = 'wall';
    update assignment set slots = replace(slots, (select hash from variant where id = 1), 'broken');
    update variant set hash = 'broken' where questionId = 'wall'`),
  );
  expect(await regradeOffer(course, await getAssignment(course, "homework"))).toEqual([
    expect.stringContaining("wall no longer loads"),
  ]);
  expect(await scoreOfStudent(course, "s1", 0)).toBe(GRADES.s1.homework);
});

test("solutions that it may have shown count as shown", async () => {
  const location = await inPlace();
  const later = Date.parse("2027-06-01T00:00Z");
  const db = await openData(location, later);
  onTestFinished(() => db.destroy());
  const [course] = await listCourses(db);
  const [student] = await listStudents(course);
  const preview = await previewTerms(
    course,
    await getAssignment(course, "exam"),
    student,
    { due: later + 1e9, restart: true },
    later,
  );
  expect(preview.renewals).toMatchObject([{ barred: [1], renewed: [2] }]);
});
