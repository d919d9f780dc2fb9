import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAssignment } from "../../src/course/assignments/assignment-file.js";
import { paperCode, readPaperCode } from "../../src/course/papers/paper-code.js";
import { YamlFile } from "../../src/question/read/yaml-file.js";
import { draft, source } from "./sample-course.js";

test.each([
  ["due: 2027-03-27 23:59", "2027-03-27T22:59:00.000Z"],
  ["due: 2027-03-28 23:59", "2027-03-28T21:59:00.000Z"],
  ["due: 2027-03-28", "2027-03-28T21:59:59.999Z"],
  ["opens: 2027-03-28", "2027-03-27T23:00:00.000Z"],
  ["due: 2027-10-31 02:30", "2027-10-31T01:30:00.000Z"],
  ["opens: 2027-10-31 2:30", "2027-10-31T00:30:00.000Z"],
  ["due: 2027-02-08T12:00:30-05:00", "2027-02-08T17:00:30.000Z"],
  ["due: 2027-02-08 24:00", "2027-02-08T23:00:00.000Z"],
])("in Berlin, %s is %s", (line, instant) => {
  const { due, opens } = draft(line).rules;
  expect(new Date(due ?? opens!).toISOString()).toBe(instant);
});

test.each([
  ["due: 2027-03-28 02:30", /hw.yaml:3:6 .*does not exist in Europe\/Berlin/],
  ["due: 2027-02-30 10:00", /hw.yaml:3:6 .*not a date/],
  ["due: 02/08/2027", /Write it as 2027-02-08 23:59/],
  ["opens: 2027-02-09\ndue: 2027-02-08", /hw.yaml:4:6 .*not after/],
  ["due: 2027-02-09\ncloses: 2027-02-08", /`closes` is before `due`/],
  ["late: { penalty: 10% }", /without a `due`/],
  ["due: 2027-02-09\nlate: { penalty: 10 }", /Write it as 10%/],
  ["time_limit: soon", /90 min/],
  ["attempts: 0", /hw.yaml:3:11/],
  ["atempts: 3", /hw.yaml:3:1 .*atempts/],
  ["solutions: after_answer", /only practice/],
  ["questions: []", /hw.yaml:2/],
  ["questions:\n  - wall\n  - nothing", /hw.yaml:4:5 .*nothing: there is no such question/],
  ["questions: [{ pick: 3, from: [wall, fixed] }]", /cannot pick 3 from 2/],
])("%j is refused at its place", (text, message) => {
  expect(() => draft(text)).toThrow(message);
});

test("the manual's examples are valid assignments", () => {
  const manual = readFileSync(new URL("../../docs/assignments.md", import.meta.url), "utf8");
  const kinds = [...manual.matchAll(/```yaml\n(.*?)```/gs)].map(
    ([, text]) => readAssignment("hw", new YamlFile("hw", text), "UTC", () => source("wall")).kind,
  );
  expect(kinds).toEqual(["homework", "exam", "exam"]);
});

test("a paper code with one wrong character, or two swapped, is never accepted", () => {
  const place = fc.constantFrom(0, 1, 2, 4, 5, 6);
  const character = fc.constantFrom(..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  const random = fc.uint8Array({ minLength: 8, maxLength: 8 });
  const property = fc.property(random, place, place, character, (bytes, i, j, other) => {
    const code = paperCode(bytes);
    expect(readPaperCode(` ${code.replace("-", "").toLowerCase()}`)).toBe(code);
    const changed = [...code].with(i, other).join("");
    const swapped = [...code].with(i, code[j]).with(j, code[i]).join("");
    for (const typed of [changed, swapped]) {
      expect(readPaperCode(typed)).toBe(typed === code ? code : undefined);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
