import { describe, expect, test } from "vitest";
import { auditLog } from "../../src/course/audit.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { answerGroups } from "../../src/course/hand-ins/review/answer-groups.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { correctReading } from "../../src/course/hand-ins/review/review-parts.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { assignRows, setRowsAside } from "../../src/course/hand-ins/sheets/settle-rows.js";
import { act } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { sampleClass, source } from "./sample-class.js";

const HEADER = "student_id,1a,1b";
const tighter = {
  ...source("wall"),
  text: source("wall").text.replace("points: 2", "points: 2\n    tolerance: 1%"),
};

describe.each(engines)("the review queue on %s", (engine) => {
  test("a corrected reading is audited, and survives a new import and a regrade", async () => {
    const { course, assignment, ana, ben, cy, grade, scores } = await sampleClass(engine);
    const lines = [HEADER, "001,see back,"];
    await grade(lines);
    expect(await reviewQueue(course, assignment)).toMatchObject({
      groups: [{ answers: [{ kind: "unreadable", student: { id: ana.id }, typed: "see back" }] }],
      missing: [{ id: ben.id }, { id: cy.id }],
    });

    const address = { student: ana.id, question: 1, part: "a" };
    await expect(correctReading(course, assignment, [address], "3 kg", act)).rejects.toThrow(
      /cannot be read/,
    );
    await correctReading(course, assignment, [address], `${ana.flux}`, act);
    expect((await auditLog(course))[0]).toMatchObject({
      student: ana.id,
      summary: expect.stringContaining("see back"),
    });

    expect((await grade(lines)).marks[0]).toMatchObject({ typed: "see back", verdict: "correct" });
    await applyRegrade(course, "hw", [tighter], act);
    expect(await scores()).toEqual([1, null, null]);
    expect((await reviewQueue(course, assignment)).groups).toEqual([]);
  });

  test("credit goes to all who made the same mistake, and to nobody else", async () => {
    const { course, assignment, ana, ben, cy, grade, scores } = await sampleClass(engine);
    const lines = [HEADER, `001,${ana.flux / 2},`, `002,${-ben.flux},`, `003,${cy.flux / 2},`];
    await grade(lines);
    const [commonest] = await answerGroups(course, assignment);
    const versions = commonest.answers.map(({ version }) => version);
    await decide(course, assignment, versions, { points: "0.5", comment: act.reason }, act);
    expect((await grade(lines)).marks[0].note).toContain(act.reason);
    await applyRegrade(course, "hw", [tighter], act);
    expect(await scores()).toEqual([0.5, 0, 0.5]);
  });

  test("a sheet does not replace the points that a person gave", async () => {
    const { course, assignment, ana, grade } = await sampleClass(
      engine,
      "questions: [wall, essay]",
    );
    await grade(["student_id,2a", "001,1"]);
    await overridePoints(
      course,
      assignment,
      [{ student: ana.id, question: 2, part: "a", points: 3 }],
      act,
    );
    const { grades, review } = await grade(["student_id,2a", "001,1"]);
    expect(grades[0].score).toBe("3");
    expect(review[0].problem).toMatch(/3 points from Sample Instructor stand/);
  });

  test("a stranger's rows are given to a student once, and stay theirs in a corrected file", async () => {
    const { course, assignment, ben, grade, scores } = await sampleClass(engine);
    const lines = (q) => [
      "student_id,name,question,answer",
      `77,ben sample,1a,${ben.flux}`,
      `77,ben sample,1b,${q}`,
    ];
    await grade(lines(1));
    const { rows } = await reviewQueue(course, assignment);
    expect(rows).toMatchObject([{ rows: [2, 3], suggestions: [{ id: ben.id }] }]);
    expect(await scores()).toEqual([null, null, null]);

    await assignRows(course, assignment, rows[0].id, ben, act);
    expect(await scores()).toEqual([null, 1, null]);
    await expect(assignRows(course, assignment, rows[0].id, ben, act)).rejects.toMatchObject({
      status: 409,
    });
    await grade(lines(ben.q));
    expect(await scores()).toEqual([null, 3, null]);
  });

  test("a TA's choice between two rows holds", async () => {
    const { course, assignment, ana, grade, scores } = await sampleClass(engine);
    const lines = [HEADER, `001,${ana.flux},${ana.q}`, "001,1,1"];
    await grade(lines);
    await assignRows(
      course,
      assignment,
      (await reviewQueue(course, assignment)).rows[0].id,
      ana,
      act,
    );
    await grade(lines);
    expect(await scores()).toEqual([3, null, null]);
  });

  test("the chosen row of two counts whole, and borrows no answer from the other", async () => {
    const { course, assignment, ana, grade, scores } = await sampleClass(engine);
    const lines = [HEADER, `001,${ana.flux},`, `001,1,${ana.q}`];
    await grade(lines);
    const [{ id }] = (await reviewQueue(course, assignment)).rows;
    await assignRows(course, assignment, id, ana, act);
    expect(await scores()).toEqual([1, null, null]);
    expect((await grade(lines)).report.changes).toEqual([]);
  });

  test("rows leave the queue when set aside, or put right in the file", async () => {
    const { course, assignment, grade } = await sampleClass(engine);
    await grade([HEADER, "77,1,2", "88,3,4"]);
    await setRowsAside(course, assignment, (await reviewQueue(course, assignment)).rows[0].id, act);
    const { review } = await grade([HEADER, "77,1,2", "003,3,4"]);
    expect(review.filter(({ row }) => row)).toEqual([]);
    expect((await reviewQueue(course, assignment)).rows).toEqual([]);
  });
});
