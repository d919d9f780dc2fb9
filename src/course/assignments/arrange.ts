import { updateAssignment, updatePositions } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { deleteTies } from "../../store/unpublishing.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { requireAsPreviewed, type Previewed } from "../grades/preview.js";
import { courseMoveEntries, courseToken } from "../grades/scheme/course-moves.js";
import { overtaken, untilSettled } from "../papers/plan.js";
import {
  ANY_STAGE,
  getAssignment,
  listAssignments,
  type Assignment,
  type Stage,
} from "./assignment.js";
import { planNewStage } from "./stage-moves.js";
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
export function makeDraft(
  outer: Course,
  slug: string,
  act: Act,
  options: Previewed = {},
): Promise<void> {
  const change = { slug, from: [...LISTED, "deleted"], to: "draft", action: "draft" } as const;
  return restage(outer, change, act, options, async (course, assignment) => {
    const { id, title, stage } = assignment;
    if (stage === "live") await takeBack(course, assignment, "draft", act.now);
    else await updateAssignment(course.db, id, { stage: "draft" });
    return `${stage === "live" ? "Took" : "Brought"} ${title} back, as a draft.`;
  });
}

/** Its row stays, so that the log keeps its history and the deletion can be undone. */
export function deleteAssignment(
  outer: Course,
  slug: string,
  act: Act,
  options: Previewed = {},
): Promise<void> {
  const change = { slug, from: ANY_STAGE, to: "deleted", action: "delete" } as const;
  return restage(outer, change, act, options, async (course, assignment) => {
    const { id, title } = assignment;
    await takeBack(course, assignment, "deleted", act.now);
    await deleteTies(course.db, id);
    return `Deleted ${title}.`;
  });
}

interface Restaging {
  readonly slug: string;
  readonly from: readonly Stage[];
  readonly to: Stage;
  readonly action: string;
}

/** `write` makes the change, and says it for the log. `expect` is the `courseToken` of what was shown. */
function restage(
  outer: Course,
  { slug, from, to, action }: Restaging,
  act: Act,
  options: Previewed,
  write: (course: Course, assignment: Assignment) => Promise<string>,
): Promise<void> {
  return untilSettled(async () => {
    const assignment = await getAssignment(outer, slug, from);
    if (assignment.stage === to) return;
    const { moves } = await planNewStage(outer, assignment, to, act.now);
    await locked(outer, async (course) => {
      if ((await getAssignment(course, slug, ANY_STAGE)).revision !== assignment.revision)
        throw overtaken();
      const summary = await write(course, assignment);
      // Only now, so that work with answers is refused for that reason.
      requireAsPreviewed(options, courseToken(moves));
      const entry = { action, assignment: assignment.id };
      await audit(course, act, [...courseMoveEntries(moves, entry), { ...entry, summary }]);
    });
  });
}

function locked(outer: Course, work: (course: Course) => Promise<void>): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    await work(course);
  });
}
