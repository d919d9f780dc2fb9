import { NotFoundError } from "../../errors/refusals.js";
import type { RubricItem } from "../../question/question.js";
import {
  selectAssignment,
  selectAssignments,
  type AssignmentRow,
} from "../../store/assignments.js";
import type { Course } from "../course.js";

export type Kind = AssignmentRow["kind"];
export type Stage = AssignmentRow["stage"];

export interface LatePolicy {
  /** The fraction of the points that is lost, once or for each day or hour begun. */
  readonly penalty: number;
  readonly per?: "day" | "hour";
}

/** Times are milliseconds since 1970. */
export interface Dates {
  readonly opens?: number;
  readonly due?: number;
  readonly closes?: number;
  /** Deadlines that were written with seconds. Any other includes its whole minute. */
  readonly toTheSecond?: readonly ("due" | "closes")[];
}

/** The dates in which one section differs from the class. */
export interface SectionDates extends Dates {
  readonly section: string;
}

/** docs/assignments.md describes each of these. */
export interface Rules extends Dates {
  /** In the order of their names, and never empty. */
  readonly sections?: readonly SectionDates[];
  readonly late?: LatePolicy;
  readonly attempts?: number;
  readonly minutes?: number;
  readonly solutions?: "after_close" | "after_release" | "after_answer" | "never";
  readonly requireUnits?: boolean;
  readonly carriedCredit?: number;
  readonly instructions?: string;
  /** Its category in the grading scheme, where that is not the usual one for its kind. */
  readonly category?: string;
}

/** One entry in the list of questions: each paper has `pick` of those in `from`. */
export interface Slot<Entry = Pin> {
  readonly pick: number;
  readonly from: readonly Entry[];
  /** What each of its questions is worth here, in place of its own points. See worth.ts. */
  readonly points?: number;
}

/** A question that counts for nobody, or that earns full points for all who handed anything in. */
export type QuestionGrade = "dropped" | "full";

/** A question at one version. A second copy gets the id `ID#2`, and keeps it wherever it moves. */
export interface Pin {
  readonly id: string;
  readonly hash: string;
  readonly grade?: QuestionGrade;
}

export interface NamedItem extends RubricItem {
  /** It outlasts a change of the item's words. */
  readonly id: string;
}

/** A written part's rubric as staff have edited it for one assignment. */
export interface EditedRubric {
  readonly questionId: string;
  readonly part: string;
  /** The stamp of the question's own rubric at the time. */
  readonly replaces: string;
  /** What the part was worth at the time. The items are scaled with it. */
  readonly outOf: number;
  readonly items: readonly NamedItem[];
}

export interface Assignment extends Readonly<Omit<AssignmentRow, "slots" | "rules" | "rubrics">> {
  readonly slots: readonly Slot[];
  readonly rules: Rules;
  readonly rubrics: readonly EditedRubric[];
  /** The course's, in which late days are counted. */
  readonly timeZone: string;
}

export function assignmentFrom(course: Course, row: AssignmentRow): Assignment {
  const slots = JSON.parse(row.slots) as Slot[];
  const rubrics = JSON.parse(row.rubrics ?? "[]") as EditedRubric[];
  return {
    ...row,
    slots,
    rubrics,
    rules: JSON.parse(row.rules) as Rules,
    timeZone: course.timeZone,
  };
}

/** An empty draft, which stands for an assignment until it is first stored. */
export function unstoredAssignment(course: Course, slug: string): Assignment {
  return assignmentFrom(course, {
    ...{ id: 0, course: course.id, slug, title: "", kind: "homework", stage: "draft" },
    ...{ slots: "[]", rules: "{}", publishedAt: 0, revision: 0, earlierRules: 0 },
    ...{ releasedAt: null, closedAt: null, checkedWith: null, differences: null },
    ...{ fromFile: null, position: null, form: null, rubrics: null },
  });
}

// Students, grades and the LMS know only live assignments, because these functions give no others
// unless the caller names their stages.

const LIVE: readonly Stage[] = ["live"];
/** Those on which every student has a paper. */
export const ISSUED: readonly Stage[] = ["live", "archived"];
/** All that instructors see. */
export const KEPT: readonly Stage[] = ["draft", "live", "archived"];
export const ANY_STAGE: readonly Stage[] = [...KEPT, "deleted"];

/** In the order that staff gave them, and else in the order in which they were made. */
export async function listAssignments(course: Course, stages = LIVE): Promise<Assignment[]> {
  const rows = await selectAssignments(course.db, course.id, stages);
  return rows.map((row) => assignmentFrom(course, row));
}

export async function findAssignment(
  course: Course,
  slug: string,
  stages = LIVE,
): Promise<Assignment | undefined> {
  const row = await selectAssignment(course.db, course.id, slug);
  return row && stages.includes(row.stage) ? assignmentFrom(course, row) : undefined;
}

export async function getAssignment(
  course: Course,
  slug: string,
  stages = LIVE,
): Promise<Assignment> {
  const assignment = await findAssignment(course, slug, stages);
  if (!assignment) throw noSuchAssignment(slug);
  return assignment;
}

export function noSuchAssignment(slug: string): NotFoundError {
  return new NotFoundError(`No assignment named "${slug}" is available.`);
}

export function pinsOf<Entry>(slots: readonly Slot<Entry>[]): Entry[] {
  return slots.flatMap((slot) => slot.from);
}
