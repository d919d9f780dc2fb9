import { filesFor } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { worthOf } from "../../assignments/worth.js";
import { fitsEarlierKey } from "../../grades/copied.js";
import { isJudged, partScore, type PartScore } from "../../grades/score.js";
import {
  answersTo,
  isOnline,
  rivalsIn,
  isFromPaper,
  type Answer,
  type Rivals,
} from "../../grades/standing.js";
import { allDraws, type PaperWork, type QuestionWork } from "../../papers/work.js";
import type { PartOutline } from "../../questions/outline.js";

/** Why a person has to look at a part. */
export type Doubt =
  | { readonly kind: "written" }
  | { readonly kind: "unmarked" | "unreadable" | "held" | "outdated"; readonly answer: Answer }
  | ({ readonly kind: "differing" } & Rivals);

/** The numbers on which a part was last answered, which may be earlier ones. */
export function lastAnswered(work: QuestionWork, part: string): QuestionWork {
  if (work.earlier.length === 0) return work;
  const isAnswered = (draw: QuestionWork): boolean =>
    draw.overrides.has(part) ||
    filesFor(draw, part).length > 0 ||
    answersTo(draw, part).some(({ typed }) => typed.trim());
  return allDraws(work).findLast(isAnswered) ?? work;
}

export function doubtAbout(
  assignment: Assignment,
  work: QuestionWork,
  part: PartOutline,
): Doubt | undefined {
  if (part.type === "written") return { kind: "written" };
  const answers = answersTo(work, part.id);
  if (answers.length === 0) return undefined;
  const paper = answers.find((answer) => !isOnline(answer));
  // A paper keeps its code when its numbers change, so an old printout can still be handed in.
  if (paper && fitsEarlierKey(work, paper.mark, ({ keeps }) => keeps === "answers"))
    return { kind: "outdated", answer: paper };
  // What staff could not read needs a person even where an answer given online counts for now.
  const latest = [paper, answers.findLast(isOnline)];
  const unread = latest.find((answer) => answer?.mark.verdict === "unreadable");
  // A held answer is one that was read, and so has a value.
  if (unread)
    return { kind: unread.mark.value === undefined ? "unreadable" : "held", answer: unread };
  const unmarked = answers.findLast(({ mark }) => mark.verdict === "pending");
  if (unmarked) return { kind: "unmarked", answer: unmarked };
  const rivals = answers.length > 1 ? rivalsIn(assignment, work, part.id) : undefined;
  return rivals && { kind: "differing", ...rivals };
}

/** Whether a person has yet to decide on it. */
export function waits(
  assignment: Assignment,
  work: QuestionWork,
  score: PartScore,
  doubt: Doubt,
): boolean {
  const { kind } = assignment;
  if (worthOf(assignment, work.questionId).grade) return false;
  if (doubt.kind === "written") return score.unmatched !== undefined || !isJudged(work, score);
  if (score.override) return false;
  if (doubt.kind === "differing") return !doubt.isSettled;
  if (!isOnline(doubt.answer) || kind === "exam") return true;
  return kind === "homework" && score.points < score.max;
}

/** How many of a paper's parts may yet earn points from a person. */
export function waitingParts(assignment: Assignment, paper: PaperWork): number {
  return paper.questions.flatMap((work) => waitingIn(assignment, paper, work)).length;
}

/** The parts of one question that may yet earn points from a person. */
export function waitingIn(
  assignment: Assignment,
  { questions, accommodation }: PaperWork,
  question: QuestionWork,
): PartOutline[] {
  const onPaper = isFromPaper(questions);
  return question.parts.filter((part) => {
    const work = lastAnswered(question, part.id);
    const doubt = doubtAbout(assignment, work, part);
    if (!doubt) return false;
    const score = partScore(assignment, accommodation, work, part);
    // A written part that was left empty online has nothing to mark.
    return (
      waits(assignment, work, score, doubt) &&
      (doubt.kind !== "written" ||
        onPaper ||
        score.typed !== "" ||
        filesFor(work, part.id).length > 0)
    );
  });
}
