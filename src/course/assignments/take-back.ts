import { InputError } from "../../errors/input-error.js";
import { updateAssignment } from "../../store/assignments.js";
import { countUse, emptyPapers } from "../../store/unpublishing.js";
import { counted } from "../counted.js";
import type { Course } from "../course.js";
import { lockPapers } from "../papers/load-work.js";
import type { Assignment } from "./assignment.js";

// Published work can become a draft again, or be deleted, only while no student would lose anything.
// Its papers stay, emptied: if it is published again they keep their codes, and their numbers too
// unless a solution was shown.

export const TAKEN_BACK =
  "Students no longer see it. Papers that were printed stay right only if its questions do not change.";

/** Why it can no longer be taken back. Undefined if it can. */
export async function whyItStays(course: Course, { id }: Assignment): Promise<string | undefined> {
  const { answered, started, heldRows } = await countUse(course.db, id);
  if (answered > 0) return `it has answers or points of ${counted(answered, "student")}`;
  if (started > 0) return `it was started by ${counted(started, "student")}`;
  if (heldRows > 0) return `its Review holds ${counted(heldRows, "row")} of uploaded answers`;
  return undefined;
}

export async function requireUnused(
  course: Course,
  assignment: Assignment,
  stage: "draft" | "deleted",
): Promise<void> {
  const reason = await whyItStays(course, assignment);
  if (!reason) return;
  throw new InputError(
    `${assignment.title} cannot ${stage === "draft" ? "become a draft again" : "be deleted"}, as ${reason}`,
    "To stop answers, close it. To hide it and leave it out of the grades, archive it on its page in the browser.",
  );
}

/** Call it in a transaction that holds the course's lock. */
export async function takeBack(
  course: Course,
  assignment: Assignment,
  stage: "draft" | "deleted",
  now: number,
): Promise<void> {
  await lockPapers(course, assignment);
  await requireUnused(course, assignment, stage);
  await emptyPapers(course.db, assignment.id, now);
  await updateAssignment(course.db, assignment.id, {
    stage,
    releasedAt: null,
    closedAt: null,
    earlierRules: 0,
    differences: null,
  });
}
