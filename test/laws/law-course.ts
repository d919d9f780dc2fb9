import { readFileSync } from "node:fs";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks, withdrawMarks } from "../../src/course/assignments/release.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { act, NOW, sampleCourse, source, winter } from "../course/sample-course.js";

export const MINUTE = 60_000;
export const EXAM = "kind: exam\nopens: 2027-02-02 09:00\ndue: 2027-02-02 12:00\n";
export const at = (clock: string) => winter(`2027-02-02T${clock}`);
export const by = (now: number) => ({ ...act, now });

/** `wall` has random givens and is worth 2 + 1. `pane` has a choice, a formula and a written part. */
export function question(id: string, edit = (text: string) => text) {
  if (id !== "pane") return source(id, edit);
  const text = readFileSync(new URL("../fixtures/server/every-part.yaml", import.meta.url), "utf8");
  return { id, file: "pane.yaml", text: edit(text) };
}

/** The sample course, with what staff do to it. Each call reads the assignment afresh. */
export async function lawCourse(engine: string, yaml = "") {
  const sample = await sampleCourse(engine, yaml, question);
  const { course, ana } = sample;
  const current = () => getAssignment(course, "hw");
  return {
    ...sample,
    current,
    score: async (student = ana) => (await sample.grade(student)).score,
    queue: async () => reviewQueue(course, await current()),
    send: (sent: object, now = NOW, student = ana) =>
      submitAnswers(course, student, "hw", { question: 1, answers: {}, ...sent }, now),
    sheet: async (lines: string[], now = NOW) =>
      importResponses(
        course,
        await current(),
        { file: "sheet.csv", bytes: Buffer.from(lines.join("\n")) },
        {},
        by(now),
      ),
    extend: async (terms: object, now: number, options = {}, student = ana) =>
      accommodate(course, await current(), student, terms, by(now), options),
    release: async (now: number) => releaseMarks(course, await current(), by(now)),
    withdraw: async (now: number) => withdrawMarks(course, await current(), by(now)),
    give: async (part: string, points: number | null) =>
      overridePoints(
        course,
        await current(),
        [{ student: ana.id, question: 1, part, points }],
        act,
      ),
  };
}
