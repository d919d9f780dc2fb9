import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { MOST_POINTS } from "../../../src/course/assignments/worth.js";
import type { Course } from "../../../src/course/course.js";
import { outlineAt } from "../../../src/course/questions/versions.js";
import type { Visit } from "../../http/visit.js";
import { typedNumber } from "../../pages/typed-values.js";
import { pickedFrom } from "./running-total.js";

/** One entry in the form's list of questions. `pick` and `points` are as they were typed. */
export interface ListedSlot {
  readonly pick: string;
  /** Empty where each question has its own points. */
  readonly points: string;
  readonly from: readonly ListedQuestion[];
}

export interface ListedQuestion {
  readonly id: string;
  /** What its numbers and answers are stored under. One that was just added has none. */
  readonly pin?: string;
  /** The form only carries it: a question is dropped, or given full points, on another page. */
  readonly grade?: string;
}

/** The list after a button was pressed, and the entry that should then have the focus. */
export interface EditedList {
  readonly slots: readonly ListedSlot[];
  readonly focus?: number;
}

export function single(id: string): ListedSlot {
  return { pick: "1", points: "", from: [{ id }] };
}

/** The list as an assignment has it. */
export async function storedSlots(course: Course, { slots }: Assignment): Promise<ListedSlot[]> {
  const listed: ListedSlot[] = [];
  for (const { pick, points, from: pins } of slots) {
    const from: ListedQuestion[] = [];
    for (const { id: pin, hash, grade } of pins)
      from.push({ id: (await outlineAt(course, hash)).id, pin, grade });
    listed.push({ pick: String(pick), points: String(points ?? ""), from });
  }
  return listed;
}

/** The form carries the whole list. Questions that are ticked join it, whichever button was pressed. */
export function sentSlots(visit: Visit): ListedSlot[] {
  const listed = Array.from(visit.fields("slot"), (key) => ({
    pick: visit.field(`pick.${key}`) || "1",
    points: visit.field(`points.${key}`).trim(),
    from: visit.fields(`from.${key}`).map((id, place) => ({
      id,
      pin: visit.field(`pin.${key}.${place}`) || undefined,
      grade: visit.field(`grade.${key}.${place}`) || undefined,
    })),
  }));
  return [...listed.filter(({ from }) => from.length > 0), ...visit.fields("add").map(single)];
}

/** The list as the `questions` of an assignment file, so that one reader checks both. */
export function writtenSlots(slots: readonly ListedSlot[]): object[] {
  return slots.map(({ pick, points, from }, index) => ({
    pick: typedNumber(pick, "The number to pick", { least: 1, most: from.length, whole: true }),
    points: typedNumber(points, `The points of question ${numberAt(slots, index)}`, {
      most: MOST_POINTS,
    }),
    from: from.map(({ id, grade }) => (grade ? { question: id, grade } : id)),
  }));
}

/** The number on a paper of an entry's first question. A pool above it may take several. */
export function numberAt(slots: readonly ListedSlot[], index: number): number {
  return slots
    .slice(0, index)
    .reduce((number, { pick, from }) => number + pickedFrom(from.length, pick), 1);
}

/** `command` is a button's value, such as "up 2". */
export function editList(slots: readonly ListedSlot[], command: string): EditedList {
  const [verb, place] = command.split(" ");
  if (verb === "search") return { slots };
  const index = Number(place);
  const [above, slot, below] = [-1, 0, 1].map((step) => slots[index + step]);
  const replace = (start: number, count: number, ...others: ListedSlot[]): ListedSlot[] => [
    ...slots.slice(0, start),
    ...others,
    ...slots.slice(start + count),
  ];
  if (!slot) return { slots, focus: slots.length - 1 };
  if (verb === "up" && above)
    return { slots: replace(index - 1, 2, slot, above), focus: index - 1 };
  if (verb === "down" && below) return { slots: replace(index, 2, below, slot), focus: index + 1 };
  if (verb === "remove") return { slots: replace(index, 1), focus: Math.max(0, index - 1) };
  if (verb === "split") {
    const singles = slot.from.map((question) => ({ ...slot, pick: "1", from: [question] }));
    return { slots: replace(index, 1, ...singles), focus: index };
  }
  if (verb === "pool" && above) {
    const from = [...above.from, ...slot.from];
    const pooled = { pick: above.pick, points: above.points || slot.points, from };
    return { slots: replace(index - 1, 2, pooled), focus: index - 1 };
  }
  return { slots, focus: index };
}
