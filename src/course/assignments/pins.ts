import type { Question, QuestionSource } from "../../question/question.js";
import { loadQuestion } from "../../question/read/load.js";
import { versionHash } from "../questions/versions.js";
import { pinsOf, type Pin, type Slot } from "./assignment.js";

export interface LoadedPin extends Pin {
  readonly question: Question;
}

/** Loads each question, and pins it at its present text. */
export function pinSlots(slots: readonly Slot<QuestionSource>[]): Slot<LoadedPin>[] {
  const uses = new Map<string, number>();
  const pin = (source: QuestionSource): LoadedPin => {
    const use = (uses.get(source.id) ?? 0) + 1;
    uses.set(source.id, use);
    const id = use === 1 ? source.id : `${source.id}#${use}`;
    return { id, hash: versionHash(source), question: loadQuestion(source) };
  };
  return slots.map(({ pick, from }) => ({ pick, from: from.map(pin) }));
}

/** The same slots, with each question that is among `versions` at that version. */
export function withVersions(slots: readonly Slot[], versions: readonly Slot[]): Slot[] {
  const hashes = new Map(pinsOf(versions).map(({ id, hash }) => [id, hash]));
  return slots.map(({ pick, from }) => ({
    pick,
    from: from.map(({ id, hash }) => ({ id, hash: hashes.get(id) ?? hash })),
  }));
}
