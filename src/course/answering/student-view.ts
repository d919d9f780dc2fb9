import type { Solution, Statement } from "../../question/present/statement.js";
import { selectDelayedAnswers, type DelayedRow } from "../../store/delayed-answers.js";
import {
  listAssignments,
  type Assignment,
  type Kind,
  type LatePolicy,
  type QuestionGrade,
} from "../assignments/assignment.js";
import { lastInstants, minutesToSit } from "../assignments/deadlines.js";
import {
  isOnPaper,
  isOpenToASection,
  isVisible,
  scheduleOf,
  showsMarks,
  stateOf,
  type Schedule,
  type State,
} from "../assignments/schedule.js";
import { worthOf } from "../assignments/worth.js";
import type { Course } from "../course.js";
import { gradeOf, isAttempted } from "../grades/score.js";
import { groupBy } from "../group-by.js";
import { waitingIn, waitingParts } from "../hand-ins/review/waiting.js";
import { loadWork } from "../papers/load-work.js";
import { solutionFor, statementFor, wordingOf } from "../papers/wording.js";
import { allDraws, type PaperWork, type QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import type { PartOutline } from "../questions/outline.js";
import { barToSecondLook } from "../second-looks/ask.js";
import { isUnread, ownLooks, type OwnLook } from "../second-looks/own-looks.js";
import { secondLooks } from "../second-looks/requests.js";
import { newestDelayed } from "./delayed.js";
import { partViews, type PartView } from "./part-view.js";
import type { Answering } from "./sent-answers.js";
import { isBarred, recordShowing, showsQuestions, showsSolution } from "./showing.js";
import { sit, type Sitting } from "./sitting.js";
import { filesFor, isReadable, type Answers } from "./submission.js";

/** Nothing in these views is secret from the student, so they can be sent whole. */
export interface AssignmentSummary extends Schedule {
  readonly id: string;
  readonly title: string;
  readonly kind: Kind;
  readonly state: State;
  /** Absent until an exam's marks are released. */
  readonly score?: number;
  /** Some answers still wait for a person, so the score may rise. */
  readonly provisional?: boolean;
  /** The share of the score that a regrade added so that the grade did not fall. */
  readonly addedPoints?: number;
  readonly max: number;
  readonly onPaper: boolean;
  /** The student ended it early. */
  readonly finished: boolean;
  readonly attempted: boolean;
  /** How many parts have no answer that could be read, once the student may see them. */
  readonly unanswered?: number;
  /** When staff last released its marks or set points on it, if the student can see them. */
  readonly markedAt?: number;
  readonly excused: boolean;
  /** In the list of assignments: staff have replied to a request for a second look. */
  readonly hasNewReply?: true;
}

export interface AssignmentView extends AssignmentSummary {
  /** Markdown. */
  readonly instructions?: string;
  readonly late?: LatePolicy;
  /** The last instant at which an answer is not late. */
  readonly lateAfter?: number;
  /** Grows with each submission, so that a page can tell which of two replies is the newer. */
  readonly revision: number;
  readonly requireUnits: boolean;
  /** The student's standing extra time, where it lengthens this assignment. */
  readonly timeFactor?: number;
  /** It has closed for this student, but solutions wait for another section. */
  readonly waitsForSection?: true;
  readonly secondLooks: readonly OwnLook[];
  /** Empty until a timed assignment is started. */
  readonly questions: readonly QuestionView[];
}

export interface QuestionView {
  readonly number: number;
  /** Names these numbers, for sending back with the answers. */
  readonly variant: number;
  /** The student had other numbers before, and keeps the points from them. */
  readonly renewed: boolean;
  /** They have been shown the solution to these numbers, so no answer is taken. */
  readonly barred: boolean;
  /** By part id: what arrived too late to count, and waits for staff. */
  readonly delayed: Answers;
  /** The ids of the parts that a person has yet to mark. Empty while marks are hidden. */
  readonly unmarked: readonly string[];
  /** The ids of the parts at whose mark the student may ask for a second look. */
  readonly disputable: readonly string[];
  readonly statement: Statement;
  readonly grade?: QuestionGrade;
  readonly parts: readonly PartView[];
  readonly solution?: Solution;
}

/** Those that have opened: in the order that staff gave them, or else the soonest due first. */
export async function studentAssignments(
  course: Course,
  student: Student,
  now: number,
): Promise<AssignmentSummary[]> {
  const summaries: AssignmentSummary[] = [];
  const unread = (await secondLooks(course, { student: student.id })).filter(isUnread);
  const assignments = student.droppedAt === null ? await listAssignments(course) : [];
  for (const assignment of assignments) {
    const { opens = now, sections } = assignment.rules;
    if (opens > now && !sections) continue;
    const [work] = await loadWork(course, assignment, { student: student.id });
    if (!work || !isVisible(assignment, work, now)) continue;
    const state = stateOf(assignment, work, now);
    const hasNewReply =
      showsMarks(assignment, state) && unread.some((look) => look.assignment === assignment.id);
    summaries.push({
      ...summaryOf({ assignment, work, state }),
      ...(hasNewReply && { hasNewReply }),
    });
  }
  if (assignments.some(({ position }) => position !== null)) return summaries;
  return summaries.sort((a, b) => (a.due ?? Number.MAX_VALUE) - (b.due ?? Number.MAX_VALUE));
}

/**
 * `preview` is for staff: it shows the questions before they open, starts no clock and records
 * nothing. `only` picks the one question that is wanted. `withoutSolutions` is for a student with
 * answers still on their way, which could not be accepted after a solution.
 */
export async function studentAssignment(
  course: Course,
  student: Student,
  slug: string,
  now: number,
  {
    preview = false,
    only,
    withoutSolutions = false,
  }: {
    preview?: boolean;
    only?: Pick<Answering, "question" | "variant">;
    withoutSolutions?: boolean;
  } = {},
): Promise<AssignmentView> {
  const isWanted = ({ number, variantId }: QuestionWork): boolean =>
    !only || (only.variant === undefined ? number === only.question : variantId === only.variant);
  const solved = ({ assignment, work }: Sitting): QuestionWork[] =>
    (withoutSolutions ? [] : work.questions).filter(
      (each) =>
        isWanted(each) && showsSolution(assignment, work, now, unansweredParts(each).length === 0),
    );
  const first = await sit(course, student, slug, now, { preview });
  const sitting = preview ? first : await recordShowing(course, first, now, solved);

  const { assignment, work: paper } = sitting;
  const shown =
    preview || showsQuestions(assignment, paper, now) ? paper.questions.filter(isWanted) : [];
  const delayed =
    sitting.state !== "open" || !only
      ? newestDelayed(await selectDelayedAnswers(course.db, assignment.id, paper.paper.id))
      : [];
  const withSolution = solved(sitting);
  const questions = shown.map((work) =>
    questionView(course, sitting, work, withSolution.includes(work), delayed),
  );
  const { instructions, late, requireUnits = false } = assignment.rules;
  const lateAfter = late && lastInstants(assignment, paper.accommodation).due;
  const { section, timeFactor } = paper.accommodation;
  const isHeldBack =
    sitting.state === "closed" &&
    assignment.kind !== "practice" &&
    assignment.rules.solutions !== "never" &&
    isOpenToASection(assignment, now);
  const revision = paper.questions.flatMap(allDraws).flatMap((work) => work.submissions).length;
  return {
    ...summaryOf(sitting),
    instructions,
    late,
    lateAfter,
    revision,
    requireUnits,
    timeFactor: minutesToSit(assignment, section) === undefined ? undefined : timeFactor,
    waitsForSection: isHeldBack || undefined,
    secondLooks: only ? [] : await ownLooks(course, sitting),
    questions,
  };
}

function summaryOf({ assignment, work, state }: Sitting): AssignmentSummary {
  const { slug: id, title, kind } = assignment;
  const { score, max, addedPoints, attempted, excused } = gradeOf(assignment, work);
  const times = scheduleOf(assignment, work);
  const marks = showsMarks(assignment, state) && {
    score,
    provisional: attempted && waitingParts(assignment, work) > 0,
    addedPoints: addedPoints || undefined,
    markedAt: attempted ? lastMarked(assignment, work) : undefined,
  };
  const owed = work.questions.filter(
    ({ questionId }) => worthOf(assignment, questionId).grade !== "dropped",
  );
  const unanswered = state === "ready" ? undefined : owed.flatMap(unansweredParts).length;
  const facts = { onPaper: isOnPaper(assignment), finished: work.paper.finishedAt !== null };
  return {
    id,
    title,
    kind,
    state,
    ...times,
    ...marks,
    max,
    ...facts,
    attempted,
    unanswered,
    excused,
  };
}

function lastMarked(
  { kind, releasedAt }: Assignment,
  { questions }: PaperWork,
): number | undefined {
  const byHand = questions.flatMap(({ overrides }) => [...overrides.values()].map(({ at }) => at));
  return Math.max(kind === "exam" ? (releasedAt ?? 0) : 0, ...byHand) || undefined;
}

function questionView(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  withSolution: boolean,
  delayed: readonly DelayedRow[],
): QuestionView {
  const { assignment, work: paper, state } = sitting;
  const wording = wordingOf(course, work);
  const viewpoint = {
    assignment,
    accommodation: paper.accommodation,
    showsMarks: showsMarks(assignment, state),
    attempted: isAttempted(assignment, paper),
    final: state === "closed",
  };
  const own = delayed.filter(({ variant }) =>
    allDraws(work).some(({ variantId }) => variantId === variant),
  );
  const waiting = [...groupBy(own, ({ part }) => part)].map(([part, rows]): [string, string] => {
    const text = rows.findLast(({ file }) => file === null);
    const shown = rows.filter((row) => row === text || row.file !== null);
    return [part, shown.map(({ typed }) => typed).join(", ")];
  });
  return {
    number: work.number,
    variant: work.variantId,
    renewed: work.earlier.some(({ shownAt }) => shownAt !== null),
    barred: isBarred(assignment, work),
    delayed: Object.fromEntries(waiting),
    unmarked: viewpoint.showsMarks ? waitingIn(assignment, paper, work).map(({ id }) => id) : [],
    disputable: work.parts.flatMap((part) => (barToSecondLook(sitting, work, part) ? [] : part.id)),
    statement: statementFor(assignment, work, wording),
    grade: worthOf(assignment, work.questionId).grade,
    parts: partViews(viewpoint, work),
    ...(withSolution && { solution: solutionFor(assignment, work, wording) }),
  };
}

function unansweredParts({ parts, submissions }: QuestionWork): PartOutline[] {
  const readable = submissions.flatMap(({ marks }) => marks.filter(isReadable));
  return parts.filter(
    (part) => !readable.some(({ id }) => id === part.id) && !filesFor({ submissions }, part.id)[0],
  );
}
