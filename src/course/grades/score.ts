import { tidy } from "../../marking/points.js";
import type { Part } from "../../question/question.js";
import { answerTo, isReadable, type StoredMark, type Submission } from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import { lateFactor } from "../assignments/schedule.js";
import {
  hasWork,
  type Accommodation,
  type Override,
  type PaperWork,
  type QuestionWork,
} from "../papers/work.js";

/** One answer to one part. */
export interface Answer {
  readonly typed: string;
  readonly mark: StoredMark;
  readonly submission: Submission;
  readonly lateFactor: number;
}

/** The answer that counts, if there is one, and the points after lateness or an override. */
export interface PartScore extends Partial<Answer> {
  readonly id: string;
  readonly typed: string;
  readonly lateFactor: number;
  readonly points: number;
  readonly max: number;
  readonly override?: Override;
}

export interface QuestionScore {
  readonly number: number;
  readonly score: number;
  readonly max: number;
  readonly parts: readonly PartScore[];
}

export interface Grade {
  readonly score: number;
  readonly max: number;
  /** False where nothing was handed in, which is not the same as a score of 0. */
  readonly attempted: boolean;
  readonly excused: boolean;
  readonly questions: readonly QuestionScore[];
}

export function gradeOf(assignment: Assignment, work: PaperWork): Grade {
  const questions = work.questions.map((each) => scoreOf(assignment, work.accommodation, each));
  return {
    score: total(questions.map(({ score }) => score)),
    max: total(questions.map(({ max }) => max)),
    attempted: work.questions.some(hasWork),
    excused: work.accommodation.excused,
    questions,
  };
}

export function scoreOf(
  assignment: Assignment,
  accommodation: Accommodation,
  work: QuestionWork,
): QuestionScore {
  const parts = work.question.parts.map((part): PartScore => {
    const answers = answersTo(assignment, accommodation, work, part.id);
    const answer = answerThatCounts(assignment, part, answers);
    const override = work.overrides.get(part.id);
    return {
      id: part.id,
      typed: answer?.typed ?? "",
      mark: answer?.mark,
      submission: answer?.submission,
      lateFactor: answer?.lateFactor ?? 1,
      points: override ? Math.min(override.points, part.points) : answer ? pointsFor(answer) : 0,
      max: part.points,
      override,
    };
  });
  const score = total(parts.map(({ points }) => points));
  return { number: work.number, score, max: total(parts.map(({ max }) => max)), parts };
}

/** Oldest first. */
export function answersTo(
  assignment: Assignment,
  accommodation: Accommodation,
  { submissions }: QuestionWork,
  part: string,
): Answer[] {
  const answers: Answer[] = [];
  for (const submission of submissions) {
    const mark = submission.marks.find(({ id }) => id === part);
    if (!mark) continue;
    const typed = answerTo(submission.typed, part) ?? "";
    const factor = lateFactor(assignment, accommodation, submission.submittedAt);
    answers.push({ typed, mark, submission, lateFactor: factor });
  }
  return answers;
}

export function pointsFor({ mark, lateFactor }: Answer): number {
  return tidy(mark.points * lateFactor);
}

export function total(points: readonly number[]): number {
  return tidy(points.reduce((sum, each) => sum + each, 0));
}

/** The best on homework and the last on an exam. What staff record replaces their earlier record. */
function answerThatCounts({ kind }: Assignment, part: Part, all: Answer[]): Answer | undefined {
  if (all.length <= 1) return all[0];
  const onRecord = all.findLast(({ submission }) => submission.source !== "online");
  const live = all.filter((answer) => answer.submission.source === "online" || answer === onRecord);
  const readable = live.filter(({ mark }) => isReadable(mark) || mark.kept);
  if (readable.length === 0) return live.findLast(({ typed }) => typed.trim()) ?? live.at(-1);
  if (kind === "exam" || part.type === "written") return readable.at(-1);
  return readable.reduce((best, next) => (pointsFor(next) >= pointsFor(best) ? next : best));
}
