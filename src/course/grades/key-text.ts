import { quantityText } from "../../quantity/print-number.js";
import type { Course } from "../course.js";
import type { QuestionWork } from "../papers/work.js";
import { unitOf, type PartOutline } from "../questions/outline.js";

/** One student's answer to a part, as staff read it. Empty for a written part. */
export function keyText(
  { decimalMark }: Pick<Course, "decimalMark">,
  { variant }: QuestionWork,
  part: PartOutline,
): string {
  const key = variant.keys[part.id];
  const unit = unitOf(part);
  if (key?.type === "number" && unit)
    return quantityText(key.answer, unit, { figures: 4, decimalMark: decimalMark ?? undefined });
  return key && "answer" in key ? String(key.answer) : "";
}
