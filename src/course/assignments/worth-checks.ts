import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import type { Dealer } from "../papers/dealer.js";
import { pointsOf } from "../questions/outline.js";
import type { Setup } from "./setup.js";
import { pointsDiffer } from "./worth-edits.js";
import { countedPoints } from "./worth.js";

const RESCALED =
  "Papers printed before now show the earlier points. Points that were set by hand are scaled along, and new ones, those in a spreadsheet too, are out of the new points.";

/** Refuses points that cannot be shared among a question's parts, and returns the warnings. */
export async function checkWorth(
  course: Course,
  setup: Setup,
  dealer: Dealer,
  before?: Setup,
): Promise<string[]> {
  const notices = before && pointsDiffer(before, setup) ? [RESCALED] : [];
  for (const { pick, from, points } of setup.slots) {
    const worth: number[] = [];
    for (const pin of from) {
      const { outline } = await dealer.versionOf(course, pin);
      if (points && pointsOf(outline) === 0) {
        throw new InputError(
          `the parts of ${pin.id} have no points, so they cannot be scaled to ${points}`,
          "Give its parts points in the question, or leave its points here empty.",
        );
      }
      worth.push(countedPoints(outline, { points, grade: pin.grade }));
    }
    if (pick >= from.length || new Set(worth).size === 1) continue;
    const list = from.map(({ id }, index) => `${id} ${worth[index]}`).join(", ");
    notices.push(
      `The questions of a pick differ in points (${list}), so papers differ in their totals.`,
    );
  }
  return notices;
}
