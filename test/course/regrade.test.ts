import { describe, expect, test } from "vitest";
import { saveSubmissions } from "../../src/course/answering/submission.js";
import { auditLog } from "../../src/course/audit.js";
import { studentHistory } from "../../src/course/grades/history.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { applyRegrade, previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { recorded, type Recording } from "../../src/course/hand-ins/record.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import { engines } from "../store/fresh-database.js";
import { act, NOW, sampleCourse, source } from "./sample-course.js";

const edit = (from: string, to: string) => (id: string) =>
  source(id, (text) => text.replace(from, to));
const faulty = edit("flux * A", "2 * flux * A");
const corrected = [source("wall")];

/** The key is twice too large. Ana is right, and Ben happens to agree with the key. */
async function misgraded(engine: string) {
  const sample = await sampleCourse(engine, "", faulty);
  const { submit, right, ben } = sample;
  await submit({ b: `${(await right()).q}` });
  await submit({ b: `${(await right(ben)).q * 2}` }, NOW, ben);
  const scores = async () => [(await sample.grade()).score, (await sample.grade(ben)).score];
  return { ...sample, scores };
}

async function recording(engine: string, find = source) {
  const sample = await sampleCourse(engine, "", find);
  async function record(given: Omit<Recording, "source">) {
    const [work] = (await sample.work()).questions;
    const submission = recorded(sample.assignment, work, { source: "sheet", ...given }, act);
    await saveSubmissions(sample.course, submission ? [submission] : []);
    return submission;
  }
  return { ...sample, record };
}

describe.each(engines)("regrading on %s", (engine) => {
  test("a preview says whose grade moves and why, and changes nothing", async () => {
    const { course, scores } = await misgraded(engine);
    const { edited, moves } = await previewRegrade(course, "hw", corrected);
    expect(edited).toEqual(["wall"]);
    expect(moves).toMatchObject([
      { after: { score: 1 }, parts: [{ why: expect.stringMatching(/^wrong → correct; the key/) }] },
      { after: { score: 0 }, parts: [{ part: "b", before: 1, after: 0 }] },
    ]);
    expect(await scores()).toEqual([0, 1]);
  });

  test("applying it keeps the givens, is audited, and is safe to repeat", async () => {
    const { course, scores, right, ana, submit } = await misgraded(engine);
    const before = await right();
    await applyRegrade(course, "hw", corrected, act);
    expect(await scores()).toEqual([1, 0]);
    expect(await right()).toEqual(before);
    expect((await submit({ b: `${before.q * 1.01}` })).parts[1].verdict).toBe("correct");
    expect(await auditLog(course, { student: ana.id })).toMatchObject([
      { author: act.author, reason: act.reason, summary: expect.stringContaining("0/3 → 1/3") },
    ]);
    expect(await applyRegrade(course, "hw", corrected, act)).toMatchObject({
      edited: [],
      moves: [],
    });
  });

  test("points that are kept stay through later regrades", async () => {
    const { course, scores } = await misgraded(engine);
    await applyRegrade(course, "hw", corrected, act, { keepPoints: true });
    expect(await scores()).toEqual([1, 1]);
    expect((await previewRegrade(course, "hw", corrected)).moves).toEqual([]);
  });

  test("an override survives a regrade, and can be lifted", async () => {
    const { course, assignment, scores, ana } = await misgraded(engine);
    const give = (points: number | null, by = act) =>
      overridePoints(course, assignment, [{ student: ana.id, question: 1, part: "b", points }], by);
    await expect(give(1.5)).rejects.toThrow("from 0 to 1");
    await expect(give(1, { ...act, reason: " " })).rejects.toThrow("needs a reason");
    await give(0.25);
    await applyRegrade(course, "hw", corrected, act);
    expect(await scores()).toEqual([0.25, 0]);
    await give(null);
    expect(await scores()).toEqual([1, 0]);
  });

  test("other givens need a reissue, which keeps the old answers in the history", async () => {
    const { course, scores, right, ana } = await misgraded(engine);
    const larger = [edit("from: 11, to: 29", "from: 31, to: 49")("wall")];
    expect((await previewRegrade(course, "hw", larger)).needReissue).toEqual(["wall"]);
    await expect(applyRegrade(course, "hw", larger, act)).rejects.toThrow("givens have changed");

    expect(await scores()).toEqual([0, 1]);
    expect((await right()).A).toBeLessThan(30);

    await applyRegrade(course, "hw", larger, act, { reissue: true });
    expect((await right()).A).toBeGreaterThan(30);
    expect((await studentHistory(course, ana))[0].answers).toMatchObject([{ replaced: true }]);
  });

  test("a TA's reading survives a new import and a regrade, until the text changes", async () => {
    const { course, record, right, grade } = await recording(engine, faulty);
    await record({ typed: { a: "1", b: "see overleaf" } });
    await record({ typed: {}, corrected: { b: `${(await right()).q}` } });
    expect(await record({ typed: { a: "1", b: "see overleaf" } })).toBeUndefined();
    await record({ typed: { a: "2", b: "see overleaf" } });
    await applyRegrade(course, "hw", corrected, act);
    expect((await grade()).score).toBe(1);
    await record({ typed: { b: "3" } });
    expect((await grade()).score).toBe(0);
  });

  test("parts from different files are each read as their own file wrote them", async () => {
    const { course, record, grade } = await recording(engine, faulty);
    await record({ typed: { a: "1,234" }, decimalMark: ",", bareUnits: { a: "kW/m^2" } });
    await record({ typed: { b: "1,234" }, decimalMark: "." });
    await applyRegrade(course, "hw", corrected, act);
    const values = (await grade()).questions[0].parts.map(({ mark }) => mark?.value);
    expect(values).toEqual([expect.closeTo(1234), 1234]);
  });

  test("a feedback paper shows a header's unit, and a verdict that fits points given by hand", async () => {
    const { course, assignment, ana, record, work } = await recording(engine);
    await record({ typed: { a: "", b: "2.1" }, bareUnits: { b: "kW" } });
    await overridePoints(
      course,
      assignment,
      [{ student: ana.id, question: 1, part: "a", points: 2 }],
      act,
    );
    expect(
      paperOf(course, assignment, await work(), { marks: true }).questions[0].marks,
    ).toMatchObject([
      {
        verdict: "correct",
        points: 2,
        feedback: `Points set by the teaching staff: ${act.reason}`,
      },
      { typed: expect.stringMatching(/^2.1\skW/) },
    ]);
  });

  test("a blank on a sheet does not hide an answer given online", async () => {
    const { record, submit, right, grade } = await recording(engine);
    await submit({ a: `${(await right()).flux}` });
    await record({ typed: { a: "", b: "1" } });
    expect((await grade()).score).toBe(2);
  });
});
