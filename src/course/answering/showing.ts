import { inSharedTransaction } from "../../store/shared-transaction.js";
import { markShown } from "../../store/variants.js";
import type { Assignment } from "../assignments/assignment.js";
import { lastInstants } from "../assignments/deadlines.js";
import {
  isOnPaper,
  isOpenToASection,
  ORDINARY_SITTER,
  showsMarks,
  stateOf,
} from "../assignments/schedule.js";
import { counted } from "../counted.js";
import type { Course } from "../course.js";
import { hasRecord } from "../grades/standing.js";
import { eachWork, listPapers, lockPapers } from "../papers/load-work.js";
import type { PaperWork, QuestionWork } from "../papers/work.js";
import { sit, type Sitting } from "./sitting.js";

// Nobody earns points on numbers whose solution they were shown. This file decides what a student
// may see, and records it. `papers/renewal.ts` gives new numbers where the work then reopens.

const OTHER_SECTION =
  "Another section can still answer, and the feedback shows solutions. Hold it back until every section has closed.";

/** A student who has not sat a timed or paper exam may still take a make-up, so it stays hidden. */
export function showsQuestions(assignment: Assignment, work: PaperWork, now: number): boolean {
  const isSupervised = assignment.rules.minutes !== undefined || isOnPaper(assignment);
  if (!isSupervised || work.paper.startedAt !== null) return true;
  const state = stateOf(assignment, work, now);
  if (state !== "closed" || !showsMarks(assignment, state)) return false;
  return assignment.kind !== "exam" || hasRecord(work);
}

/** `answered` says whether each part of the question has had an answer. */
export function showsSolution(
  assignment: Assignment,
  work: PaperWork,
  now: number,
  answered = false,
): boolean {
  const { kind, rules, releasedAt } = assignment;
  if (!showsQuestions(assignment, work, now)) return false;
  // A student who finishes early waits until they could no longer have started.
  const unstarted = { ...work, paper: ORDINARY_SITTER.paper };
  const closed = [work, unstarted].every((sitter) => stateOf(assignment, sitter, now) === "closed");
  // One section's solutions would show the method to another that is still at work.
  const isOver = closed && !isOpenToASection(assignment, now);
  switch (rules.solutions ?? (kind === "practice" ? "after_answer" : "after_close")) {
    case "after_answer":
      return (
        closed ||
        (answered && now > (lastInstants(assignment, work.accommodation).due ?? -Infinity))
      );
    case "after_close":
      return isOver && (kind !== "exam" || releasedAt !== null);
    case "after_release":
      return isOver && releasedAt !== null;
    case "never":
      return false;
  }
}

/** Practice earns no points, so there a solution that was shown bars nothing. */
export function isBarred({ kind }: Assignment, { shownAt }: QuestionWork): boolean {
  return shownAt !== null && kind !== "practice";
}

/**
 * Records that the solutions which `chosen` picks are about to be shown, and returns the sitting
 * to show them from. That is read again under the lock, as an extension may just have reopened it.
 */
export async function recordShowing(
  outer: Course,
  first: Sitting,
  now: number,
  chosen: (sitting: Sitting) => readonly QuestionWork[],
): Promise<Sitting> {
  const { student, paper } = first.work;
  if (!student || chosen(first).every(({ shownAt }) => shownAt !== null)) return first;
  return inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    await lockPapers(course, first.assignment, paper.id);
    const sitting = await sit(course, student, first.assignment.slug, now);
    await markShown(
      db,
      chosen(sitting).map(({ variantId }) => variantId),
      now,
    );
    return sitting;
  });
}

/** Feedback that staff make for one student after the close may be handed to them. */
export async function recordFeedback(
  course: Course,
  assignment: Assignment,
  work: PaperWork,
  now: number,
): Promise<void> {
  const isYetToSit = isOnPaper(assignment) && !hasRecord(work);
  if (isYetToSit || stateOf(assignment, work, now) !== "closed") return;
  await markShown(
    course.db,
    work.questions.map(({ variantId }) => variantId),
    now,
  );
}

/**
 * Records the solutions in feedback that staff are about to hand back. Returns a warning if some
 * of those students can still answer, as the staff must then hold theirs back.
 */
export async function recordHandingBack(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<string[]> {
  const shown: number[] = [];
  let stillOpen = 0;
  for await (const work of eachWork(course, await listPapers(course, assignment))) {
    if (!hasRecord(work)) continue;
    if (stateOf(assignment, work, now) !== "closed") stillOpen += 1;
    else shown.push(...work.questions.map(({ variantId }) => variantId));
  }
  await markShown(course.db, shown, now);
  if (stillOpen === 0) return isOpenToASection(assignment, now) ? [OTHER_SECTION] : [];
  return [
    `${counted(stillOpen, "student")} can still answer, and the feedback shows their solution. Hold theirs back until it has closed for them, and then make the feedback again.`,
  ];
}
