import { createHmac } from "node:crypto";
import type { DealOptions } from "../../exchange/lms/deal.js";
import { exportQuiz, type Exported, type ExportFormat } from "../../exchange/lms/export-quiz.js";
import type { Course } from "../course.js";
import { loadedQuestion, versionAt } from "../questions/versions.js";
import { getAssignment } from "./assignment.js";

/** The versions that the assignment pins, with numbers that only this course can draw. */
export async function exportPublished(
  course: Course,
  slug: string,
  format: ExportFormat,
  options: Pick<DealOptions, "variants" | "onProgress">,
): Promise<Exported> {
  const assignment = await getAssignment(course, slug);
  const slots = [];
  for (const { pick, from } of assignment.slots) {
    const loading = from.map(async ({ id, hash }) => ({
      id,
      question: loadedQuestion(await versionAt(course, hash)),
    }));
    slots.push({ pick, from: await Promise.all(loading) });
  }
  const seed = createHmac("sha256", course.secret).update(`export ${slug}`).digest("base64url");
  const decimalMark = course.decimalMark ?? undefined;
  return exportQuiz({ title: assignment.title, slots }, format, { ...options, seed, decimalMark });
}
