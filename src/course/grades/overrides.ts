import { InputError } from "../../errors/input-error.js";
import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import { insertOverrides, type NewOverride } from "../../store/submissions.js";
import type { Assignment } from "../assignments/assignment.js";
import { roundedToMax } from "../assignments/worth.js";
import { audit, type AuditEntry } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { groupBy } from "../group-by.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import {
  NO_OVERRIDES,
  questionIn,
  workWith,
  type HeldPaper,
  type PaperWork,
  type Tick,
} from "../papers/work.js";
import { scoreOf } from "./score.js";

export interface PointsGiven {
  /** The student's `id`. */
  readonly student: number;
  /** Its number on that student's paper. */
  readonly question: number;
  readonly part: string;
  /** Where the points are for earlier numbers than those in use. */
  readonly variant?: number;
  /** Out of what the part is worth in this assignment. Null goes back to the marker's points. */
  readonly points: number | null;
  /** Where the points come from a rubric. */
  readonly ticks?: readonly Tick[];
  /** The points that the person saw. The change is refused if they are no longer these. */
  readonly seen?: number;
}

/** One change of points, checked and ready to be stored. */
export interface CheckedPoints {
  readonly row: NewOverride;
  readonly entry: AuditEntry;
}

/** Sets points by hand, for a written part or in place of the marker's. The student sees the reason. */
export function overridePoints(
  outer: Course,
  assignment: Assignment,
  changes: readonly PointsGiven[],
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    if (!act.reason?.trim())
      throw new InputError("a change of points needs a reason", "Say why, in a few words.");
    const byStudent = groupBy(changes, ({ student }) => student);
    const checked: CheckedPoints[] = [];
    for await (const work of eachWork(
      course,
      await papersOf(course, assignment, [...byStudent.keys()]),
    )) {
      const own = byStudent.get(work.paper.student ?? 0) ?? [];
      checked.push(...own.map((change) => checkPoints(assignment, work, change, act)));
    }
    await savePoints(course, checked, act);
  });
}

export async function savePoints(
  course: Course,
  checked: readonly CheckedPoints[],
  act: Act,
): Promise<void> {
  await insertOverrides(
    course.db,
    checked.map(({ row }) => row),
  );
  await audit(
    course,
    act,
    checked.map(({ entry }) => entry),
  );
}

async function papersOf(
  course: Course,
  assignment: Assignment,
  students: readonly number[],
): Promise<HeldPaper[]> {
  const filter = students.length === 1 ? { student: students[0] } : { dropped: true };
  const wanted = new Set<number | null>(students);
  const all = await listPapers(course, assignment, { ...filter, lock: true });
  const papers = all.filter(({ paper }) => wanted.has(paper.student));
  if (papers.length === students.length) return papers;
  throw new NotFoundError(`That student has no paper for ${assignment.title}.`);
}

export function checkPoints(
  assignment: Assignment,
  paper: PaperWork,
  change: PointsGiven,
  act: Act,
): CheckedPoints {
  const { student, question, part } = change;
  const { parts } = scoreOf(assignment, paper.accommodation, questionIn(paper, question));
  const before = parts.find(({ id }) => id === part);
  if (!before) throw new NotFoundError(`Question ${question} has no part "${part}".`);
  if (change.seen !== undefined && change.seen !== before.points) {
    throw new ConflictError(
      `The points for ${question}${part} went from ${change.seen} to ${before.points} while you had the page open. Look again, and set them once more if you still mean to.`,
    );
  }
  const points = change.points === null ? null : roundedToMax(change.points, before.max);
  if (points !== null && !(points >= 0 && points <= before.max)) {
    throw new InputError(
      `${question}${part} cannot earn ${points} points`,
      `Give from 0 to ${before.max} points.`,
    );
  }
  // Points are taken back from the numbers on which they were set.
  const lifted = points === null && before.override ? before.earlier?.variantId : undefined;
  const work = workWith(paper, question, part, change.variant ?? lifted);
  const { questionId, variantId: variant } = work;
  const unchanged = { ...work, overrides: NO_OVERRIDES, earlier: [] };
  const earned = scoreOf(assignment, paper.accommodation, unchanged).parts.find(
    ({ id }) => id === part,
  );
  const isFinal = points !== null && points < (earned?.points ?? 0) ? 1 : 0;
  const by = { reason: act.reason?.trim() ?? "", author: act.author, at: act.now };
  const summary = `${question}${part}: ${before.points} → ${points ?? "the marker's points"}`;
  const own = points && points / before.scale;
  return {
    row: {
      paper: paper.paper.id,
      questionId,
      variant,
      part,
      points: own,
      isFinal,
      ticks: change.ticks ? JSON.stringify(change.ticks) : null,
      ...by,
    },
    entry: { action: "override", summary, assignment: assignment.id, student },
  };
}
