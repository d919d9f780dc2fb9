import type { Verdict } from "../../marking/marks.js";
import type { Part } from "../../question/question.js";
import type { Assignment } from "../assignments/assignment.js";
import { answersTo, pointsFor, scoreOf, type Answer, type PartScore } from "../grades/score.js";
import type { Accommodation, QuestionWork } from "../papers/work.js";
import { attemptsLeft } from "./attempts.js";
import { isReadable } from "./submission.js";

/** What a student may know of their answer to a part. */
export interface PartView {
  readonly id: string;
  /** Until an exam's marks are released, a readable answer is only "saved". */
  readonly verdict: Verdict | "saved";
  /** What this answer earned. */
  readonly points?: number;
  readonly feedback: string;
  readonly typed: string;
  readonly readAs: string;
  /** Null where there is no limit. */
  readonly attemptsLeft: number | null;
  /** What counts for the part: it may come from a better attempt, or from a TA. */
  readonly counted?: number;
}

export interface Viewpoint {
  readonly assignment: Assignment;
  readonly accommodation: Accommodation;
  readonly showsMarks: boolean;
  /** Whether to show the answer that counts in place of the latest. */
  readonly final: boolean;
}

export function partViews(viewpoint: Viewpoint, work: QuestionWork): PartView[] {
  const { assignment, accommodation, showsMarks } = viewpoint;
  const scores = showsMarks ? scoreOf(assignment, accommodation, work).parts : [];
  return work.question.parts.map((part, index) => partView(viewpoint, work, part, scores[index]));
}

function partView(
  { assignment, accommodation, final }: Viewpoint,
  work: QuestionWork,
  part: Part,
  score: PartScore | undefined,
): PartView {
  const answers = answersTo(assignment, accommodation, work, part.id);
  const counting = answers.find(({ submission }) => submission === score?.submission);
  const latest = answers.findLast(({ submission }) => submission.source === "online");
  const answer = final && score ? counting : (latest ?? counting);
  const always = {
    typed: answer?.typed ?? "",
    readAs: answer?.mark.readAs ?? "",
    attemptsLeft: attemptsLeft(assignment, accommodation, work, part),
  };
  const { id } = part;
  if (!score) {
    if (answer && isReadable(answer.mark)) return { id, verdict: "saved", feedback: "", ...always };
    return { id, verdict: verdictOf(answer), feedback: answer?.mark.feedback ?? "", ...always };
  }

  const points = score.override ? score.points : answer ? pointsFor(answer) : 0;
  const feedback = feedbackOn(answer, score);
  return {
    id,
    verdict: verdictOf(answer, score),
    points,
    feedback,
    ...always,
    counted: score.points,
  };
}

/** Where a person has set the points, the verdict follows them. */
export function verdictOf(answer: Partial<Answer> | undefined, score?: PartScore): Verdict {
  if (score?.override) return score.points === score.max ? "correct" : "wrong";
  return answer?.mark?.verdict ?? "blank";
}

/** The marker's words, then why the points are not what the marker gave. */
export function feedbackOn(answer: Partial<Answer> | undefined, { override }: PartScore): string {
  const { mark, lateFactor = 1 } = answer ?? {};
  if (override) {
    const marker = mark?.verdict === "wrong" ? mark.feedback : "";
    return `${marker} Points set by the teaching staff: ${override.reason}`.trim();
  }
  if (lateFactor === 1 || !mark?.points) return mark?.feedback ?? "";
  const kept = Number((lateFactor * 100).toFixed(1));
  return `${mark.feedback} It was late, so it earns ${kept}% of its points.`.trim();
}
