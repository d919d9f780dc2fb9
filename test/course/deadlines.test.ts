import { describe, expect, test } from "vitest";
import { startClock } from "../../src/course/answering/sitting.js";
import { studentAssignments } from "../../src/course/answering/student-view.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { engines } from "../store/fresh-database.js";
import { act, NOW, sampleCourse, winter } from "./sample-course.js";

/** A deadline includes its whole minute. */
const DUE = winter("2027-02-08T23:59:59.999");
const MINUTE = 60_000;
const HOMEWORK = "opens: 2027-02-01 09:00\ndue: 2027-02-08 23:59\n";
const EXAM = "kind: exam\nopens: 2027-02-02 09:00\ndue: 2027-02-02 12:00\n";

describe.each(engines)("deadlines on %s", (engine) => {
  test("homework is unknown before it opens, and closed after it is due", async () => {
    const { submit, view } = await sampleCourse(engine, HOMEWORK);
    const early = winter("2027-02-01T09:00") - 1;
    await expect(view(early)).rejects.toMatchObject({ status: 404 });
    await expect(submit({ a: "1" }, early)).rejects.toMatchObject({ status: 404 });
    expect((await submit({ a: "1" }, DUE)).parts[0].verdict).toBe("wrong");
    await expect(submit({ a: "2" }, DUE + 1)).rejects.toMatchObject({ status: 403 });
  });

  test("solutions wait for the student's own deadline", async () => {
    const { course, assignment, ana, ben, view } = await sampleCourse(engine, HOMEWORK);
    await accommodate(course, assignment, ana, { due: winter("2027-02-12T12:00") }, act);
    await releaseMarks(course, assignment, act);
    expect((await view(DUE, ben)).questions[0].solution).toBeUndefined();
    expect((await view(DUE + 1, ben)).questions[0].solution).toBeDefined();
    expect(await view(DUE + 1)).toMatchObject({ state: "open" });
    expect((await view(DUE + 1)).questions[0].solution).toBeUndefined();
    const solved = studentPaper(course, ana, "hw", DUE + 1, { solutions: true });
    await expect(solved).rejects.toMatchObject({ status: 403 });
  });

  test("late work loses a share for each day begun, until an extension covers it", async () => {
    const sample = await sampleCourse(engine, `${HOMEWORK}late: { penalty: 25%, per: day }`);
    const { course, assignment, ana, submit, right, grade, view } = sample;
    const { flux, q } = await right();
    await submit({ b: `${q}` });
    const late = winter("2027-02-10T00:00");
    expect((await submit({ a: `${flux}`, b: `${q}` }, late)).parts[0].points).toBe(1);
    expect((await grade()).score).toBe(1 + 1);
    expect((await view(late)).questions[0].solution).toBeUndefined();
    expect((await view(winter("2027-02-11T23:59"))).state).toBe("late");
    expect((await view(winter("2027-02-12T00:00"))).state).toBe("closed");

    await accommodate(course, assignment, ana, { due: late }, act);
    expect((await grade()).score).toBe(3);
  });

  test("the day on which the clocks go back counts as one late day", async () => {
    const rules = "due: 2027-10-30 12:00\nlate: { penalty: 10%, per: day }";
    const { submit, right } = await sampleCourse(engine, rules);
    const reply = await submit({ a: `${(await right()).flux}` }, winter("2027-10-31T11:30"));
    expect(reply.score).toBe(1.8);
  });

  test("an exam with no opening time is never visible", async () => {
    const { course, ana, view } = await sampleCourse(engine, "kind: exam");
    await expect(view()).rejects.toMatchObject({ status: 404 });
    await expect(studentPaper(course, ana, "hw", NOW)).rejects.toMatchObject({ status: 404 });
    expect(await studentAssignments(course, ana, NOW)).toEqual([]);
  });

  test("before release, a right and a wrong exam answer look the same", async () => {
    const { course, ana, submit, right, view } = await sampleCourse(engine, EXAM);
    const replies = [await submit({ a: "1" }), await submit({ a: `${(await right()).flux}` })];
    const [wrong, correct] = replies.map(({ parts }) => ({ ...parts[0], typed: "", readAs: "" }));
    expect(correct).toEqual(wrong);
    expect(correct.verdict).toBe("saved");
    const seen = [replies, await view(DUE), await studentAssignments(course, ana, DUE)];
    expect(JSON.stringify(seen)).not.toMatch(/"(score|counted|solution|correct|wrong)"/);
  });

  test("the last readable exam answer counts, and shows after release", async () => {
    const { course, assignment, submit, right, view } = await sampleCourse(engine, EXAM);
    const { flux, q } = await right();
    for (const b of [`${q}`, "1", `${q}`]) await submit({ b });
    for (const a of [`${flux}`, "1", "oops"]) await submit({ a });
    await releaseMarks(course, assignment, act);
    expect((await view(NOW)).score).toBeUndefined();
    expect(await view(DUE)).toMatchObject({
      score: 1,
      questions: [
        { parts: [{ typed: "1", verdict: "wrong" }, { verdict: "correct" }], solution: {} },
      ],
    });
  });

  test("a timed exam shows nothing until its clock starts, and ends by that clock", async () => {
    const { course, ana, submit, view } = await sampleCourse(engine, `${EXAM}time_limit: 1 h`);
    expect(await view()).toMatchObject({ state: "ready", questions: [] });
    await expect(submit({ a: "1" })).rejects.toMatchObject({ status: 403 });
    await expect(studentPaper(course, ana, "hw", NOW)).rejects.toMatchObject({ status: 403 });

    await startClock(course, ana, "hw", NOW);
    await startClock(course, ana, "hw", NOW + 30 * MINUTE);
    expect(await view()).toMatchObject({ state: "open", ends: NOW + 60 * MINUTE });
    await expect(submit({ a: "1" }, NOW + 61 * MINUTE)).rejects.toMatchObject({ status: 403 });
  });

  test("extra time lengthens both the clock and the window", async () => {
    const { course, assignment, ana, ben, view } = await sampleCourse(
      engine,
      `${EXAM}time_limit: 60`,
    );
    await accommodate(course, assignment, ana, { extraMinutes: 30 }, act);
    for (const student of [ana, ben])
      await startClock(course, student, "hw", winter("2027-02-02T11:15"));
    expect((await view(NOW, ben)).ends).toBe(winter("2027-02-02T12:00:59.999"));
    expect(await view()).toMatchObject({ minutes: 90, ends: winter("2027-02-02T12:30:59.999") });
  });
});
