import type { Visit } from "../../http/visit.js";

/** One entry in the form's list of questions. `pick` is as it was typed. */
export interface ListedSlot {
  readonly pick: string;
  readonly from: readonly string[];
}

/** The list after a button was pressed, and the entry that should then have the focus. */
export interface EditedList {
  readonly slots: readonly ListedSlot[];
  readonly focus?: number;
}

export function single(id: string): ListedSlot {
  return { pick: "1", from: [id] };
}

/** The form carries the whole list. Questions that are ticked join it, whichever button was pressed. */
export function sentSlots(visit: Visit): ListedSlot[] {
  const listed = Array.from(visit.fields("slot"), (key) => ({
    pick: visit.field(`pick.${key}`) || "1",
    from: visit.fields(`from.${key}`),
  }));
  return [...listed.filter(({ from }) => from.length > 0), ...visit.fields("add").map(single)];
}

/** `command` is a button's value, such as "up 2". */
export function editList(slots: readonly ListedSlot[], command: string): EditedList {
  const [verb, place] = command.split(" ");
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
  if (verb === "split") return { slots: replace(index, 1, ...slot.from.map(single)), focus: index };
  if (verb === "remove") return { slots: replace(index, 1), focus: Math.max(0, index - 1) };
  if (verb === "pool" && above) {
    const pooled = { pick: above.pick, from: [...above.from, ...slot.from] };
    return { slots: replace(index - 1, 2, pooled), focus: index - 1 };
  }
  return { slots, focus: index };
}
