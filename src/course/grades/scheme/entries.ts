import { selectStudentsWithWork } from "../../../store/papers.js";
import type { Assignment } from "../../assignments/assignment.js";
import { lastInstants } from "../../assignments/deadlines.js";
import { isVisible, scheduleOf, showsMarks, stateOf } from "../../assignments/schedule.js";
import type { Course } from "../../course.js";
import { loadWork } from "../../papers/load-work.js";
import { isAttempted } from "../score.js";
import type { Result } from "./results.js";
import { categoryOf } from "./scheme.js";

/** Why an assignment is no part of one student's course grade. */
export type LeftOut = "excused" | "not due" | "ungraded" | "no points" | "unreleased";

/** One assignment as it stands for one student, before any scheme is applied. */
export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly category: string;
  /** Undefined where it is left out. */
  readonly percent?: number;
  readonly leftOut?: LeftOut;
  /** It counts as 0, because nothing was handed in. */
  readonly missing?: boolean;
  /** What the student may know of it now. */
  readonly shows: "nothing" | "title" | "marks";
}

/** `isGraded` says whether anyone has a grade for it, which matters where it has no deadline. */
export function entryOf(
  { assignment, sitter, total: { score, max, attempted, excused } }: Result,
  { now, isGraded }: { readonly now: number; readonly isGraded: boolean },
): Entry {
  const marks = showsMarks(assignment, stateOf(assignment, sitter, now)) ? "marks" : "title";
  const entry = {
    id: assignment.slug,
    title: assignment.title,
    category: categoryOf(assignment),
    shows: isVisible(assignment, sitter, now) ? marks : "nothing",
  } as const;
  const { due } = lastInstants(assignment, sitter.accommodation);
  const { opens = now } = scheduleOf(assignment, sitter);
  if (excused) return { ...entry, leftOut: "excused" };
  if (now < opens || (due !== undefined && now <= due)) return { ...entry, leftOut: "not due" };
  if (due === undefined && !isGraded) return { ...entry, leftOut: "ungraded" };
  if (max === 0) return { ...entry, leftOut: "no points" };
  return attempted
    ? { ...entry, percent: (score * 100) / max }
    : { ...entry, percent: 0, missing: true };
}

export function isUndated({ rules }: Assignment): boolean {
  return (rules.due ?? rules.closes) === undefined;
}

/** Whether any enrolled student has a grade for it. The first paper with work nearly always tells. */
export async function anyoneHasGrade(
  course: Course,
  assignment: Assignment,
  except?: ReadonlySet<number>,
): Promise<boolean> {
  for (const student of await selectStudentsWithWork(course.db, assignment.id)) {
    if (except?.has(student)) continue;
    const [work] = await loadWork(course, assignment, { student });
    if (work && !work.accommodation.excused && isAttempted(assignment, work)) return true;
  }
  return false;
}

/** Without all that has not been released to the student. */
export function releasedEntries(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    const { id, title, category, shows, leftOut } = entry;
    if (shows !== "title") return shows === "marks" ? [entry] : [];
    const isKnown = leftOut === "excused" || leftOut === "not due";
    return [{ id, title, category, shows, leftOut: isKnown ? leftOut : "unreleased" }];
  });
}
