import { describe, expect, test } from "vitest";
import { startClock } from "../../src/course/answering/sitting.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { auditLog } from "../../src/course/audit.js";
import { studentHistory } from "../../src/course/grades/history.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { settleDelayed } from "../../src/course/hand-ins/review/delayed-answers.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { assignRows } from "../../src/course/hand-ins/sheets/settle-rows.js";
import { checkCode, issueCodes } from "../../src/course/people/access/codes.js";
import { personInSession, startSession } from "../../src/course/people/access/sessions.js";
import { dropStudent, enrol } from "../../src/course/people/enrol.js";
import { mergeStudents, previewMerge } from "../../src/course/people/merge/merge-students.js";
import { getStudent, listStudents } from "../../src/course/people/roster.js";
import { engines } from "../store/fresh-database.js";
import { importSheet } from "./import-sheet.js";
import { act, NOW, roster, sampleCourse, winter } from "./sample-course.js";

const DUE = "due: 2027-02-03 12:00\n";
const LATER = winter("2027-02-04T10:00");

/** Ana's record is merged into Ben's. */
async function twice(engine: string, text = "") {
  const sample = await sampleCourse(engine, text);
  const merge = (now = NOW, options = {}) =>
    mergeStudents(sample.course, sample.ana, sample.ben, { ...act, now }, options);
  const given = async (student = sample.ben) =>
    (await sample.work(student)).questions[0].variant.given;
  return { ...sample, merge, given };
}

describe.each(engines)("merging two records on %s", (engine) => {
  test("keeps the paper with work, and both codes, the sessions and the log", async () => {
    const { course, assignment, ana, ben, submit, right, grade, merge, given } =
      await twice(engine);
    const codes = await issueCodes(course, act);
    const session = await startSession(course.db, { student: ana.id }, NOW);
    await submit({ a: `${(await right()).flux}` });
    const { rows } = await importSheet(course, `student_id,1b\nnobody,${(await right()).q}`);
    await assignRows(course, assignment, rows[0].id, ana, act);
    await dropStudent(course, ben, act);
    const numbers = await given(ana);

    await merge();
    expect(await listStudents(course, { dropped: true })).toMatchObject([
      { id: ben.id, studentId: "s2", droppedAt: null },
    ]);
    expect([await given(), (await grade(ben)).score]).toEqual([numbers, 3]);
    for (const { code } of codes)
      expect((await checkCode(course.db, code, { address: "here", now: NOW })).id).toBe(ben.id);
    expect(await personInSession(course.db, session, NOW)).toMatchObject({
      student: { id: ben.id },
    });
    const log = await auditLog(course, { student: ben.id });
    expect(log.map(({ action }) => action)).toEqual(expect.arrayContaining(["merge", "review"]));
    expect(log[1].summary).toContain("s1: 3/3; s2: nothing handed in → 3/3, on the paper of s1.");

    await enrol(course, roster("s1", "s2"), act);
    expect(await listStudents(course)).toHaveLength(1);
    await enrol(course, [{ studentId: "s1", name: "Cy New" }], act);
    expect(await given(await getStudent(course, "s1"))).not.toEqual(numbers);
  });

  test("counts the better answer to each part, just as its preview showed", async () => {
    const { course, ana, ben, submit, right, grade, merge, republish } = await twice(engine);
    await submit({ a: `${(await right()).flux}` });
    const stale = await previewMerge(course, ana, ben, NOW);
    await submit({ b: `${(await right(ben)).q}` }, NOW, ben);
    await expect(merge(NOW, { expect: stale.token })).rejects.toThrow("changed since this preview");

    const { grades, token } = await previewMerge(course, ana, ben, NOW);
    expect(grades).toMatchObject([{ from: { score: 2 }, into: { score: 1 }, after: { score: 3 } }]);
    await merge(NOW, { expect: token });
    await republish("questions: [fixed, wall]");
    expect(await grade(ben)).toMatchObject({ score: 3, addedPoints: 0 });
    expect((await studentHistory(course, ben))[0].answers).toHaveLength(2);
  });

  test("keeps points set by hand, and never gives less than either record had", async () => {
    const { course, assignment, ana, ben, grade, merge } = await twice(engine);
    const points = [
      [ana, "a", 1.5],
      [ana, "b", 1],
      [ben, "b", 0.25],
    ] as const;
    for (const [{ id: student }, part, given] of points)
      await overridePoints(
        course,
        assignment,
        [{ student, question: 1, part, points: given }],
        act,
      );
    await merge();
    expect(await grade(ben)).toMatchObject({ score: 2.5, addedPoints: 0.75 });
  });

  test("keeps the points of a question that only the other paper had", async () => {
    const pool =
      "questions:\n  - fixed\n  - pick: 1\n    from: [wall1, wall2, wall3, wall4, wall5]";
    const { course, ana, ben, submit, work, grade, merge, republish } = await twice(engine, pool);
    const [hers, his] = [(await work()).questions[1], (await work(ben)).questions[1]];
    expect(hers.questionId).not.toBe(his.questionId);
    const { k, L } = hers.variant.given as Record<string, number>;
    await submitAnswers(course, ana, "hw", { question: 2, answers: { a: `${(k * 40) / L}` } }, NOW);
    await submit({ a: "1150" }, NOW, ben);
    expect((await merge()).grades[0].notices.join()).toContain("Only s1 had");
    expect(await grade(ben)).toMatchObject({ score: 3, max: 4 });

    // The pick is paid once, and a later penalty reaches the other record's answer too.
    await republish(`${pool}\ndue: 2027-02-01\nlate: { penalty: 50% }`);
    expect((await grade(ben)).score).toBe(1.5);
    const own = his.variant.given as Record<string, number>;
    const answers = { a: `${(own.k * 40) / own.L}` };
    await submitAnswers(course, ben, "hw", { question: 2, answers }, NOW);
    expect(await grade(ben)).toMatchObject({ score: 1.5, addedPoints: 0 });
  });

  test("gives new numbers where the other record's extension reopens a shown solution", async () => {
    const { course, assignment, ana, ben, submit, right, view, grade, merge, given } = await twice(
      engine,
      DUE,
    );
    await accommodate(course, assignment, ana, { due: winter("2027-02-09T12:00") }, act);
    await submit({ a: `${(await right(ben)).flux}` }, NOW, ben);
    await view(LATER, ben);
    const seen = await given();
    expect((await merge(LATER)).grades[0].notices.join()).toContain("get new numbers");
    expect(await given()).not.toEqual(seen);
    await submit({ b: `${(await right(ben)).q}` }, LATER, ben);
    expect((await grade(ben)).score).toBe(3);
  });

  test("bars a question whose solution the other record was shown on the same numbers", async () => {
    const { course, assignment, ben, submit, view, merge } = await twice(
      engine,
      `${DUE}questions: [fixed]`,
    );
    await accommodate(course, assignment, ben, { due: winter("2027-02-09T12:00") }, act);
    await submit({ a: "1" }, NOW, ben);
    await view(LATER);
    await merge(LATER);
    await expect(submit({ a: "1150" }, LATER, ben)).rejects.toThrow("shown the solution");
  });

  test("waits for a running clock, gives no second sitting, and keeps a delayed answer", async () => {
    const exam = "kind: exam\nopens: 2027-02-01 09:00\ntime_limit: 60 min";
    const { course, ana, ben, submit, right, grade, merge } = await twice(engine, exam);
    for (const student of [ana, ben]) await startClock(course, student, "hw", NOW);
    await submit({ b: `${(await right(ben)).q}` }, NOW, ben);
    await expect(merge()).rejects.toThrow("The clock of s1 is running");
    const delayed = { question: 1, answers: { a: `${(await right()).flux}` }, typedAt: NOW };
    await expect(submitAnswers(course, ana, "hw", delayed, LATER)).rejects.toThrow("It is kept");

    await merge(LATER);
    await expect(startClock(course, ben, "hw", LATER)).rejects.toThrow("closed");
    const assignment = await getAssignment(course, "hw");
    const [waiting] = (await reviewQueue(course, assignment)).delayed;
    await settleDelayed(course, assignment, [waiting.id], true, act);
    expect((await grade(ben)).score).toBe(3);
  });

  test("marks a sheet with the former id against the paper that was printed under it", async () => {
    const { course, ben, right, grade, merge } = await twice(engine, "kind: exam");
    const { flux } = await right();
    await merge();
    await importSheet(course, `student_id,1a\ns1,${flux}`);
    expect((await grade(ben)).score).toBe(2);
  });

  test("marks no row against the other paper's numbers when a sheet comes again", async () => {
    const { course, ben, right, grade, merge } = await twice(engine, "kind: exam");
    const time = "2027-02-01 10:00";
    const sheet = `student_id,timestamp,1a,1b\ns1,${time},${(await right()).flux},\ns2,${time},1,${(await right(ben)).q}`;
    await importSheet(course, sheet);
    await merge();
    const { rows } = await importSheet(course, sheet);
    expect(rows).toMatchObject([{ identity: { studentId: "s1" }, suggestions: [{ id: ben.id }] }]);
    expect((await grade(ben)).score).toBe(3);
  });
});
