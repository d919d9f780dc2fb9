import { numberText } from "../../quantity/print-number.js";
import type { RubricItem } from "../../question/question.js";
import type { Markdown } from "../../question/template.js";
import type { PaperQuestion } from "../paper.js";

const tidy = (points: number): string => numberText(Math.round(points * 100) / 100);

/** "2 points", or with what was earned, "1.5 of 2 points". */
export function pointsText(most: number, earned?: number): string {
  const points = `${tidy(most)} ${most === 1 ? "point" : "points"}`;
  return earned === undefined ? points : `${tidy(earned)} of ${points}`;
}

/** What some questions are worth, and what they earned if they are marked. */
export function totalText(questions: readonly PaperQuestion[], added = 0): string {
  const total = (each: readonly { points: number }[]): number =>
    each.reduce((sum, { points }) => sum + points, 0);
  const most = total(questions.flatMap(({ statement }) => statement.parts));
  const isMarked = questions.some(({ marks }) => marks);
  return pointsText(
    most,
    isMarked ? added + total(questions.flatMap(({ marks }) => marks ?? [])) : undefined,
  );
}

export function rubricLines(items: readonly RubricItem[] = []): Markdown[] {
  return items.map(({ text, points }) => `${text.trim()} (${pointsText(points)})`);
}
