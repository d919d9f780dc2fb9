import { describe, expect, test } from "vitest";
import { enterAnswer, openPaper } from "../../src/course/hand-ins/entry/paper-entry.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { act } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { sampleClass } from "./sample-class.js";

describe.each(engines)("entering a paper on %s", (engine) => {
  async function desk() {
    const sample = await sampleClass(engine, "kind: exam\nquestions: [wall, essay]");
    const { course, assignment, ana } = sample;
    const open = (code = ana.code) => openPaper(course, assignment, code);
    const enter = (seen, index, typed) =>
      enterAnswer(
        course,
        assignment,
        { ...seen.parts[index], code: seen.code, typed: `${typed}` },
        act,
      );
    return { ...sample, open, enter };
  }

  test("a code or an id opens the paper, with the student's own key", async () => {
    const { ana, open } = await desk();
    const paper = await open(ana.code.replace("-", "").toLowerCase());
    expect(paper).toMatchObject({ student: { id: ana.id }, score: null, max: 7 });
    expect(paper.parts[0]).toMatchObject({
      label: "1a",
      key: `${ana.flux}\u00A0W/m²`,
      entered: "",
    });
    expect(await open("001")).toEqual(paper);
    await expect(open("ZZ")).rejects.toMatchObject({ status: 404 });
  });

  test("a part is marked at once, and later parts carry from it in whatever order they come", async () => {
    const { ana, open, enter } = await desk();
    const paper = await enter(await enter(await open(), 1, ana.q * 3), 0, ana.flux * 3);
    expect(paper.parts.map(({ verdict }) => verdict)).toEqual(["wrong", "carried", "blank"]);
    await expect(enter(paper, 2, 5)).rejects.toThrow(/from 0 to 4/);
    expect((await enter(paper, 2, "2,5")).score).toBe(4.5);
  });

  test("a paper that was entered for the wrong student and cleared again leaves no grade", async () => {
    const { course, assignment, open, enter } = await desk();
    const entered = await enter(await open(), 0, 7);
    expect(entered.score).toBe(0);
    expect((await enter(entered, 0, "")).score).toBeNull();
    const { groups, missing } = await reviewQueue(course, assignment);
    expect([groups, missing[0].studentId]).toEqual([[], "001"]);
  });

  test("two TAs can share a paper, but not overwrite each other", async () => {
    const { ana, open, enter } = await desk();
    const seen = await open();
    const results = await Promise.allSettled([
      enter(seen, 0, 1),
      enter(seen, 0, 2),
      enter(seen, 1, ana.q),
    ]);
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: { status: 409 } },
    ]);
    const winner = results[0].status === "fulfilled" ? "1" : "2";
    expect((await open()).parts.map(({ entered }) => entered)).toEqual([winner, `${ana.q}`, ""]);
  });

  test("the same sheet again does not undo an entry made since", async () => {
    const { ana, open, enter, grade, scores } = await desk();
    await grade(["student_id,1a,1b", "001,7,"]);
    await enter(await enter(await open(), 0, ana.flux), 1, ana.q);
    expect((await grade(["student_id,1a,1b", "001,7,"])).report.changes).toEqual([]);
    expect((await scores())[0]).toBe(3);
  });
});
