import { audit } from "../audit.js";
import { counted } from "../counted.js";
import type { Act, Course } from "../course.js";
import { moveEntries, moveOf, type Graded, type Move } from "../grades/moves.js";
import { tokenOf, type Previewed } from "../grades/preview.js";
import {
  courseMoveEntries,
  courseToken,
  type CourseMove,
  type ResultChange,
} from "../grades/scheme/course-moves.js";
import { resultOf } from "../grades/scheme/results.js";
import { gradeOf } from "../grades/score.js";
import { describeRenewal, renew, type Renewal, type RenewalTerms } from "../papers/renewal.js";
import { VariantWrites } from "../papers/variant-writes.js";
import type { Assignment } from "./assignment.js";
import { scheduleOf, stateOf } from "./schedule.js";

/** What a change of dates, rules, questions or one student's terms does to the students. */
export interface Effects {
  readonly moves: readonly Move[];
  readonly courseMoves: readonly CourseMove[];
  readonly renewals: readonly Renewal[];
  /** How many students can answer again, and how many of them no longer can. */
  readonly reopened: number;
  readonly closed: number;
  /** How many running clocks now end sooner. */
  readonly clocksCut: number;
  /** Names these moves and renewals, for `expect`. */
  readonly token: string;
}

export interface EffectOptions extends Previewed {
  /** Students who have been shown a solution may answer again on the same numbers. */
  readonly keepNumbers?: boolean;
}

export interface PaperEffect {
  readonly move?: Move;
  readonly results: ResultChange;
  readonly renewal?: Renewal;
  readonly wasClosed: boolean;
  readonly isClosed: boolean;
  readonly isCut: boolean;
  readonly writes: VariantWrites;
}

export function effectOn(
  from: Graded,
  to: Graded,
  writes: VariantWrites,
  terms: RenewalTerms,
): PaperEffect {
  const { work, renewal } = renew(to.assignment, to.work, writes, terms);
  const [wasClosed = false, isClosed = false] = [from, to].map(
    (each) =>
      work.student?.droppedAt !== null ||
      stateOf(each.assignment, each.work, terms.now) === "closed",
  );
  const [ended = Infinity, ends = Infinity] = [from, to].map(
    (each) => scheduleOf(each.assignment, each.work).ends,
  );
  const isCut = !wasClosed && work.paper.startedAt !== null && ends < ended;
  // A question that stays barred is news only when the work reopens.
  const isNews = renewal && (wasClosed || renewal.renewed.length + renewal.kept.length > 0);
  return {
    ...gradeEffect(from, { ...to, work }),
    renewal: isNews ? renewal : undefined,
    wasClosed,
    isClosed,
    isCut,
    writes,
  };
}

export type GradeEffect = Pick<PaperEffect, "move" | "results">;

export function gradeEffect(from: Graded, to: Graded): GradeEffect {
  const before = gradeOf(from.assignment, from.work);
  const after = gradeOf(to.assignment, to.work);
  return {
    move: moveOf(from, to, before, after),
    results: {
      student: from.work.student,
      before: resultOf(from.assignment, from.work, before),
      after: resultOf(to.assignment, to.work, after),
    },
  };
}

/** For `planCourseMoves`. */
export function resultsOf(papers: readonly GradeEffect[]): ResultChange[] {
  return papers.map(({ results }) => results);
}

/** `change` is the change itself, which the token stands for too. */
export function effectsOf(
  papers: readonly PaperEffect[],
  courseMoves: readonly CourseMove[],
  change: unknown,
): Effects {
  const moves = papers.flatMap(({ move }) => move ?? []);
  const renewals = papers.flatMap(({ renewal }) => renewal ?? []);
  return {
    moves,
    courseMoves,
    renewals,
    reopened: papers.filter(({ wasClosed, isClosed }) => wasClosed && !isClosed).length,
    closed: papers.filter(({ wasClosed, isClosed }) => !wasClosed && isClosed).length,
    clocksCut: papers.filter(({ isCut }) => isCut).length,
    token: tokenOf(
      moves,
      renewals.map(({ student, ...numbers }) => [student.id, numbers]),
      courseToken(courseMoves),
      change,
    ),
  };
}

/** Whether a person should see it before it is done. */
export function needsPreview({
  moves,
  courseMoves,
  renewals,
  clocksCut,
  closed,
}: Effects): boolean {
  return moves.length + courseMoves.length + renewals.length + clocksCut + closed > 0;
}

export function effectNotices({ reopened, closed, clocksCut }: Effects): string[] {
  return [
    reopened > 0 && `It reopens for ${counted(reopened, "student")}.`,
    closed > 0 && `It closes at once for ${counted(closed, "student")}.`,
    clocksCut > 0 &&
      `It shortens the time of ${counted(clocksCut, "student")} whose clock is running.`,
  ].filter((notice) => notice !== false);
}

/** Call it in the transaction that makes the change. */
export async function saveEffects(
  course: Course,
  assignment: Assignment,
  papers: readonly PaperEffect[],
  courseMoves: readonly CourseMove[],
  action: string,
  act: Act,
): Promise<void> {
  await VariantWrites.save(
    course.db,
    papers.map(({ writes }) => writes),
  );
  const renewals = papers
    .flatMap(({ renewal }) => renewal ?? [])
    .map((renewal) => ({
      action: "renew",
      assignment: assignment.id,
      student: renewal.student.id,
      summary: describeRenewal(renewal),
    }));
  await audit(course, act, [
    ...moveEntries(
      assignment,
      action,
      papers.flatMap(({ move }) => move ?? []),
    ),
    ...courseMoveEntries(courseMoves, { action, assignment: assignment.id }),
    ...renewals,
  ]);
}
