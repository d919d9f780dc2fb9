import type { Paper, PaperMark } from "../../document/paper.js";
import { ClosedError } from "../../errors/refusals.js";
import { presentQuestion } from "../../question/present/present.js";
import { workOut } from "../../question/present/work-out.js";
import { feedbackOn, verdictOf } from "../answering/part-view.js";
import { sit } from "../answering/sitting.js";
import { showsQuestions } from "../answering/student-view.js";
import { answerTo } from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import { scheduleOf, showsMarks, showsSolution } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { scoreOf, type PartScore } from "../grades/score.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";
import type { PaperWork } from "./work.js";

export interface PaperOptions {
  readonly solutions?: boolean;
  /** The student's answers, with their points and feedback. */
  readonly marks?: boolean;
  readonly answerSheet?: boolean;
}

/** For staff: it does not ask whether the student may see it yet. */
export function paperOf(
  course: Course,
  assignment: Assignment,
  work: PaperWork,
  { solutions, marks, answerSheet }: PaperOptions = {},
): Paper {
  const { title, kind, rules } = assignment;
  const { student, paper, accommodation } = work;
  const decimalMark = course.decimalMark ?? undefined;
  const wording = { decimalMark, hideUnits: rules.requireUnits };
  return {
    course: course.title,
    title,
    kind,
    size: course.paperSize,
    student: student && { id: student.studentId, name: student.name },
    code: paper.code,
    subtitle: subtitleOf(assignment, work),
    instructions: rules.instructions,
    answerSheet,
    questions: work.questions.map((each) => ({
      statement: presentQuestion(each.question, each.variant, wording),
      solution: solutions ? workOut(each.question, each.variant, { decimalMark }) : undefined,
      marks: marks ? scoreOf(assignment, accommodation, each).parts.map(paperMark) : undefined,
    })),
  };
}

/** The student's own paper, the same as `generate` prints, if they may have it now. */
export async function studentPaper(
  course: Course,
  student: Student,
  slug: string,
  now: number,
  options: PaperOptions = {},
): Promise<Paper> {
  const sitting = await sit(course, student, slug, now);
  const { assignment, work, state } = sitting;
  if (!showsQuestions(sitting)) {
    throw new ClosedError("This assignment is timed, and you have not started its clock.");
  }
  if (options.marks && !showsMarks(assignment, state)) {
    throw new ClosedError("The marks have not been released.");
  }
  if (options.solutions && !showsSolution(assignment, work, now)) {
    throw new ClosedError("The solutions have not been released.");
  }
  return paperOf(course, assignment, work, options);
}

function subtitleOf(assignment: Assignment, work: PaperWork): string | undefined {
  const { due, minutes } = scheduleOf(assignment, work);
  const showsDue = due !== undefined && assignment.kind !== "exam";
  const facts = [
    ...(showsDue ? [`Due ${timeText(due, assignment.timeZone)}`] : []),
    ...(minutes === undefined ? [] : [`Time allowed: ${minutes} minutes`]),
  ];
  return facts.join(". ") || undefined;
}

function paperMark(score: PartScore): PaperMark {
  const { id, mark, points, submission } = score;
  const { bareUnits, corrected } = submission?.reading ?? {};
  // The text alone would mislead where a header gave its unit, or a TA said what it meant.
  const readAs = (answerTo(corrected, id) ?? answerTo(bareUnits, id)) && mark?.readAs;
  const typed = readAs || score.typed;
  return {
    id,
    typed,
    verdict: verdictOf(score, score),
    points,
    feedback: feedbackOn(score, score),
  };
}
