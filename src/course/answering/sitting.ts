import { ClosedError, NotFoundError } from "../../errors/refusals.js";
import { selectPapers, updatePaper } from "../../store/papers.js";
import { insertVariants, updateVariant } from "../../store/variants.js";
import {
  getAssignment,
  noSuchAssignment,
  pinsOf,
  type Assignment,
} from "../assignments/assignment.js";
import { isVisible, scheduleOf, stateOf, type State } from "../assignments/schedule.js";
import { inTransaction, type Course } from "../course.js";
import { Dealer } from "../papers/dealer.js";
import { workOn, type PaperWork, type QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";

/** One student at one assignment, at one moment. */
export interface Sitting {
  readonly assignment: Assignment;
  readonly work: PaperWork;
  readonly state: State;
}

interface SittingOptions {
  /** Reads this question alone. */
  readonly number?: number;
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
  { number, lock, preview }: SittingOptions = {},
): Promise<Sitting> {
  // PostgreSQL would take 1.5 or 1e30 for a fault of ours.
  if (number !== undefined && number !== (number | 0)) throw noSuchQuestion(number);
  const assignment = await getAssignment(course, slug);
  const allowed = preview || (student.droppedAt === null && isVisible(assignment, now));
  const [paper] = await selectPapers(course.db, assignment, { student: student.id, lock });
  const [work] = allowed && paper ? await workOn(course, [{ paper, student }], number) : [];
  if (!work) throw noSuchAssignment(slug);
  return { assignment, work, state: stateOf(assignment, work, now) };
}

export function requireOpen({ assignment, work, state }: Sitting): void {
  if (state === "ready") throw new ClosedError("This assignment is timed. Start its clock first.");
  const { ends } = scheduleOf(assignment, work);
  if (state !== "closed" || ends === undefined) return;
  throw new ClosedError(`This assignment closed on ${timeText(ends, assignment.timeZone)}.`);
}

export function questionIn({ questions }: PaperWork, number: number): QuestionWork {
  const found = questions.find((work) => work.number === number);
  if (!found) throw noSuchQuestion(number);
  return found;
}

function noSuchQuestion(number: number): NotFoundError {
  return new NotFoundError(`This assignment has no question ${number}.`);
}

/** Starts a timed assignment. A second click leaves the clock as it is. */
export function startClock(
  outer: Course,
  student: Student,
  slug: string,
  now: number,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const sitting = await sit(course, student, slug, now, { number: 1, lock: true });
    if (sitting.state !== "ready") return requireOpen(sitting);
    await updatePaper(course.db, sitting.work.paper.id, { startedAt: now });
  });
}

/** How many draws are tried for numbers unlike the last, as a question may have few or none. */
const MOST_REDRAWS = 10;

/** Gives a practice question new numbers. The old ones stay in the student's history. */
export function drawFresh(
  outer: Course,
  student: Student,
  slug: string,
  number: number,
  now: number,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const sitting = await sit(course, student, slug, now, { lock: true });
    const { assignment, work } = sitting;
    if (assignment.kind !== "practice") throw new ClosedError("Only practice gives new numbers.");
    requireOpen(sitting);

    const old = questionIn(work, number);
    const pin = pinsOf(assignment.slots).find(({ id }) => id === old.questionId);
    if (!pin) throw new NotFoundError(`Question ${number} has just been withdrawn.`);
    const dealer = new Dealer(course.secret, slug);
    let draw = old.draw;
    let drawn;
    do {
      drawn = await dealer.draw(course, pin, work.paper.drawnFor, (draw += 1));
    } while (drawn.given === JSON.stringify(old.variant.given) && draw < old.draw + MOST_REDRAWS);
    await updateVariant(course.db, old.variantId, { retiredAt: now });
    await insertVariants(course.db, [{ ...drawn, paper: work.paper.id, number }]);
  });
}
