import type { Paper, PaperMark } from "../../document/paper.js";
import { ClosedError } from "../../errors/refusals.js";
import { feedbackOn, keptNote, verdictOf } from "../answering/part-view.js";
import { recordShowing, showsQuestions, showsSolution } from "../answering/showing.js";
import { sit, type Sitting } from "../answering/sitting.js";
import { answerTo, filesFor } from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import { isOnPaper, scheduleOf, showsMarks } from "../assignments/schedule.js";
import { gradeNote, worthOf } from "../assignments/worth.js";
import { counted } from "../counted.js";
import type { Course } from "../course.js";
import { gradeOf, type Grade, type PartScore } from "../grades/score.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";
import { solutionFor, statementFor, wordingOf } from "./wording.js";
import type { PaperWork, QuestionWork } from "./work.js";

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
  const { student, paper } = work;
  const grade = marks ? gradeOf(assignment, work) : undefined;
  return {
    course: course.title,
    title,
    kind,
    size: course.paperSize,
    student: student && { id: student.studentId, name: student.name },
    code: paper.code,
    subtitle: subtitleOf(assignment, work, grade),
    addedPoints: grade?.addedPoints,
    instructions: rules.instructions,
    answerSheet,
    questions: work.questions.map((each, index) => {
      const wording = wordingOf(course, each);
      return {
        note: gradeNote(worthOf(assignment, each.questionId)),
        statement: statementFor(assignment, each, wording),
        solution: solutions ? solutionFor(assignment, each, wording) : undefined,
        marks: grade?.questions[index]?.parts.map((score) => paperMark(score, each)),
      };
    }),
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
  const solved = ({ assignment, work }: Sitting): readonly QuestionWork[] =>
    options.solutions && showsSolution(assignment, work, now) ? work.questions : [];
  const { assignment, work, state } = await recordShowing(
    course,
    await sit(course, student, slug, now),
    now,
    solved,
  );
  if (!showsQuestions(assignment, work, now)) {
    throw new ClosedError(
      isOnPaper(assignment)
        ? "No answers of yours are on record for this exam."
        : "This assignment is timed, and you have not started its clock.",
    );
  }
  if (options.marks && !showsMarks(assignment, state)) {
    throw new ClosedError("The marks have not been released.");
  }
  if (options.solutions && !showsSolution(assignment, work, now)) {
    throw new ClosedError("The solutions have not been released.");
  }
  return paperOf(course, assignment, work, options);
}

function subtitleOf(assignment: Assignment, work: PaperWork, grade?: Grade): string | undefined {
  const { due, minutes } = scheduleOf(assignment, work);
  const showsDue = due !== undefined && assignment.kind !== "exam";
  const facts = [
    ...(showsDue ? [`Due ${timeText(due, assignment.timeZone)}`] : []),
    ...(minutes === undefined ? [] : [`Time allowed: ${counted(minutes, "minute")}`]),
    ...(grade?.addedPoints
      ? [`The score includes ${grade.addedPoints} added so that it did not fall`]
      : []),
  ];
  return facts.join(". ") || undefined;
}

function paperMark(score: PartScore, work: QuestionWork): PaperMark {
  const { id, mark, points, submission } = score;
  const { bareUnits, corrected } = submission?.reading ?? {};
  // The text alone would mislead where a header gave its unit, or a TA said what it meant.
  const readAs = (answerTo(corrected, id) ?? answerTo(bareUnits, id)) && mark?.readAs;
  const typed = readAs || score.typed;
  return {
    id,
    typed,
    files: filesFor(score.earlier ?? work, id).map(({ name }) => name),
    rubric: score.rubric,
    isEarlier: score.earlier !== undefined,
    verdict: verdictOf(score),
    points,
    isForAll: score.grade !== undefined,
    feedback: score.earlier && !score.grade ? keptNote(score) : feedbackOn(score),
  };
}
