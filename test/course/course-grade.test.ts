import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { exportGradebook } from "../../src/course/grades/export-gradebook.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { readSchemeFile } from "../../src/course/grades/scheme/scheme-file.js";
import { schemeOf } from "../../src/course/grades/scheme/scheme.js";
import { setScheme } from "../../src/course/grades/scheme/set-scheme.js";
import { studentCourseGrade } from "../../src/course/grades/scheme/student-grade.js";
import { engines } from "../store/fresh-database.js";
import { act, draft, NOW, sampleCourse, source, winter } from "./sample-course.js";

const PAST = "due: 2027-02-01";
const category = (name: string, weight: number, dropLowest = 0) => ({ name, weight, dropLowest });
const SCHEME = [category("Homework", 30, 1), category("Exams", 70)];

async function gradedCourse(engine = "SQLite") {
  const sample = await sampleCourse(engine, "kind: practice");
  const { course, ana, ben } = sample;

  /** Publishes it, and gives each of the two students this percentage, or nothing. */
  async function add(slug: string, rules: string, percents: number[] = [], points = 30) {
    const yaml = `questions: [{ question: wall, points: ${points} }]\n${rules}`;
    const { assignment, notices } = await publish(course, draft(yaml, source, slug), act);
    const given = percents.flatMap((percent, index) =>
      Object.entries({ a: 2 / 3, b: 1 / 3 }).map(([part, share]) => ({
        ...{ student: [ana, ben][index].id, question: 1, part },
        points: (points * share * percent) / 100,
      })),
    );
    if (given.length > 0) await overridePoints(course, assignment, given, act);
    return notices;
  }
  const exported = (format = "csv" as const) => exportGradebook(course, { format }, NOW);
  return {
    ...{ ...sample, add, exported },
    column: async () =>
      Buffer.from((await exported()).bytes)
        .toString()
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(",").at(-1)),
    terms: async (slug: string, terms: object) =>
      accommodate(course, await getAssignment(course, slug), ben, terms, act),
  };
}

test.each(engines)("assignments count alike in weighted categories, on %s", async (engine) => {
  const { course, add, column } = await gradedCourse(engine);
  await add("one", PAST, [50, 100]);
  await add("two", PAST, [80], 300);
  await add("three", `${PAST}\ncategory: homework`, [100], 3);
  await add("later", "due: 2027-03-01", [10, 10]);
  await add("unpublished", `${PAST}\ndraft: true`);
  await add("exam", "kind: exam", [60]);
  expect((await column())[0]).not.toBe("course_percent");
  await setScheme(course, SCHEME, act);
  // 0.3 × (80 + 100)/2 + 0.7 × 60, and 0.3 × (100 + 0)/2 + 0.7 × 0.
  expect(await column()).toEqual(["course_percent", "69", "15"]);
});

test("excused work, an extension and an exam that nobody has sat are left out", async () => {
  const { course, add, column, terms } = await gradedCourse();
  await add("one", PAST, [50, 40]);
  await add("two", PAST, [80]);
  await add("three", PAST, [20]);
  await add("exam", "kind: exam");
  await terms("two", { excused: true });
  await terms("three", { due: winter("2027-02-09T12:00") });
  await setScheme(course, SCHEME, act);
  // The second has one left, which is not dropped.
  expect(await column()).toEqual(["course_percent", "65", "40"]);
});

test("a student's own grade holds nothing that is not released", async () => {
  const { course, add, ana } = await gradedCourse();
  await add("one", PAST, [50]);
  await add("online", `kind: exam\nopens: 2027-01-30\n${PAST}`, [90]);
  await add("paper", "kind: exam", [70]);
  await setScheme(course, SCHEME, act);
  const own = await studentCourseGrade(course, ana, NOW);
  expect(own?.percent).toBe(50);
  expect(own?.categories[1].entries).toMatchObject([{ id: "online", leftOut: "unreleased" }]);
  expect(JSON.stringify(own)).not.toContain("90");
  expect((await studentCourseGrade(course, ana, NOW, { forStaff: true }))?.percent).toBe(71);

  await releaseMarks(course, await getAssignment(course, "online"), act);
  expect((await studentCourseGrade(course, ana, NOW))?.percent).toBe(78);
});

test("odd weights, an unknown category and too many drops are all said", async () => {
  const { course, add, column, exported } = await gradedCourse();
  await add("one", PAST, [100]);
  await add("exam", "kind: exam", [50]);
  await setScheme(course, [category("Homework", 20, 2), category("Exams", 60)], act);
  expect((await add("lab", `${PAST}\ncategory: Labs`, [0])).join()).toContain("Labs, is not in");
  expect((await exported()).notices.slice(0, 3)).toEqual([
    "The weights add up to 80%, not 100%. They count in proportion: Homework 25%, Exams 75%.",
    expect.stringContaining("its category, Labs, is not in the grading scheme"),
    expect.stringContaining("Homework drops its lowest 2, but has only 1"),
  ]);
  expect((await column())[1]).toBe("62.5");
});

test("a file that has not changed undoes nothing that was set in the browser", async () => {
  const { course } = await gradedCourse();
  const edited = [category("Exams", 100)];
  await setScheme(course, SCHEME, act, { fromFile: {} });
  await setScheme(course, edited, act);
  expect((await setScheme(course, SCHEME, act, { fromFile: {} })).notices[0]).toMatch(/^Kept/);
  expect(await schemeOf(course)).toEqual(edited);
  const newer = [category("Homework", 100)];
  expect((await setScheme(course, newer, act, { fromFile: {} })).notices[0]).toMatch(/replaces/);
  expect(await schemeOf(course)).toEqual(newer);
});

function read(categories: string) {
  const folder = mkdtempSync(join(tmpdir(), "scheme-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "grading.yaml"), `categories: { ${categories} }`);
  return readSchemeFile(join(folder, "grading.yaml"));
}

test.each([
  ["30%", "70 %"],
  ["30", "70"],
  ["0.3", "0.7"],
])("weights may be written %s and %s", (one, other) => {
  expect(read(`Homework: { weight: ${one}, drop_lowest: 1 }, Exams: { weight: ${other} }`)).toEqual(
    SCHEME,
  );
});

test.each([
  ["", "there is no category"],
  ["A: { weight: lots }", "not between 0% and 100%"],
  ["A: { weight: -5% }", "not between 0% and 100%"],
  ["A: { weight: 0% }", "every weight is 0%"],
  ["A: { weight: 50% }, a: { weight: 50% }", "twice"],
  ["A: { weight: 100%, drop_lowest: 1.5 }", "drop_lowest"],
  ["A: { weight: 100%, drop: 1 }", "drop"],
])("a scheme of { %s } is refused", (categories, message) => {
  expect(() => read(categories)).toThrow(message);
});
