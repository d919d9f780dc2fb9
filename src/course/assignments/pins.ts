import type { QuestionSource } from "../../question/question.js";
import { versionHash } from "../questions/versions.js";
import { pinsOf, type Pin, type Slot } from "./assignment.js";

/** A question as an assignment's file or form lists it. */
export interface ListedSource extends QuestionSource, Pick<Pin, "grade"> {
  /** The id under which it is already pinned. A file cannot say, so there the order decides. */
  readonly pin?: string;
}

/** A question at the version of its present text. */
export interface WrittenPin extends Pin {
  readonly source: QuestionSource;
}

export function pinSlots(slots: readonly Slot<ListedSource>[]): Slot<WrittenPin>[] {
  return withPinIds(slots).map((slot) => ({
    ...slot,
    from: slot.from.map(({ pin, grade, ...source }) => ({
      id: pin,
      hash: versionHash(source),
      grade,
      source,
    })),
  }));
}

/**
 * Each entry keeps the id that it has, and the others get the first free one of `ID`, `ID#2`, ...
 * A copy that joins one that has its id gets none of the `reserved` ids either.
 */
export function withPinIds(
  slots: readonly Slot<ListedSource>[],
  reserved: readonly string[] = [],
): Slot<ListedSource & { readonly pin: string }>[] {
  const claims = pinsOf(slots).filter(({ id, pin }) =>
    [pin, pin?.replace(/#\d+$/, "")].includes(id),
  );
  const given = new Set<string>();
  const idFor = (entry: ListedSource): string => {
    if (entry.pin && claims.includes(entry) && !given.has(entry.pin)) return entry.pin;
    const isCopy = claims.some(({ id }) => id === entry.id);
    const taken = new Set([...given, ...claims.map(({ pin }) => pin), ...(isCopy ? reserved : [])]);
    let id = entry.id;
    for (let use = 2; taken.has(id); use += 1) id = `${entry.id}#${use}`;
    return id;
  };
  return slots.map((slot) => ({
    ...slot,
    from: slot.from.map((entry) => {
      const pin = idFor(entry);
      given.add(pin);
      return { ...entry, pin };
    }),
  }));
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
