import { ClosedError } from "../../errors/refusals.js";
import { selectPapers, updatePaper } from "../../store/papers.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import type { VariantFilter } from "../../store/variants.js";
import { getAssignment, noSuchAssignment, type Assignment } from "../assignments/assignment.js";
import { isOnPaper, isVisible, scheduleOf, stateOf, type State } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { workOn } from "../papers/load-work.js";
import { noSuchQuestion, type PaperWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";

/** One student at one assignment, at one moment. */
export interface Sitting {
  readonly assignment: Assignment;
  readonly work: PaperWork;
  readonly state: State;
}

interface SittingOptions extends VariantFilter {
  readonly lock?: boolean;
  /** For staff, who may look before it opens. */
  readonly preview?: boolean;
}

/** Refuses an assignment that has not opened in the same words as one that does not exist. */
export async function sit(
  course: Course,
  student: Student,
  slug: string,
  now: number,
  { number, withoutWording, lock, preview }: SittingOptions = {},
): Promise<Sitting> {
  // PostgreSQL would take 1.5 or 1e30 for a fault of ours.
  if (number !== undefined && number !== (number | 0)) throw noSuchQuestion(number);
  const assignment = await getAssignment(course, slug);

  const [paper] = await selectPapers(course.db, assignment, { student: student.id, lock });
  const [work] = paper
    ? await workOn(course, [{ paper, student }], { number, withoutWording })
    : [];
  if (!work || !(preview || (student.droppedAt === null && isVisible(assignment, work, now))))
    throw noSuchAssignment(slug);
  return { assignment, work, state: stateOf(assignment, work, now) };
}

export function requireOpen({ assignment, work, state }: Sitting): void {
  if (state === "ready") throw new ClosedError("This assignment is timed. Start its clock first.");
  if (state !== "closed") return;
  if (isOnPaper(assignment)) throw new ClosedError("This exam was on paper.");
  const time = timeText(scheduleOf(assignment, work).ends ?? 0, assignment.timeZone);
  throw new ClosedError(
    work.paper.finishedAt === null
      ? `This assignment closed on ${time}.`
      : `You finished this on ${time}.`,
  );
}

/**
 * Starts a timed assignment. A second click leaves the clock as it is. The time starts at
 * `clock()`, so that a wait for the database costs the student nothing.
 */
export function startClock(
  outer: Course,
  student: Student,
  slug: string,
  now: number,
  clock = (): number => now,
): Promise<void> {
  return inSharedTransaction(outer.db, async (db) => {
    const sitting = await sit({ ...outer, db }, student, slug, now, { number: 1, lock: true });
    if (sitting.state !== "ready") return requireOpen(sitting);
    await updatePaper(db, sitting.work.paper.id, { startedAt: clock() });
  });
}

/** Ends an exam or a timed assignment early, at the student's own wish. A repeat is harmless. */
export function finish(outer: Course, student: Student, slug: string, now: number): Promise<void> {
  return inSharedTransaction(outer.db, async (db) => {
    const sitting = await sit({ ...outer, db }, student, slug, now, { number: 1, lock: true });
    if (!isSatAtOnce(sitting.assignment))
      throw new ClosedError("Only an exam or timed work can be finished early.");
    if (sitting.state === "closed") return;
    requireOpen(sitting);
    await updatePaper(db, sitting.work.paper.id, { finishedAt: now });
  });
}

export function isSatAtOnce({ kind, rules }: Assignment): boolean {
  return kind === "exam" || rules.minutes !== undefined;
}
