import { expect, test } from "vitest";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { misplaced } from "../../src/course/hand-ins/sheets/misplaced-columns.js";
import { enrol, previewRoster } from "../../src/course/people/enrol.js";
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

test("a corrected reading keeps its unit when the heading later names another", async () => {
  const { course, current, load, queue } = await heater();
  await load("1.15|1.15|1.15");
  const [first, second] = (await queue()).groups[0].answers;
  await decide(course, await current(), [first.version], { meant: "1150" }, act);
  await decide(course, await current(), [second.version], { meant: "1.15" }, act);
  const { verdicts } = await load("1.15|1.15|1.15", "1a (kW)");
  expect(verdicts).toEqual(["correct", "correct", "correct"]);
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

test("one section in another unit waits, though most of the column is right", async () => {
  const { sheet } = await heater();
  const rows = ["s1,1150", "s2,1150", "s3,1150", "s4,1150", "Section B", "s5,1.15", "s6,1.15"];
  const { notices, review } = await sheet(["student_id,1a", ...rows]);
  expect(notices.at(-1)).toMatch(/^2 of the 2 numbers for 1a in the list from A7 are 1000 times/);
  expect(review.map(({ studentId }) => studentId)).toEqual(["s5", "s6"]);
});

/** Two students, and the right answers to their two parts. */
async function wall() {
  const sample = await lawCourse("SQLite", "questions: [wall]\n");
  const keys = async (student) => {
    const { a, b } = (await sample.work(student)).questions[0].variant.keys;
    return [a.answer, b.answer];
  };
  return { ...sample, one: await keys(sample.ana), two: await keys(sample.ben) };
}

test("swapped columns wait until they are put right", async () => {
  const { sheet, queue, score, one, two } = await wall();
  const rows = [`s1,${one}`, `s2,${two}`];
  const { notices, review } = await sheet(["student_id,1b,1a", ...rows]);
  expect(notices.join()).toMatch(/for 1a are right for 1b.*for 1b are right for 1a/);
  expect(review).toHaveLength(4);
  await sheet(["student_id,1a,1b", ...rows]);
  expect([await score(), (await queue()).groups]).toEqual([3, []]);
});

test("two lists that name a student in different ways both count", async () => {
  const { course, sheet, score, one } = await wall();
  await enrol(course, [{ ...roster("s1")[0], email: "a@x.edu" }], act);
  await sheet(["student_id,1a,,email,1b", `s1,${one[0]},,,`, `s2,1,,a@x.edu,${one[1]}`]);
  expect(await score()).toBe(3);
});

test.each([
  [[10, 20, 40, 50, 60, 7], "right for the student one row below"],
  [[60, 50, 40, 30, 20, 10], "right for other students"],
  [[11, 23, 34, 45, 50, 50], undefined],
])("where the keys are 10 to 60, %j is %s", (values, fault) => {
  const all = values.map((value, row) => {
    const answer = 10 * (row + 1);
    return { row, value, key: { answer, low: answer - 0.1, high: answer + 0.1 }, keys: new Map() };
  });
  const wrong = all.filter(({ value, key }) => value !== key.answer);
  expect(misplaced(all, wrong)?.fault).toBe(fault);
});

test("a roster that replaces the whole class warns of doubles, and a further section does not", async () => {
  const { course } = await lawCourse("SQLite", "questions: [fixed]\n");
  const notices = async (...ids) => (await previewRoster(course, roster(...ids), act.now)).notices;
  expect(await notices("a", "b")).toEqual([expect.stringContaining("two records")]);
  expect(await notices("s1", "s2", "a", "b")).toEqual([]);
});
