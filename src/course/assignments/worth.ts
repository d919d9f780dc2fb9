import { tidy } from "../../marking/points.js";
import { pointsOf, type PartOutline } from "../questions/outline.js";
import type { Assignment, Pin, QuestionGrade, Slot } from "./assignment.js";

// What a question is worth in one assignment. Marks and points set by hand are stored in the
// question's own points and scaled when they are read, so changing its worth rewrites nothing.

export const MOST_POINTS = 1000;

export type Worth = Pick<Slot, "points"> & Pick<Pin, "grade">;

type Listing = Pick<Assignment, "slots">;

interface Pointed {
  readonly points: number;
}

/** What students and staff are told of such a question. */
export const GRADE_NOTES: Record<QuestionGrade, string> = {
  dropped: "This question was dropped: it counts for nobody, and is not part of the total.",
  full: "Everyone who handed anything in gets full points for this question.",
};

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
