import { expect, test } from "vitest";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { enrol } from "../../src/course/people/enrol.js";
import { lawCourse } from "../laws/law-course.js";
import { act, roster, source } from "./sample-course.js";

/** Six students, whose key is 230 V × 5 A = 1150 W. */
async function heater(kind = "homework") {
  const sample = await lawCourse("SQLite", `kind: ${kind}\nquestions: [fixed]\n`);
  await enrol(sample.course, roster("s3", "s4", "s5", "s6"), act);
  const load = async (cells: string, heading = "1a") => {
    const rows = cells.split("|").map((cell, at) => `s${at + 1},${cell}`);
    const report = await sample.sheet([`student_id,${heading}`, ...rows]);
    const verdicts = report.papers.flatMap(({ parts }) => parts.map(({ verdict }) => verdict));
    return { ...report, verdicts };
  };
  return { ...sample, load };
}

test.each(["homework", "exam"])(
  "in %s, a column in kW waits until its heading says so",
  async (kind) => {
    const { load, queue, grade } = await heater(kind);
    const held = await load("1.15|1.15|1.9");
    expect(held.verdicts).toEqual(["unreadable", "unreadable", "wrong"]);
    expect(held.notices[0]).toMatch(/^2 of the 3 numbers for 1a are 1000 times too small/);
    expect(held.review[0]).toMatchObject({
      row: 2,
      problem: expect.stringMatching(/^held: .*1000/),
    });
    expect((await queue()).groups).toMatchObject([{ first: { kind: "held" }, answers: [{}, {}] }]);
    expect((await grade()).questions[0].parts[0].mark.feedback).not.toMatch(/\d/);

    expect((await load("1.15|1.15|1.9")).changes).toEqual([]);
    expect((await load("1.15")).changes).toEqual([]);
    expect((await load("1.15|1.15|1.9", "1a (kW)")).verdicts).toEqual([
      "correct",
      "correct",
      "wrong",
    ]);
    expect((await queue()).groups).toEqual([]);
  },
);

test("a person may call the whole column wrong, which a later import respects", async () => {
  const { course, current, load, queue } = await heater();
  await load("1.15|1.15");
  const versions = (await queue()).groups[0].answers.map(({ version }) => version);
  await decide(course, await current(), versions, { points: "0", comment: "Not in W" }, act);
  expect((await load("1.15|1.15")).changes).toEqual([]);
  expect((await queue()).groups).toEqual([]);
});

test("a regrade with the right key settles it too", async () => {
  const { course, load, queue, score } = await heater();
  await load("1.15|1.15");
  const mended = source("fixed", (text) => text.replace("V * I", "V * I / 1000"));
  await applyRegrade(course, "hw", [mended], act);
  expect([await score(), (await queue()).groups]).toEqual([1, []]);
});

test("one answer of the column can be read anew, even as it stands", async () => {
  const { course, current, load, queue, grade } = await heater();
  await load("1.15|1.15");
  const [{ version }] = (await queue()).groups[0].answers;
  await decide(course, await current(), [version], { meant: "1.15" }, act);
  expect((await grade()).questions[0].parts[0].mark.verdict).toBe("wrong");
  expect((await queue()).groups[0].answers).toHaveLength(1);
});

test.each([
  ["1.15", 0],
  ["1.15|1150|1150", 0],
  ["1.15|1.15|1150|1150", 0],
  ["1.15 W|1.15 W", 0],
  ["575|575|575", 0],
  ["3924|3920|1150", 2],
  ["1.15|1.15|1.15|2|3|4", 3],
  ["575|575|575|575|575|1150", 5],
])("of %s, %i are held", async (cells, count) => {
  const { verdicts } = await (await heater()).load(cells);
  expect(verdicts.filter((verdict) => verdict === "unreadable")).toHaveLength(count);
});
