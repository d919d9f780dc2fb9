import { presentQuestion } from "../../question/present/present.js";
import type { Solution, Statement } from "../../question/present/statement.js";
import { workOut } from "../../question/present/work-out.js";
import { listAssignments, type Kind, type LatePolicy } from "../assignments/assignment.js";
import {
  isVisible,
  scheduleOf,
  showsMarks,
  showsSolution,
  type Schedule,
  type State,
} from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { gradeOf } from "../grades/score.js";
import type { QuestionWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { partViews, type PartView } from "./part-view.js";
import { sit, type Sitting } from "./sitting.js";
import { isReadable } from "./submission.js";

/** Nothing in these views is secret from the student, so they can be sent whole. */
export interface AssignmentSummary extends Schedule {
  readonly id: string;
  readonly title: string;
  readonly kind: Kind;
  readonly state: State;
  readonly opens?: number;
  /** Absent until an exam's marks are released. */
  readonly score?: number;
  readonly max: number;
  readonly attempted: boolean;
  readonly excused: boolean;
}

export interface AssignmentView extends AssignmentSummary {
  /** Markdown. */
  readonly instructions?: string;
  readonly late?: LatePolicy;
  readonly requireUnits: boolean;
  /** Empty until a timed assignment is started. */
  readonly questions: readonly QuestionView[];
}

export interface QuestionView {
  readonly number: number;
  /** Goes up when the question gets new numbers. */
  readonly draw: number;
  readonly statement: Statement;
  readonly parts: readonly PartView[];
  readonly solution?: Solution;
}

/** Those that have opened, the soonest due first. */
export async function studentAssignments(
  course: Course,
  student: Student,
  now: number,
): Promise<AssignmentSummary[]> {
  const summaries: AssignmentSummary[] = [];
  for (const assignment of student.droppedAt === null ? await listAssignments(course) : []) {
    if (!isVisible(assignment, now)) continue;
    summaries.push(summaryOf(await sit(course, student, assignment.slug, now)));
  }
  return summaries.sort((a, b) => (a.due ?? Number.MAX_VALUE) - (b.due ?? Number.MAX_VALUE));
}

/**
 * `preview` is for staff: it shows the questions before they open, and starts no clock. `only` is
 * the number of the one question that is wanted.
 */
export async function studentAssignment(
  course: Course,
  student: Student,
  slug: string,
  now: number,
  { preview = false, only }: { preview?: boolean; only?: number } = {},
): Promise<AssignmentView> {
  const sitting = await sit(course, student, slug, now, { preview });
  const { instructions, late, requireUnits = false } = sitting.assignment.rules;
  const shown = preview || showsQuestions(sitting) ? sitting.work.questions : [];
  const wanted = shown.filter(({ number }) => only === undefined || number === only);
  const questions = wanted.map((work) => questionView(course, sitting, work, now));
  return { ...summaryOf(sitting), instructions, late, requireUnits, questions };
}

/** Who never started a timed exam may yet sit it, so they do not see it when it closes. */
export function showsQuestions({ assignment, work, state }: Sitting): boolean {
  if (assignment.rules.minutes === undefined || work.paper.startedAt !== null) return true;
  return state === "closed" && showsMarks(assignment, state);
}

function summaryOf({ assignment, work, state }: Sitting): AssignmentSummary {
  const { slug: id, title, kind, rules } = assignment;
  const { score, max, attempted, excused } = gradeOf(assignment, work);
  const times = { opens: rules.opens, ...scheduleOf(assignment, work) };
  const marks = showsMarks(assignment, state) ? { score, max } : { max };
  return { id, title, kind, state, ...times, ...marks, attempted, excused };
}

function questionView(
  course: Course,
  { assignment, work: paper, state }: Sitting,
  work: QuestionWork,
  now: number,
): QuestionView {
  const { number, draw, question, variant } = work;
  const decimalMark = course.decimalMark ?? undefined;
  const hideUnits = assignment.rules.requireUnits;
  const viewpoint = {
    assignment,
    accommodation: paper.accommodation,
    showsMarks: showsMarks(assignment, state),
    final: state === "closed",
  };
  const view = {
    number,
    draw,
    statement: presentQuestion(question, variant, { decimalMark, hideUnits }),
    parts: partViews(viewpoint, work),
  };
  if (!showsSolution(assignment, paper, now, isAnsweredThroughout(work))) return view;
  return { ...view, solution: workOut(question, variant, { decimalMark }) };
}

function isAnsweredThroughout({ question, submissions }: QuestionWork): boolean {
  const readable = submissions.flatMap(({ marks }) => marks.filter(isReadable));
  return question.parts.every((part) => readable.some(({ id }) => id === part.id));
}
