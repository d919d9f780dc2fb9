import { expect, test } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { exportGradebook } from "../../src/course/grades/export-gradebook.js";
import { act } from "../course/sample-course.js";
import { sampleClass } from "./sample-class.js";

test("the gradebook tells zero, excused and ungraded apart, and warns of unmarked answers", async () => {
  const { course, assignment, ben, grade } = await sampleClass("SQLite");
  await grade(["student_id,1a,1b", "001,1,?"]);
  await accommodate(course, assignment, ben, { excused: true }, act);
  const { bytes, notices } = await exportGradebook(course, { format: "csv" });
  expect(bytes.toString().split("\n").slice(1, 4)).toEqual([
    "001,Ana Sample,ana@example.edu,,0",
    "002,Ben Sample,ben@example.edu,,excused",
    "003,Cy Sample,cy@example.edu,,",
  ]);
  expect(notices).toEqual([expect.stringContaining("wait for a person (1)")]);
  await expect(exportGradebook(course, { format: "csv", assignments: ["quiz"] })).rejects.toThrow(
    /Choose from hw/,
  );
});
