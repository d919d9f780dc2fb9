import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import { regradeOffer } from "../grades/regrade/offer.js";
import { readUserFile } from "../text-file.js";
import { assignmentSlug, readAssignmentFile } from "./assignment-file.js";
import { findAssignment, listAssignments, pinsOf, type Assignment } from "./assignment.js";
import { questionEdits, unpublishedWorth } from "./file-edits.js";
import { hashesIn, pinSlots } from "./pins.js";

/** What was published from an assignment's file. One made in the browser goes by its id. */
export async function publishedFrom(
  course: Course,
  file: string,
): Promise<{ assignment: Assignment; notices: string[] }> {
  await refuseHidden(course, file);
  const byId = await findAssignment(course, file);
  if (byId) return { assignment: byId, notices: await regradeOffer(course, byId) };

  readUserFile(file);
  const assignment = await findAssignment(course, assignmentSlug(file));
  if (assignment)
    return {
      assignment,
      notices: [
        ...(await differences(course, assignment, file)),
        ...(await regradeOffer(course, assignment)),
      ],
    };
  const known = (await listAssignments(course)).map(({ slug }) => slug).join(", ") || "nothing";
  throw new InputError(
    "this assignment has not been published, so nobody has a paper to mark",
    `Run publish or generate first, or check --data. This course has: ${known}.`,
    { file },
  );
}

/** Tells staff why a command cannot work on a draft or on archived work. */
export async function refuseHidden(course: Course, file: string): Promise<void> {
  const hidden = await findAssignment(course, assignmentSlug(file), ["draft", "archived"]);
  if (!hidden) return;
  const { title, stage } = hidden;
  if (stage === "archived")
    throw new InputError(`${title} is archived`, "Bring it back on its page in the browser.");
  throw new InputError(
    `${title} is a draft, so nobody has a paper`,
    "Publish it first: in the browser, or from its file without `draft: true`.",
    { file },
  );
}

async function differences(
  course: Course,
  assignment: Assignment,
  file: string,
): Promise<string[]> {
  const notice = `The questions of ${file} have changed since it was published. The published ones are used; gradeflux regrade applies a correction.`;

  try {
    const slots = pinSlots(readAssignmentFile(file, course.timeZone).slots);
    const pins = pinsOf(slots);
    const { edited } = await questionEdits(course, assignment, pins, {});
    const issued = hashesIn(assignment.slots);
    const isEdited = edited.length > 0 || pins.some(({ id }) => !issued.has(id));
    return [...(isEdited ? [notice] : []), ...unpublishedWorth(assignment, slots)];
  } catch (error) {
    if (error instanceof InputError) return [`${error.message}\nThe published questions are used.`];
    throw error;
  }
}
