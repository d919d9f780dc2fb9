import { tidy } from "../../marking/points.js";
import type { RubricItem } from "../../question/question.js";
import type { Assignment, EditedRubric, NamedItem } from "../assignments/assignment.js";
import { fingerprint } from "../fingerprint.js";
import type { QuestionWork, Tick } from "../papers/work.js";
import { pointsOf, type PartOutline } from "../questions/outline.js";

// A mark stores which items an answer got, and not what they are worth. So a change to an item's
// points, from wherever it comes, reaches everyone who got it.

export interface MarkedItem extends NamedItem {
  readonly got: boolean;
}

/** A part's rubric in this assignment, scaled to `part.points`. Empty where it has none. */
export function rubricOf(
  assignment: Assignment,
  work: Pick<QuestionWork, "questionId">,
  part: PartOutline,
): NamedItem[] {
  if (part.type !== "written") return [];
  const own = ownItems(part);
  const edited = editOf(assignment, work, part);
  const { items, outOf } = edited ?? { items: own, outOf: pointsOf({ parts: own }) };
  return items.map((item) => ({
    ...item,
    points: outOf > 0 ? tidy((item.points * part.points) / outOf) : 0,
  }));
}

/** The question's own items. Their ids are places, which mean nothing in another version of it. */
export function ownItems({ rubric = [] }: PartOutline): NamedItem[] {
  return rubric.map((item, index) => ({ ...item, id: String(index + 1) }));
}

function editOf(
  { rubrics }: Assignment,
  { questionId }: Pick<QuestionWork, "questionId">,
  part: PartOutline,
): EditedRubric | undefined {
  return rubrics.find(
    (each) => isFor(each, questionId, part) && each.replaces === rubricStamp(part.rubric),
  );
}

/** Whether ticks were given on another rubric, so that counting them would be a guess. */
export function areUnmatched(
  assignment: Assignment,
  work: Pick<QuestionWork, "questionId">,
  part: PartOutline,
  ticks: readonly Tick[],
): boolean {
  if (ticks.some(({ isUnmatched }) => isUnmatched)) return true;
  if (!part.rubric || editOf(assignment, work, part)) return false;
  return ticks.some((tick) => tick.got && !part.rubric?.some(({ text }) => text === tick.text));
}

export function isFor(edited: EditedRubric, questionId: string, part: PartOutline): boolean {
  return edited.questionId === questionId && edited.part === part.id;
}

/** The newer edit wins: one from the browser lapses when the question's own rubric is changed. */
export function rubricStamp(own: readonly RubricItem[] = []): string {
  return fingerprint(own.map(({ text, points }) => [text, points]));
}

/** An item is known by its words, or by its id if it was reworded in the browser. */
export function markedItems(rubric: readonly NamedItem[], ticks: readonly Tick[]): MarkedItem[] {
  const reworded = ticks.filter((tick) => !rubric.some(({ text }) => text === tick.text));
  return rubric.map((item) => {
    const tick =
      ticks.find(({ text }) => text === item.text) ?? reworded.find(({ id }) => id === item.id);
    return { ...item, got: tick?.got === true };
  });
}

/** As for any marked answer, lateness takes its share. */
export function rubricPoints(
  items: readonly MarkedItem[],
  max: number,
  lateFactor: number,
): number {
  const sum = pointsOf({ parts: items.filter(({ got }) => got) });
  // Scaled items are rounded, and all of them together must still give full points.
  return tidy((max - sum < 1e-4 ? max : sum) * lateFactor);
}
