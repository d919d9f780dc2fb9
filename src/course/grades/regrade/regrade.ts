import { InputError } from "../../../errors/input-error.js";
import { tidy } from "../../../marking/points.js";
import type { QuestionSource } from "../../../question/question.js";
import { updatePaper } from "../../../store/papers.js";
import { insertOverrides, updateMarks } from "../../../store/submissions.js";
import { storedMarks } from "../../answering/submission.js";
import { getAssignment, type Assignment } from "../../assignments/assignment.js";
import { gradeEffect, resultsOf, type GradeEffect } from "../../assignments/effects.js";
import type { FromFile } from "../../assignments/file-edits.js";
import { stateOf } from "../../assignments/schedule.js";
import { audit } from "../../audit.js";
import { counted, someOf } from "../../counted.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { Dealer } from "../../papers/dealer.js";
import { basisOf, planPapers, untilSettled, type Plan } from "../../papers/plan.js";
import { VariantWrites } from "../../papers/variant-writes.js";
import type { PaperWork } from "../../papers/work.js";
import { moveEntries, type Move } from "../moves.js";
import { requireAsPreviewed, tokenOf, type Previewed } from "../preview.js";
import {
  courseMoveEntries,
  courseToken,
  planCourseMoves,
  type CourseMove,
  type CoursePlan,
} from "../scheme/course-moves.js";
import { gradeOf, type Grade } from "../score.js";
import { total } from "../total.js";
import { carryTicks, unmatchedNotices, type Carried } from "./carry-ticks.js";
import { correctionsOf, saveCorrections, type Corrections } from "./corrections.js";
import { Rework } from "./rework.js";

export interface RegradeOptions extends Previewed {
  /** No grade falls, in points or as a share of the maximum. */
  readonly keepPoints?: boolean;
  /** Allows new numbers where the corrected question could not have drawn a student's own. */
  readonly reissue?: boolean;
  /** Set where the sources were read from files, which may be older than a correction in the browser. */
  readonly fromFile?: Pick<FromFile, "overwrite">;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Regrade {
  /** The ids of the questions whose text differs from the issued version. */
  readonly edited: readonly string[];
  /** Those of them for which some students need new numbers. */
  readonly needReissue: readonly string[];
  /** Questions that were not edited, but to which this version of Gradeflux gives other keys. */
  readonly rekeyed: readonly string[];
  /** Whether applying it would change anything at all. */
  readonly hasChanges: boolean;
  readonly moves: readonly Move[];
  readonly courseMoves: readonly CourseMove[];
  readonly notices: readonly string[];
  /** Names all this, for `expect`. */
  readonly token: string;
}

interface PaperRegrade
  extends GradeEffect, Pick<Rework, "writes" | "remarked" | "reissued" | "rekeyed" | "skipped"> {
  readonly ticks: Omit<Carried, "work">;
  /** Set where the student gets new numbers. */
  readonly renewed?: { readonly studentId: string; readonly isAnswering: boolean };
  readonly added?: { readonly paper: number; readonly addedPoints: number };
}

interface Planned extends Corrections {
  readonly before: Assignment;
  readonly plan: Plan<PaperRegrade>;
  readonly coursePlan: CoursePlan;
}

/**
 * What `applyRegrade` would do. Every question is solved and marked again: those among `sources`
 * at their new text, and the rest as they were issued.
 */
export async function previewRegrade(
  course: Course,
  slug: string,
  sources: readonly QuestionSource[],
  options: RegradeOptions = {},
  now = Date.now(),
): Promise<Regrade> {
  const planned = await planRegrade(course, slug, sources, options, now);
  return regradeOf(planned, planned.plan.items, planned.coursePlan.moves);
}

/** Pins the corrected versions and marks the stored answers again, wholly or not at all. */
export function applyRegrade(
  outer: Course,
  slug: string,
  sources: readonly QuestionSource[],
  act: Act,
  options: RegradeOptions = {},
): Promise<Regrade> {
  return untilSettled(async () => {
    const planned = await planRegrade(outer, slug, sources, options, act.now);
    return inTransaction(outer, async (course) => {
      const papers = await planned.plan.confirm(course);
      const courseMoves = await planned.coursePlan.confirm(course, resultsOf(papers));
      const regrade = regradeOf(planned, papers, courseMoves);
      requireAsPreviewed(options, regrade.token);
      if (!options.reissue) refuseNewGivens(planned, regrade);
      await saveCorrections(course, planned.before, planned, options.fromFile !== undefined, act);
      await VariantWrites.save(
        course.db,
        papers.map(({ writes }) => writes),
      );
      await insertOverrides(
        course.db,
        papers.flatMap(({ ticks }) => ticks.rows),
      );
      for (const { remarked, added } of papers) {
        for (const submission of remarked)
          await updateMarks(course.db, submission.id ?? 0, storedMarks(submission));
        if (added) await updatePaper(course.db, added.paper, { addedPoints: added.addedPoints });
      }
      await auditRegrade(course, planned.before, regrade, act);
      return regrade;
    });
  });
}

async function planRegrade(
  course: Course,
  slug: string,
  sources: readonly QuestionSource[],
  { keepPoints = false, fromFile, onProgress }: RegradeOptions,
  now: number,
): Promise<Planned> {
  const before = await getAssignment(course, slug);
  const chosen = await correctionsOf(course, before, sources, fromFile);
  const { corrections, slots, rubrics } = chosen;
  const assignment = { ...before, slots, rubrics, earlierRules: 0 };
  const unsaved = [...corrections.values()]
    .filter(({ edited }) => edited)
    .map(({ version }) => [version.hash, version] as const);
  const terms = {
    course,
    assignment,
    corrections,
    keepPoints,
    now,
    dealer: new Dealer(course, slug, new Map(unsaved)),
  };

  async function planOne(old: PaperWork, course: Course): Promise<PaperRegrade> {
    const rework = new Rework(old, terms);
    const reworked = { ...old, questions: await rework.questions(course) };
    const { work: marked, ...ticks } = carryTicks(
      { assignment: before, work: old },
      { assignment, work: reworked },
    );
    const shortfall = keepPoints
      ? shortfallOf(gradeOf(before, old), gradeOf(assignment, marked))
      : 0;
    const addedPoints = total([old.paper.addedPoints ?? 0, shortfall]);
    const work = { ...marked, paper: { ...old.paper, addedPoints } };
    const { writes, remarked, reissued, rekeyed, skipped } = rework;
    return {
      writes,
      remarked,
      reissued,
      rekeyed,
      skipped,
      ticks,
      ...gradeEffect({ assignment: before, work: old }, { assignment, work }),
      renewed:
        reissued.size > 0 && old.student?.droppedAt === null
          ? {
              studentId: old.student.studentId,
              isAnswering: old.paper.startedAt !== null && stateOf(before, old, now) !== "closed",
            }
          : undefined,
      added: shortfall > 0 ? { paper: old.paper.id, addedPoints } : undefined,
    };
  }
  const plan = await planPapers(course, await basisOf(course, before), planOne, { onProgress });
  const coursePlan = await planCourseMoves(course, resultsOf(plan.items), now);
  return { ...chosen, before, plan, coursePlan };
}

/** The points to add so that neither the score nor its share of the maximum falls. */
function shortfallOf(before: Grade, after: Grade): number {
  const share = before.max > 0 ? (before.score * after.max) / before.max : 0;
  const least = after.max > before.max ? Math.ceil(tidy(share * 100)) / 100 : before.score;
  return Math.max(0, total([Math.min(least, after.max), -after.score]));
}

function regradeOf(
  { before, corrections, slots, notices }: Planned,
  papers: readonly PaperRegrade[],
  courseMoves: readonly CourseMove[],
): Regrade {
  const ids = [...corrections.keys()];
  const edited = ids.filter((id) => corrections.get(id)?.edited);
  const needReissue = ids.filter((id) => papers.some(({ reissued }) => reissued.has(id)));
  const rekeyed = ids.filter((id) => papers.some((paper) => paper.rekeyed.has(id)));
  const skipped = [...new Map(papers.flatMap((paper) => [...paper.skipped]))].map(
    ([id, fault]) =>
      `${id} ${fault}, so its marks stay as they are. Correct it, and regrade again.`,
  );
  const moves = papers.flatMap(({ move }) => move ?? []);
  const unmatched = papers.flatMap(({ ticks }) => ticks.unmatched);
  const hasWrites = papers.some(({ writes, remarked }) => !writes.isEmpty || remarked.length > 0);
  return {
    edited,
    needReissue,
    rekeyed,
    moves,
    courseMoves,
    hasChanges:
      edited.length + moves.length > 0 ||
      hasWrites ||
      before.earlierRules === 1 ||
      before.differences !== null,
    notices: [...notices, ...skipped, ...unmatchedNotices(unmatched), ...reissueNotices(papers)],
    token: tokenOf(moves, before.slots, slots, needReissue, unmatched, courseToken(courseMoves)),
  };
}

function reissueNotices(papers: readonly PaperRegrade[]): string[] {
  const students = papers.flatMap(({ renewed }) => renewed ?? []);
  const answering = students.filter(({ isAnswering }) => isAnswering).length;
  if (students.length === 0) return [];
  const ids = someOf(students.map(({ studentId }) => studentId));
  const clocks = answering > 0 ? ` A clock is running for ${answering} of them.` : "";
  return [
    `A reissue gives new numbers to ${counted(students.length, "student")}: ${ids}.${clocks}`,
  ];
}

function refuseNewGivens({ corrections }: Planned, { needReissue: [id] }: Regrade): void {
  if (id === undefined) return;
  throw new InputError(
    "the givens have changed, so some numbers that were issued no longer serve",
    "Put the givens back, or reissue the question (--reissue): those students then answer it again.",
    { file: corrections.get(id)?.version.source.file ?? id },
  );
}

function auditRegrade(
  course: Course,
  assignment: Assignment,
  { edited, needReissue, rekeyed, moves, courseMoves }: Regrade,
  act: Act,
): Promise<void> {
  const summaries = [
    ...edited.map((id) => `${needReissue.includes(id) ? "Reissued" : "Corrected"} ${id}.`),
    ...rekeyed.map((id) => `Solved ${id} again, with other keys.`),
  ];
  const entries = summaries.map((summary) => ({
    action: "regrade",
    summary,
    assignment: assignment.id,
  }));
  return audit(course, act, [
    ...entries,
    ...moveEntries(assignment, "regrade", moves),
    ...courseMoveEntries(courseMoves, { action: "regrade", assignment: assignment.id }),
  ]);
}
