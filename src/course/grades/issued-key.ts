import { keyText } from "../../question/present/key-text.js";
import type { Course } from "../course.js";
import type { QuestionWork } from "../papers/work.js";
import type { PartOutline } from "../questions/outline.js";

/** One student's answer to a part, as staff read it. Empty for a written part. */
export function issuedKeyText(
  { decimalMark }: Pick<Course, "decimalMark">,
  { question, variant }: QuestionWork,
  part: PartOutline,
): string {
  const key = variant.keys[part.id];
  const loaded = question?.parts.find(({ id }) => id === part.id);
  if (loaded) return keyText(loaded, key, decimalMark ?? undefined);
  return key && "answer" in key
    ? `${key.answer} ${part.unit === "1" ? "" : (part.unit ?? "")}`.trim()
    : "";
}
