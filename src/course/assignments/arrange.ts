import { updateAssignment, updatePositions } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { deleteTies } from "../../store/unpublishing.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { ANY_STAGE, getAssignment, listAssignments, type Stage } from "./assignment.js";
import { takeBack } from "./take-back.js";

/** The stages whose assignments staff see in one list, and put in order. */
export const LISTED: readonly Stage[] = ["draft", "live"];

/** Moves an assignment to this place among the listed ones, counted from 1. */
export function moveAssignment(outer: Course, slug: string, place: number): Promise<void> {
  return locked(outer, async (course) => {
    const moved = await getAssignment(course, slug, LISTED);
    const others = (await listAssignments(course, ANY_STAGE)).filter(({ id }) => id !== moved.id);
    // Archived work keeps its place, for when it is brought back.
    const next = others.filter(({ stage }) => LISTED.includes(stage))[Math.max(0, place - 1)];
    const order = others.toSpliced(next ? others.indexOf(next) : others.length, 0, moved);
    await updatePositions(
      course.db,
      order.map(({ id }) => id),
    );
  });
}

/** Takes back published work that nobody has answered, or brings back what was deleted. */
export function makeDraft(outer: Course, slug: string, act: Act): Promise<void> {
  return locked(outer, async (course) => {
    const assignment = await getAssignment(course, slug, [...LISTED, "deleted"]);
    const { id, title, stage } = assignment;
    if (stage === "draft") return;
    if (stage === "live") await takeBack(course, assignment, "draft", act.now);
    else await updateAssignment(course.db, id, { stage: "draft" });
    const summary = `${stage === "live" ? "Took" : "Brought"} ${title} back, as a draft.`;
    await audit(course, act, [{ action: "draft", summary, assignment: id }]);
  });
}

/** Its row stays, so that the log keeps its history and the deletion can be undone. */
export function deleteAssignment(outer: Course, slug: string, act: Act): Promise<void> {
  return locked(outer, async (course) => {
    const assignment = await getAssignment(course, slug, ANY_STAGE);
    const { id, title, stage } = assignment;
    if (stage === "deleted") return;
    await takeBack(course, assignment, "deleted", act.now);
    await deleteTies(course.db, id);
    await audit(course, act, [{ action: "delete", summary: `Deleted ${title}.`, assignment: id }]);
  });
}

function locked(outer: Course, work: (course: Course) => Promise<void>): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    await work(course);
  });
}
