import { selectOpenHeldRows, selectOpenParts } from "../store/open-items.js";
import { isInTrouble, isWatchable, watchExam } from "./answering/live-exam.js";
import type { Assignment } from "./assignments/assignment.js";
import { isOnPaper, isVisible, ordinarySitters, stateOf } from "./assignments/schedule.js";
import type { Course } from "./course.js";
import { groupBy } from "./group-by.js";
import { reviewTallies } from "./hand-ins/review/tallies.js";
import { heldGroups } from "./hand-ins/sheets/held-rows.js";
import { DAY } from "./times.js";

/** What the staff have to do about one assignment. */
export interface Chores {
  readonly assignment: Assignment;
  /** Set while students can sit it as an exam. */
  readonly running?: { readonly working: number; readonly inTrouble: number };
  readonly written: number;
  /** Answers that are unreadable, arrived late or are otherwise in doubt. */
  readonly doubtful: number;
  readonly secondLooks: number;
  /** Rows of a spreadsheet that were not marked, counted as Review groups them. */
  readonly heldRows: number;
  /** It is over and has answers, but students cannot see its marks or solutions yet. */
  readonly awaitsRelease: boolean;
  /** Its papers have changed, and were not read this time, so `written` and `doubtful` fall short. */
  readonly isUncounted: boolean;
}

/**
 * For each of these assignments but practice. `mostPapers` limits how many changed papers are read,
 * and the last assignments are read first.
 */
export async function staffChores(
  course: Course,
  assignments: readonly Assignment[],
  now: number,
  mostPapers?: number,
): Promise<Chores[]> {
  const graded = assignments.filter(({ kind }) => kind !== "practice");
  const tallies = await reviewTallies(course, graded.toReversed(), now, mostPapers);
  const delayed = byAssignment(await selectOpenParts(course.db, course.id, "delayedAnswer"));
  const looks = byAssignment(await selectOpenParts(course.db, course.id, "secondLook"));
  const held = byAssignment(await selectOpenHeldRows(course.db, course.id));

  const chores: Chores[] = [];
  for (const assignment of graded) {
    const { id } = assignment;
    const tally = tallies.get(id);
    const running = await sittersOf(course, assignment, now);
    chores.push({
      assignment,
      running,
      written: tally?.written ?? 0,
      doubtful: (tally?.doubtful ?? 0) + (delayed.get(id)?.length ?? 0),
      secondLooks: looks.get(id)?.length ?? 0,
      heldRows: heldGroups(held.get(id) ?? []).length,
      awaitsRelease: !running && tally?.papers !== 0 && isReleasable(assignment, now),
      isUncounted: !tally,
    });
  }
  return chores;
}

function byAssignment<Row extends { assignment: number }>(rows: Row[]): Map<number, Row[]> {
  return groupBy(rows, ({ assignment }) => assignment);
}

function isReleasable(assignment: Assignment, now: number): boolean {
  const { kind, rules, releasedAt } = assignment;
  if (releasedAt !== null || (kind !== "exam" && rules.solutions !== "after_release")) return false;
  return (
    isOnPaper(assignment) ||
    ordinarySitters(assignment).every((sitter) => stateOf(assignment, sitter, now) === "closed")
  );
}

/** Extra time goes on after the close, so an exam is looked at for a day longer. */
async function sittersOf(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<Chores["running"]> {
  const takesAnswersAfter = (time: number): boolean =>
    ordinarySitters(assignment).some(
      (sitter) =>
        isVisible(assignment, sitter, now) && stateOf(assignment, sitter, time) !== "closed",
    );
  if (assignment.kind !== "exam" || !isWatchable(assignment) || !takesAnswersAfter(now - DAY))
    return undefined;
  const states = (await watchExam(course, assignment, now)).map(({ state }) => state);
  const working = states.filter((state) => state === "working").length;
  const inTrouble = states.filter(isInTrouble).length;
  return working + inTrouble > 0 || takesAnswersAfter(now) ? { working, inTrouble } : undefined;
}
