import assert from "node:assert/strict";
import type { Effects } from "../../../src/course/assignments/effects.js";
import { StalePreviewError } from "../../../src/course/grades/preview.js";
import type { Dice } from "../dice.js";
import { checkLaws } from "../laws/check.js";
import { renew } from "../model/changes.js";
import { seatsAt, type Assignment, type Seat } from "../model/state.js";
import { takesAnswers } from "../model/times.js";
import type { Term } from "../term.js";
import { answer } from "./answer.js";

/**
 * Looks at a preview and applies it by its token. Now and then a student answers in between.
 * Returns the preview if it was applied, and undefined if it was refused as out of date.
 */
export async function previewThenApply<Preview extends { token: string }>(
  term: Term,
  assignment: Assignment,
  dice: Dice,
  look: () => Promise<Preview>,
  apply: (expect: string) => Promise<unknown>,
) {
  const preview = await look();
  assert(preview.token, "Law 5: the preview has no token.");
  const open = seatsAt(assignment).filter((seat) => takesAnswers(seat, term.now));
  const isOvertaken = open.length > 0 && dice.chance(0.35);
  if (isOvertaken) {
    term.now += 1;
    await checkLaws(term, await answer.play(term, open, dice));
    term.now += 1;
  }
  try {
    await apply(preview.token);
    return preview;
  } catch (error) {
    if (!isOvertaken || !(error instanceof StalePreviewError)) throw error;
    term.story.push("  the preview is out of date");
    term.count("preview out of date");
    return undefined;
  }
}

/** Law 3: whatever reopens the work renews the numbers that were shown, and has said so. */
export function renewAsSaid(
  term: Term,
  seats: Seat[],
  { renewals }: Effects,
  keepNumbers: boolean,
) {
  for (const seat of seats) {
    const due = renew(seat, keepNumbers, term.now);
    const said = renewals.find(({ student }) => student.id === seat.paper.student.key);
    const { renewed = [], kept = [], barred = due.barred } = said ?? {};
    assert.deepEqual({ renewed, barred, kept }, due, "Law 3: the preview's new numbers are wrong.");
    term.count("reopen with new numbers", renewed.length);
    term.count("reopen with the same numbers", kept.length);
  }
}
