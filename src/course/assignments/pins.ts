import type { QuestionSource } from "../../question/question.js";
import { versionHash } from "../questions/versions.js";
import { pinsOf, type Pin, type Slot } from "./assignment.js";

/** A question as an assignment's file lists it. */
export type ListedSource = QuestionSource & Pick<Pin, "grade">;

/** A question at the version of its present text. */
export interface WrittenPin extends Pin {
  readonly source: QuestionSource;
}

export function pinSlots(slots: readonly Slot<ListedSource>[]): Slot<WrittenPin>[] {
  const uses = new Map<string, number>();
  const pin = ({ grade, ...source }: ListedSource): WrittenPin => {
    const use = (uses.get(source.id) ?? 0) + 1;
    uses.set(source.id, use);
    const id = use === 1 ? source.id : `${source.id}#${use}`;
    return { id, hash: versionHash(source), grade, source };
  };
  return slots.map((slot) => ({ ...slot, from: slot.from.map(pin) }));
}

export function hashesIn(slots: readonly Slot[]): Map<string, string> {
  return new Map(pinsOf(slots).map(({ id, hash }) => [id, hash]));
}

/** The same slots, with each question that is among `hashes` at that version. */
export function withVersions(slots: readonly Slot[], hashes: ReadonlyMap<string, string>): Slot[] {
  return slots.map(({ pick, from, points }) => ({
    pick,
    from: from.map(({ id, hash, grade }) => ({ id, hash: hashes.get(id) ?? hash, grade })),
    points,
  }));
}
