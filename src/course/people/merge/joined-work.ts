import { isDeepStrictEqual } from "node:util";
import type { Assignment } from "../../assignments/assignment.js";
import { gradeOf } from "../../grades/score.js";
import { total } from "../../grades/total.js";
import { VariantWrites } from "../../papers/variant-writes.js";
import {
  allDraws,
  type Accommodation,
  type PaperWork,
  type QuestionWork,
} from "../../papers/work.js";

/**
 * The kept paper's questions, with the other paper's numbers for them as earlier ones, so that the
 * better answer to each part counts.
 */
export function joinedQuestions(
  kept: PaperWork,
  other: PaperWork,
  writes: VariantWrites,
  now: number,
): QuestionWork[] {
  for (const draw of unmatched(other, kept).flatMap(allDraws))
    writes.update(draw, { keeps: draw.keeps ?? "answers" });
  return kept.questions.map((own) => {
    const theirs = other.questions.find(({ questionId }) => questionId === own.questionId);
    if (!theirs) return own;
    const joining = allDraws(theirs).map((draw): QuestionWork => {
      const changes = { number: own.number, keeps: draw.keeps ?? ("answers" as const) };
      writes.update(draw, changes);
      return { ...draw, ...changes, retiredAt: draw.retiredAt ?? now, mergedAt: now, earlier: [] };
    });
    // A solution that was shown on the other paper is this one's too, if the numbers are the same.
    const seen = joining.find(
      ({ shownAt, variant }) =>
        shownAt !== null && isDeepStrictEqual(variant.given, own.variant.given),
    );
    const shownAt = own.shownAt ?? seen?.shownAt ?? null;
    if (shownAt !== own.shownAt) writes.update(own, { shownAt });
    const earlier = [...own.earlier, ...joining].sort((a, b) => a.variantId - b.variantId);
    return { ...own, shownAt, earlier };
  });
}

/** The questions that were picked for one paper and not for the other. */
export function unmatched({ questions }: PaperWork, other: PaperWork): QuestionWork[] {
  const ids = new Set(other.questions.map(({ questionId }) => questionId));
  return questions.filter(({ questionId }) => !ids.has(questionId));
}

/** The points that must be added to the joined paper, so that the grade is below neither record's. */
export function pointsToAdd(
  assignment: Assignment,
  joined: PaperWork,
  kept: PaperWork,
  other: PaperWork,
): number {
  const { score } = gradeOf(assignment, {
    ...joined,
    paper: { ...joined.paper, addedPoints: null },
  });
  const shortfalls = [kept, other].map((work) => total([gradeOf(assignment, work).score, -score]));
  return Math.max(kept.paper.addedPoints ?? 0, ...shortfalls);
}

/** The more generous of each. */
export function joinedTerms(one: Accommodation, other: Accommodation): Accommodation {
  const dues = [one.due, other.due].filter((due) => due !== undefined);
  return {
    due: dues.length > 0 ? Math.max(...dues) : undefined,
    extraMinutes: Math.max(one.extraMinutes, other.extraMinutes),
    extraAttempts: Math.max(one.extraAttempts, other.extraAttempts),
    excused: one.excused || other.excused,
  };
}
