import { verdictOf, type ShownVerdict } from "../answering/part-view.js";
import { answerTo } from "../answering/submission.js";
import { GRADE_TAGS } from "../assignments/worth.js";
import { isFromSheet } from "../hand-ins/sheets/written-points.js";
import type { PaperWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import type { Grade, PartScore } from "./score.js";

/** A part's result as a TA reads it. */
export interface GradedPart {
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly readAs: string;
  readonly verdict: ShownVerdict;
  readonly points: number;
  /** False where the part is blank or waits for a person, which is not the same as 0 points. */
  readonly isMarked: boolean;
  readonly note: string;
}

export interface GradedPaper {
  readonly student: Student;
  /** Null where nothing was handed in. */
  readonly score: number | null;
  readonly max: number;
  readonly parts: readonly GradedPart[];
}

export function gradedParts(work: PaperWork, grade: Grade): GradedPart[] {
  const graded: GradedPart[] = [];
  for (const [index, { number, parts }] of grade.questions.entries()) {
    const asked = work.questions[index]?.parts;
    for (const [at, part] of parts.entries()) {
      graded.push(gradedPart(number, part, asked?.[at]?.type === "written"));
    }
  }
  return graded;
}

function gradedPart(question: number, score: PartScore, isWritten: boolean): GradedPart {
  if (score.grade && score.earned) {
    const earned = gradedPart(question, score.earned, isWritten);
    const note = `${GRADE_TAGS[score.grade]}. ${earned.isMarked ? earned.note : ""}`.trim();
    return { ...earned, points: score.points, isMarked: true, note };
  }
  const { id: part, mark, points, override } = score;
  if (isWritten && override) {
    const verdict = verdictOf(score);
    const note = `Marked by a person. ${isFromSheet(override) ? "" : override.reason}`.trim();
    return {
      question,
      part,
      typed: String(points),
      readAs: `${points} of ${score.max} points`,
      verdict,
      points,
      isMarked: true,
      note,
    };
  }
  const verdict = mark?.verdict ?? "blank";
  const isMarked =
    override !== undefined || verdict === "correct" || verdict === "carried" || verdict === "wrong";
  return {
    question,
    part,
    typed: score.typed,
    readAs: mark?.readAs ?? "",
    verdict,
    points,
    isMarked,
    note: noteOn(score),
  };
}

function noteOn({ id, mark, submission, override, lateFactor, earlier }: PartScore): string {
  const corrected = answerTo(submission?.reading.corrected, id);
  let note = mark?.feedback ?? "";
  if (corrected !== undefined) note += ` Corrected by a TA to "${corrected}".`;
  if (override) note += ` Points from ${override.author}: ${override.reason}`;
  else if (lateFactor < 1) note += ` Late: ${Math.round((1 - lateFactor) * 100)}% off.`;
  if (earlier) note += " From the student's earlier numbers.";
  return note.trim();
}
