import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import { versionHash } from "../questions/versions.js";
import { readUserFile } from "../text-file.js";
import { assignmentSlug, readAssignmentFile } from "./assignment-file.js";
import { findAssignment, listAssignments, pinsOf, type Assignment } from "./assignment.js";

/** What was published from an assignment's file. One made in the browser goes by its id. */
export async function publishedFrom(
  course: Course,
  file: string,
): Promise<{ assignment: Assignment; notices: string[] }> {
  const byId = await findAssignment(course, file);
  if (byId) return { assignment: byId, notices: [] };

  readUserFile(file);
  const assignment = await findAssignment(course, assignmentSlug(file));
  if (assignment) return { assignment, notices: differences(course, assignment, file) };
  const known = (await listAssignments(course)).map(({ slug }) => slug).join(", ") || "nothing";
  throw new InputError(
    "this assignment has not been published, so nobody has a paper to mark",
    `Run publish or generate first, or check --data. This course has: ${known}.`,
    { file },
  );
}

function differences({ timeZone }: Course, { slots }: Assignment, file: string): string[] {
  const notice = `The questions of ${file} have changed since it was published. The published ones are used; gradeflux regrade applies a correction.`;
  const pinned = new Set(pinsOf(slots).map(({ hash }) => hash));
  try {
    const sources = readAssignmentFile(file, timeZone).slots.flatMap(({ from }) => from);
    return sources.every((source) => pinned.has(versionHash(source))) ? [] : [notice];
  } catch (error) {
    if (error instanceof InputError) return [`${error.message}\nThe published questions are used.`];
    throw error;
  }
}
