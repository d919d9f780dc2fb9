import { getAssignment } from "../../src/course/assignments/assignment.js";
import type { Course } from "../../src/course/course.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { act } from "./sample-course.js";

/** Imports answers to the sample course's "hw", and returns what then waits in Review. */
export async function importSheet(course: Course, csv: string) {
  const assignment = await getAssignment(course, "hw");
  await importResponses(course, assignment, { file: "a.csv", bytes: Buffer.from(csv) }, {}, act);
  return reviewQueue(course, assignment);
}
