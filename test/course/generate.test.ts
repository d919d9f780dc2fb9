import { createWriteStream, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { generate } from "../../src/course/papers/generate/generate.js";
import { writeWhole } from "../../src/course/papers/generate/staged-folder.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { renderPdf, writePrintFile } from "../../src/document/pdf/render.js";
import { freshFolder } from "../store/fresh-database.js";
import { act, NOW, roster, sampleCourse } from "./sample-course.js";

const files = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.includes("."))
    .sort();
const rows = (file: string) =>
  parse<Record<string, string>>(readFileSync(file), { bom: true, columns: true });

test("it writes papers, a print file, solutions, the key and a response sheet", async () => {
  const { course, assignment, right } = await sampleCourse("SQLite", "questions: [wall, fixed]");
  const out = freshFolder();
  await generate(course, assignment, out, { solutions: true });
  expect(files(out)).toEqual([
    ...["all.pdf", "key.csv", "papers/s1.pdf", "papers/s2.pdf", "responses.csv"],
    ...["solutions/s1.pdf", "solutions/s2.pdf"],
  ]);
  const key = rows(join(out, "key.csv"));
  expect(key).toHaveLength(6);
  expect(Number(key[1].answer)).toBeCloseTo((await right()).q);
  expect(key[2]).toMatchObject({
    student_id: "s1",
    question: "2",
    part: "a",
    unit: "W",
    points: "1",
  });
  expect([key[2].answer, key[2].low, key[2].high].map((cell) => Math.round(Number(cell)))).toEqual([
    1150, 1127, 1173,
  ]);
  expect(rows(join(out, "responses.csv"))[1]).toEqual({
    student_id: "s2",
    name: "Student s2",
    "1a": "",
    "1b": "",
    "2a": "",
  });
});

test("each file has the bytes that the server would send, whichever thread set it", async () => {
  const { course, assignment } = await sampleCourse("SQLite", "due: 2027-02-08 23:59");
  await enrol(course, roster(...Array.from({ length: 85 }, (_, n) => `t${n}`)), act);
  const out = freshFolder();
  await generate(course, assignment, out);
  const papers = [];
  for (const student of await listStudents(course)) {
    const paper = await studentPaper(course, student, "hw", NOW);
    papers.push(paper);
    const served = await renderPdf(paper);
    expect(served.equals(readFileSync(join(out, "papers", `${student.studentId}.pdf`)))).toBe(true);
  }
  await writePrintFile(papers, createWriteStream(join(out, "one-thread.pdf")));
  const [several, one] = ["all.pdf", "one-thread.pdf"].map((name) => readFileSync(join(out, name)));
  expect(several.equals(one)).toBe(true);
});

test("the separate papers can be had without the print file", async () => {
  const { course, assignment } = await sampleCourse("SQLite");
  const out = freshFolder();
  await generate(course, assignment, out, { only: "papers" });
  expect(files(out)).toEqual(["key.csv", "papers/s1.pdf", "papers/s2.pdf", "responses.csv"]);
});

test("sections get print files with safe names, and spares are in the key", async () => {
  const { course, republish } = await sampleCourse("SQLite");
  const students = roster("s1", "s2").map((entry, n) => ({ ...entry, section: ["../A", "/a"][n] }));
  const { assignment } = await republish("", { roster: students, spares: 1 });
  const out = freshFolder();
  await generate(course, assignment, out, { only: "all", bySection: true });
  expect(files(out).filter((name) => name.endsWith(".pdf"))).toEqual([
    ...["all.pdf", "sections/section-A.pdf", "sections/section-a-2.pdf", "sections/spares.pdf"],
  ]);
  expect(rows(join(out, "key.csv")).at(-1)).toMatchObject({ student_id: "", name: "Spare 1" });
});

test("a response sheet with answers in it is not overwritten", async () => {
  const { course, assignment } = await sampleCourse("SQLite");
  const out = freshFolder();
  await generate(course, assignment, out, { only: "all" });
  expect((await generate(course, assignment, out, { only: "all" })).notices).toEqual([]);
  const filled = "student_id,name,1a,1b\ns1,Student s1,12,\n";
  writeFileSync(join(out, "responses.csv"), filled);
  await generate(course, assignment, out, { only: "all" });
  expect(readFileSync(join(out, "responses.csv"), "utf8")).toBe(filled);
  expect(rows(join(out, "responses-blank.csv"))).toHaveLength(2);
});

test("a failure leaves the folder as it was", async () => {
  const out = freshFolder();
  writeFileSync(join(out, "key.csv"), "old");
  const failing = async (folder: string) => {
    writeFileSync(join(folder, "key.csv"), "new");
    throw new Error("no luck");
  };
  await expect(writeWhole(out, failing)).rejects.toThrow("no luck");
  await expect(writeWhole(join(out, "new"), failing)).rejects.toThrow("no luck");

  const { course, assignment } = await sampleCourse("SQLite");
  mkdirSync(join(out, "all.pdf"));
  await expect(generate(course, assignment, out)).rejects.toThrow("in the way");
  expect(readdirSync(out).sort()).toEqual(["all.pdf", "key.csv"]);
  expect(readFileSync(join(out, "key.csv"), "utf8")).toBe("old");
});
