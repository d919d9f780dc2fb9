import type { SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { groupBy } from "../../group-by.js";
import { unitOf } from "../../questions/outline.js";
import { outlineAt } from "../../questions/versions.js";

/** Every part that any paper can have, in the order of the papers. */
export async function sheetParts(course: Course, { slots }: Assignment): Promise<SheetPart[]> {
  const all: SheetPart[] = [];
  let question = 0;
  for (const { pick, from } of slots) {
    const questions = await Promise.all(from.map(({ hash }) => outlineAt(course, hash)));
    for (let place = 0; place < pick; place += 1) {
      question += 1;
      // Picks keep the order of their list, so only these can come at this place.
      const possible = questions.slice(place, place + from.length - pick + 1);
      const parts = possible.flatMap((each) => each.parts);
      for (const [id, alike] of groupBy(parts, (part) => part.id)) {
        const units = alike.flatMap((part) => unitOf(part) ?? []);
        all.push({ question, id, units, isWritten: alike.every(({ type }) => type === "written") });
      }
    }
  }
  return all;
}
