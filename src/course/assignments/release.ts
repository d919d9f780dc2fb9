import { updateAssignment } from "../../store/assignments.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import type { Assignment } from "./assignment.js";

/** Lets students see an exam's marks, each once their own time is up. `false` hides them again. */
export async function releaseMarks(
  outer: Course,
  assignment: Assignment,
  act: Act,
  released = true,
): Promise<Assignment> {
  if (released === (assignment.releasedAt !== null)) return assignment;
  return inTransaction(outer, async (course) => {
    const releasedAt = released ? act.now : null;
    await updateAssignment(course.db, assignment.id, { releasedAt });
    const summary = `${released ? "Released" : "Withdrew"} the marks of ${assignment.title}.`;
    await audit(course, act, [{ action: "release", summary, assignment: assignment.id }]);
    return { ...assignment, releasedAt };
  });
}
