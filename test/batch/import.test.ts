import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { assignRows } from "../../src/course/hand-ins/sheets/settle-rows.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { REPORT_FILES } from "../../src/course/hand-ins/sheets/report-files.js";
import { csvText } from "../../src/exchange/sheets/write-csv.js";
import { act, NOW } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { sampleClass, source } from "./sample-class.js";

const HEADER = "student_id,1a,1b";

describe.each(engines)("marking a sheet on %s", (engine) => {
  test("each part has a verdict, and blank is not zero", async () => {
    const { ana, ben, grade, scores } = await sampleClass(engine);
    const { grades, marks, review } = await grade([
      HEADER,
      `1,${ana.flux / 2},${ana.q / 2}`,
      `002,,${ben.q / 1000} kW`,
    ]);
    expect(grades).toEqual([
      { student_id: "001", name: "Ana Sample", score: "2", max: "3", "1a": "0", "1b": "2" },
      { student_id: "002", name: "Ben Sample", score: "2", max: "3", "1a": "", "1b": "2" },
      { student_id: "003", name: "Cy Sample", score: "", max: "3", "1a": "", "1b": "" },
    ]);
    expect(marks.map(({ verdict }) => verdict)).toEqual(["wrong", "carried", "blank", "correct"]);
    expect(marks[0].note).toContain("You doubled the thickness.");
    expect(review).toMatchObject([
      { row: "", student_id: "003", problem: expect.stringContaining("no row") },
    ]);
    expect(await scores()).toEqual([2, 2, null]);
  });

  test("strangers, duplicates, empty rows and unreadable cells go to review with their rows", async () => {
    const { ana, grade } = await sampleClass(engine);
    const { grades, review } = await grade([
      "Homework",
      HEADER,
      "001,5,5",
      "999,7,8",
      "",
      `001,${ana.flux},3 kg`,
      "002,,",
      "003,1,2",
    ]);
    expect(grades.map(({ score }) => score)).toEqual(["1", "", "0"]);
    expect(
      review.map(({ row, student_id, part, typed, problem }) => [
        row,
        student_id,
        part,
        typed,
        problem.split(":")[0],
      ]),
    ).toEqual([
      ["3", "001", "", "1a: 5 | 1b: 5", "duplicate"],
      ["4", "999", "", "1a: 7 | 1b: 8", "unknown student"],
      ["6", "001", "b", "3 kg", "unreadable"],
      ["7", "002", "", "", "blank"],
    ]);
  });

  test.each(["2026-01-02", "2-Jan", "Jan-02", "1/2/2026", "02.01.2026", "02. Jan"])(
    "%s is no answer, but a date",
    async (date) => {
      const { review } = await (await sampleClass(engine)).grade([HEADER, `001,${date},`]);
      expect(review[0]).toMatchObject({ typed: date, problem: expect.stringContaining("a date") });
    },
  );

  test("a dry run reports the same, and records nothing", async () => {
    const { ana, grade, rowCounts } = await sampleClass(engine, "questions: [wall, essay]");
    const lines = [`${HEADER},2a`, `001,${ana.flux},x,3`, "999,1,2,3"];
    const before = await rowCounts();
    const preview = await grade(lines, { dryRun: true });
    expect(await rowCounts()).toEqual(before);
    expect(await grade(lines)).toEqual(preview);
  });

  test("the same file again changes nothing; a corrected one adds what differs, even if lower", async () => {
    const { ana, ben, grade, rowCounts, scores } = await sampleClass(
      engine,
      "questions: [wall, essay]",
    );
    const lines = (q) => [
      `${HEADER},2a`,
      `001,${ana.flux},${q},3`,
      `002,${ben.flux},${ben.q},4`,
      "999,1,2,3",
    ];
    await grade(lines(ana.q));
    const [submissions, ...others] = await rowCounts();
    expect((await grade(lines(ana.q))).report.changes).toEqual([]);
    expect(await rowCounts()).toEqual([submissions, ...others]);

    expect((await grade(lines(1))).report.changes).toMatchObject([
      { student: { id: ana.id }, before: 6, after: 4 },
    ]);
    expect((await rowCounts()).slice(0, 3)).toEqual([submissions + 1, ...others.slice(0, 2)]);
    expect(await scores()).toEqual([4, 7, null]);
  });

  test("a blank clears a sheet's own answer, but not another TA's rows or columns", async () => {
    const { ana, ben, grade, scores } = await sampleClass(engine);
    await grade([HEADER, `001,${ana.flux},`, `002,${ben.flux},`]);
    await grade([HEADER, `001,,${ana.q}`, `002,,${ben.q}`]);
    expect(await scores()).toEqual([3, 3, null]);
    await grade([HEADER, `001,${ana.flux},`, "002,,"]);
    expect(await scores()).toEqual([1, 3, null]);
  });

  test("a written part's cell holds points, and leaves online answers alone", async () => {
    const { course, ana, grade } = await sampleClass(engine, "questions: [wall, essay]");
    await submitAnswers(course, ana, "hw", { question: 1, answers: { a: `${ana.flux}` } }, NOW);
    const { grades, review } = await grade([
      "student_id;1a;1b;2a",
      "001;;;2,5",
      "002;;;5",
      "003;;;0",
    ]);
    expect(grades.map(({ score }) => score)).toEqual(["3.5", "0", "0"]);
    expect(grades.map((row) => row["2a"])).toEqual(["2.5", "", "0"]);
    expect(review).toMatchObject([
      { row: "3", typed: "5", problem: expect.stringContaining("from 0 to 4") },
    ]);
  });

  test("the file's decimal mark and header units hold through a regrade", async () => {
    const { course, ana, grade, scores } = await sampleClass(engine);
    await grade([
      "student_id;1a;1b (kW)",
      `001;${ana.flux},0;${(ana.q / 1000).toFixed(3).replace(".", ",")}`,
    ]);
    const wall = source("wall");
    await applyRegrade(
      course,
      "hw",
      [{ ...wall, text: wall.text.replace("points: 2", "points: 5") }],
      act,
    );
    expect(await scores()).toEqual([6, null, null]);
  });

  test("a later file with decimal points does not change how earlier commas were read", async () => {
    const { ana, grade, scores } = await sampleClass(engine);
    await grade([
      "student_id;1b (kW)",
      `001;${(ana.q / 1000).toFixed(3).replace(".", ",")}`,
      "002;1,5",
    ]);
    await grade(["student_id;1a", `001;${ana.flux}.0`]);
    expect((await scores())[0]).toBe(3);
  });

  test("timestamps pick the last row that came in time, and feed the late policy", async () => {
    const rules =
      "questions: [wall]\ndue: 2027-02-08 12:00\ncloses: 2027-02-10 12:00\nlate: { penalty: 50% }";
    const { ana, ben, grade } = await sampleClass(engine, rules);
    const lines = [
      "Timestamp,Email Address,1a",
      `2027-02-08 11:00,${ana.email},${ana.flux}`,
      `2027-02-08 10:00,${ana.email},1`,
      `2027-02-11 10:00,${ana.email},2`,
      `2027-02-08 11:30:00 +0000,${ben.email},${ben.flux}`,
    ];
    expect((await grade(lines)).grades.map(({ score }) => score)).toEqual(["1", "0.5", ""]);
    expect((await grade(lines, { keep: "first" })).marks[0].typed).toBe("1");
  });

  test("a row for each answer reads like a row for each student, so marks.csv reads back", async () => {
    const { ana, grade } = await sampleClass(engine, "questions: [wall, essay]");
    const { marks } = await grade([`${HEADER} (kW),2a`, `001,${ana.flux},-3,2`, "002,-3 kW,,"]);
    const lines = [Object.keys(marks[0]), ...marks.map(Object.values)].map((cells) =>
      cells.map((cell) => `"${cell}"`).join(),
    );
    const again = await grade(lines);
    expect(again.report).toMatchObject({ shape: "long", changes: [] });
    expect(again.marks).toEqual(marks);
  });

  test("a paper's code finds its student, and a spare's ties it to one", async () => {
    const { ana, spare, grade, scores } = await sampleClass(engine);
    const lines = [
      "paper_code,student_id,1a,1b",
      `${ana.code.toLowerCase()},,${ana.flux},`,
      `${spare.code},002,${spare.flux},${spare.q}`,
      `${spare.code},003,1,1`,
    ];
    expect((await grade(lines)).review[0]).toMatchObject({
      row: "4",
      problem: expect.stringContaining("Ben Sample"),
    });
    expect(await scores()).toEqual([1, 3, null]);
    expect((await grade(lines)).report.changes).toEqual([]);
  });

  test("a spare's code that was left out at first can be added", async () => {
    const { course, assignment, spare, grade, scores } = await sampleClass(engine);
    const answers = `${spare.flux},${spare.q}`;
    await grade(["student_id,1a,1b", `002,${answers}`]);
    const again = ["paper_code,student_id,1a,1b", `${spare.code},002,${answers}`];
    expect((await grade(again)).review[0].problem).toContain("give this row to them in Review");
    const [{ id, suggestions }] = (await reviewQueue(course, assignment)).rows;
    await assignRows(course, assignment, id, suggestions[0], act);
    expect(await scores()).toEqual([null, 3, null]);
    expect((await grade(again)).report.changes).toEqual([]);
  });

  test("a failure half way records nothing", async () => {
    const { grade, rowCounts } = await sampleClass(engine);
    const before = await rowCounts();
    const onProgress = () => {
      throw new Error("interrupted");
    };
    await expect(grade([HEADER, "001,1,2"], { onProgress })).rejects.toThrow("interrupted");
    expect(await rowCounts()).toEqual(before);
  });
});

test("the manual's two sheets say the same", async () => {
  const manual = readFileSync(new URL("../../docs/spreadsheets.md", import.meta.url), "utf8");
  const { grade } = await sampleClass("SQLite", "questions: [wall, essay]");
  const sheets = [...manual.matchAll(/```csv\n(.*?)```/gs)];
  expect(sheets).toHaveLength(2);
  for (const [, text] of sheets) {
    const { marks } = await grade([text], { dryRun: true });
    expect(marks.map(({ read_as }) => read_as.replaceAll(/\s/g, " "))).toEqual([
      "200 W/m²",
      "3.4 kW = 3400 W",
      "2.5 of 4 points",
    ]);
  }
});

test("review.csv can be corrected and graded", async () => {
  const { ana, grade, scores } = await sampleClass("SQLite");
  const { report } = await grade([HEADER, `001,smudged,${ana.q}`]);
  await grade([csvText(REPORT_FILES["review.csv"](report)).replace(",smudged,", `,${ana.flux},`)]);
  expect(await scores()).toEqual([3, null, null]);
});
