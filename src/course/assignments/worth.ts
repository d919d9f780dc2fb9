import { tidy } from "../../marking/points.js";
import type { Question } from "../../question/question.js";
import { pointsOf, type PartOutline } from "../questions/outline.js";
import { pinsOf, type Assignment, type Pin, type QuestionGrade, type Slot } from "./assignment.js";

// What a question is worth in one assignment. Marks and points set by hand are stored in the
// question's own points and scaled when they are read, so changing its worth rewrites nothing.

export const MOST_POINTS = 1000;

export type Worth = Pick<Slot, "points"> & Pick<Pin, "grade">;

type Listing = Pick<Assignment, "slots">;

interface Pointed {
  readonly points: number;
}

const GRADE_NOTES: Record<QuestionGrade, string> = {
  dropped: "This question was dropped: it counts for nobody, and is not part of the total.",
  full: "Everyone who handed anything in gets full points for this question.",
};

export const GRADE_TAGS: Record<QuestionGrade, string> = {
  dropped: "Dropped for everyone",
  full: "Full points for everyone",
};

/** What students and staff are told above such a question. */
export function gradeNote({ grade }: Pick<Worth, "grade">): string | undefined {
  return grade && GRADE_NOTES[grade];
}

/** By the id under which the question is pinned. */
export function worthOf({ slots }: Listing, questionId: string): Worth {
  for (const { from, points } of slots) {
    const pin = from.find(({ id }) => id === questionId);
    if (pin) return { points, grade: pin.grade };
  }
  return {};
}

/** The parts in proportion. The running total is what is rounded, so they add up to `points` exactly. */
export function scaledParts<Part extends Pointed>(
  parts: readonly Part[],
  points: number | undefined,
): readonly Part[] {
  const own = points === undefined ? 0 : pointsOf({ parts });
  if (points === undefined || own === 0) return parts;
  const upTo = (end: number): number =>
    tidy((pointsOf({ parts: parts.slice(0, end) }) * points) / own);
  return parts.map((part, index) => ({ ...part, points: tidy(upTo(index + 1) - upTo(index)) }));
}

/** The parts with the points that they add to the assignment's maximum. */
export function countedParts<Part extends Pointed>(
  parts: readonly Part[],
  { points, grade }: Worth,
): readonly Part[] {
  return scaledParts(parts, grade === "dropped" ? 0 : points);
}

export function countedPoints(
  { parts }: { readonly parts: readonly Pointed[] },
  worth: Worth,
): number {
  return pointsOf({ parts: countedParts(parts, worth) });
}

/** For an LMS's quiz, in which nobody has answered yet. */
export function withWorth(question: Question, worth: Worth): Question {
  return { ...question, parts: countedParts(question.parts, worth) };
}

/** An LMS cannot be told to give everyone full points. */
export function exportNotices(slots: readonly Slot[]): string[] {
  return pinsOf(slots).flatMap(({ id, grade }) => {
    if (grade === "dropped") return `${id} is dropped, so it is exported as worth 0 points.`;
    return grade
      ? `${id} earns full points for everyone here, but the LMS will mark it as usual.`
      : [];
  });
}

/** What one of a part's own points is worth here. Dropping the question does not change it. */
export function scaleOf(
  assignment: Listing,
  { questionId, parts }: { readonly questionId: string; readonly parts: readonly PartOutline[] },
  partId: string,
): number {
  const { points } = worthOf(assignment, questionId);
  if (points === undefined) return 1;
  const index = parts.findIndex(({ id }) => id === partId);
  const [own, scaled] = [parts[index], scaledParts(parts, points)[index]];
  return own?.points && scaled ? scaled.points / own.points : 1;
}

/** Pages show a third of 20 points as 6.67, so someone who types that means all of them. */
export function roundedToMax(points: number, max: number): number {
  return [2, 3, 4, 5].some((places) => Number(max.toFixed(places)) === points) ? max : points;
}
