import { tidy } from "../../marking/points.js";
import { answerTo, filesFor, isReadable, type StoredMark } from "../answering/submission.js";
import type { Assignment, QuestionGrade } from "../assignments/assignment.js";
import { lateFactor } from "../assignments/deadlines.js";
import { scaleOf, worthOf } from "../assignments/worth.js";
import {
  hasWork,
  type Accommodation,
  type Override,
  type PaperWork,
  type QuestionWork,
  type Tick,
} from "../papers/work.js";
import { pointsOf, type PartOutline } from "../questions/outline.js";
import { areUnmatched, markedItems, rubricOf, rubricPoints, type MarkedItem } from "./rubric.js";
import { betters, hasRecord, standingAnswer, type Answer, type Lateness } from "./standing.js";
import { total } from "./total.js";

/** The answer that counts, if there is one, and the points after lateness or an override. */
export interface PartScore extends Partial<Pick<Answer, "mark" | "submission">> {
  readonly id: string;
  readonly typed: string;
  readonly lateFactor: number;
  readonly points: number;
  readonly max: number;
  /** What one of the part's own points, in which `mark` counts, is worth in this assignment. */
  readonly scale: number;
  readonly override?: Override;
  /** Where it was marked by a rubric: the items that it got and missed. */
  readonly rubric?: readonly MarkedItem[];
  /** The ticks, where they do not fit today's rubric. The points stand until it is marked again. */
  readonly unmatched?: readonly Tick[];
  /** Set where all this is from numbers that the student had before, which earned more. */
  readonly earlier?: QuestionWork;
  /** Set where the question is dropped or full for all, with what the part would earn otherwise. */
  readonly grade?: QuestionGrade;
  readonly earned?: PartScore;
}

export interface QuestionScore {
  readonly number: number;
  readonly score: number;
  readonly max: number;
  readonly parts: readonly PartScore[];
  readonly grade?: QuestionGrade;
}

export interface Grade {
  readonly score: number;
  readonly max: number;
  /** The share of the score that a regrade or a merge added so that the grade did not fall. */
  readonly addedPoints: number;
  /** False where nothing was handed in, which is not the same as a score of 0. */
  readonly attempted: boolean;
  readonly excused: boolean;
  readonly questions: readonly QuestionScore[];
}

/** Every page, export and LMS takes its grade from here. */
export function gradeOf(assignment: Assignment, work: PaperWork): Grade {
  const attempted = isAttempted(assignment, work);
  const counted = (each: QuestionWork): QuestionScore =>
    countedScore(assignment, work.accommodation, each, attempted);
  const questions = work.questions.map(counted);
  const earned = total(questions.map(({ score }) => score));
  const max = total(questions.map(({ max }) => max));
  const added = total([work.paper.addedPoints ?? 0, strayPoints(assignment, work, counted)]);
  const addedPoints = Math.min(added, total([max, -earned]));
  return {
    score: total([earned, addedPoints]),
    max,
    addedPoints,
    attempted,
    excused: work.accommodation.excused,
    questions,
  };
}

export function isAttempted(assignment: Assignment, work: PaperWork): boolean {
  // In version 0.1, a paper that staff had cleared again still had a grade of 0.
  return assignment.earlierRules ? work.questions.some(hasWork) : hasRecord(work);
}

/** After a merge, the best of the questions that a pick gave to either record count. */
function strayPoints(
  assignment: Assignment,
  { questions, strays }: PaperWork,
  counted: (work: QuestionWork) => QuestionScore,
): number {
  if (!strays?.length) return 0;
  const gains = assignment.slots.map(({ from }) => {
    const scoresOf = (all: readonly QuestionWork[]): number[] =>
      all
        .filter(({ questionId }) => from.some(({ id }) => id === questionId))
        .map((work) => counted(work).score);
    const own = scoresOf(questions);
    const best = [...own, ...scoresOf(strays)].sort((a, b) => b - a).slice(0, own.length);
    return total(best) - total(own);
  });
  return total(gains);
}

/** What a question adds to the grade. `attempted` says whether the paper was handed in at all. */
export function countedScore(
  assignment: Assignment,
  accommodation: Accommodation,
  work: QuestionWork,
  attempted: boolean,
): QuestionScore {
  const score = scoreOf(assignment, accommodation, work);
  const { grade } = worthOf(assignment, work.questionId);
  if (!grade) return score;
  const parts = score.parts.map((earned) => {
    const max = grade === "dropped" ? 0 : earned.max;
    return { ...earned, points: attempted ? max : 0, max, grade, earned };
  });
  const max = grade === "dropped" ? 0 : score.max;
  return { number: work.number, score: pointsOf({ parts }), max, parts, grade };
}

/** What the answers earn, even where the question is dropped or full for all. */
export function scoreOf(
  assignment: Assignment,
  accommodation: Accommodation,
  work: QuestionWork,
): QuestionScore {
  const parts = work.parts.map((part) => {
    const own = partScore(assignment, accommodation, work, part);
    // Points set by hand on the numbers in use are final, but a written part has no other marks.
    const isFinal = own.override && (part.type !== "written" || assignment.earlierRules);
    if (isFinal || work.earlier.length === 0) return own;
    const kept = work.earlier.map((earlier) => ({
      ...partScore(assignment, accommodation, earlier, part, own.scale),
      earlier,
    }));
    // In version 0.1 they were final whatever numbers they were set on.
    const final = assignment.earlierRules ? kept.findLast(({ override }) => override) : undefined;
    return (
      final ??
      kept.reduce<PartScore>((best, next) => (next.points > best.points ? next : best), own)
    );
  });
  const max = total(parts.map((part) => part.max));
  return { number: work.number, score: pointsOf({ parts }), max, parts };
}

/** On one set of numbers. */
export function partScore(
  assignment: Assignment,
  accommodation: Accommodation,
  work: QuestionWork,
  part: PartOutline,
  scale = scaleOf(assignment, work, part.id),
): PartScore {
  const lateness: Lateness = (handedInAt) => lateFactor(assignment, accommodation, handedInAt);
  const answer = standingAnswer(assignment, work, part, lateness);
  const factor = answer ? lateness(answer.handedInAt) : 1;
  const given = work.overrides.get(part.id);
  const isBettered =
    !assignment.earlierRules && given && answer && betters(answer, lateness, given);
  const override = isBettered ? undefined : given;
  const points = override ? override.points : tidy((answer?.mark.points ?? 0) * factor);
  const scaled = (own: number): number => (scale === 1 ? own : tidy(own * scale));
  const score = {
    id: part.id,
    typed: answer?.typed ?? "",
    mark: answer?.mark,
    submission: answer?.submission,
    lateFactor: factor,
    points: scaled(Math.min(points, part.points)),
    max: scaled(part.points),
    scale,
    override: override && { ...override, points: scaled(override.points) },
  };
  return part.type === "written" ? writtenScore(assignment, work, part, score, lateness) : score;
}

/** Adds a written part's files to its text, and counts the items of its rubric. */
function writtenScore(
  assignment: Assignment,
  work: QuestionWork,
  part: PartOutline,
  text: PartScore,
  lateness: Lateness,
): PartScore {
  const files = filesFor(work, part.id);
  const lateFactor = Math.min(text.lateFactor, ...files.map((file) => lateness(file.handedInAt)));
  const isOnlyFiles = files.length > 0 && !(text.mark && isReadable(text.mark));
  const score = { ...text, lateFactor, ...(isOnlyFiles && { mark: pendingMark(part) }) };

  const { override, max } = score;
  const items = override?.ticks ? rubricOf(assignment, work, { ...part, points: max }) : [];
  if (!override?.ticks || items.length === 0) return score;
  if (areUnmatched(assignment, work, part, override.ticks))
    return { ...score, unmatched: override.ticks };
  const rubric = markedItems(items, override.ticks);
  const points = rubricPoints(rubric, max, lateFactor);
  return { ...score, rubric, points, override: { ...override, points } };
}

/** Points for a written answer were given for its text and files at the time, which may since change. */
export function isJudged(
  { submissions }: QuestionWork,
  { id, typed, override }: PartScore,
): boolean {
  if (!override) return false;
  const seen = submissions.filter(({ recordedAt }) => recordedAt <= override.at);
  const [then, now] = [seen, submissions].map((each) =>
    filesFor({ submissions: each }, id)
      .map((file) => file.id)
      .join(),
  );
  return then === now && (typed === "" || seen.some((each) => answerTo(each.typed, id) === typed));
}

function pendingMark({ id }: PartOutline): StoredMark {
  return { id, verdict: "pending", points: 0, readAs: "", feedback: "A person will mark this." };
}
