import { ConflictError } from "../../errors/refusals.js";
import { fingerprint } from "../fingerprint.js";
import type { Move } from "./moves.js";

// A grade moves only by the student's answer or by a logged action of the staff. Such an action
// can be previewed, and the preview's token then ties the action to what was shown.

export interface Previewed {
  /** The token of a preview. The action is refused unless it would do just what that showed. */
  readonly expect?: string;
}

export class StalePreviewError extends ConflictError {
  constructor() {
    super("Nothing was saved, as something has changed since this preview. Look at a new one.");
  }
}

export function requireAsPreviewed({ expect }: Previewed, token: string): void {
  if (expect !== undefined && expect !== token) throw new StalePreviewError();
}

export function tokenOf(moves: readonly Move[], ...facts: unknown[]): string {
  return fingerprint(
    moves.map(({ student, before, after }) => [student.id, before, after]),
    ...facts,
  );
}
