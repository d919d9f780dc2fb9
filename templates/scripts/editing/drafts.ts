import { readStored, store } from "../common/storage.js";

const PREFIX = "gradeflux-draft:";

export interface Draft {
  readonly text: string;
  /** The saved text that it was typed over. */
  readonly over: string;
}

export function readDraft(key: string): Draft | undefined {
  return readStored<Draft>(PREFIX + key);
}

export function keepDraft(key: string, draft: Draft): void {
  store(PREFIX + key, draft.text === draft.over ? undefined : draft);
}
