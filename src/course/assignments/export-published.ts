import { createHmac } from "node:crypto";
import type { DealOptions } from "../../exchange/lms/deal.js";
import { exportQuiz, type Exported, type ExportFormat } from "../../exchange/lms/export-quiz.js";
import type { Course } from "../course.js";
import { loadedQuestion, versionAt } from "../questions/versions.js";
import { getAssignment } from "./assignment.js";
import { exportNotices, withWorth } from "./worth.js";

/** The versions that the assignment pins, with numbers that only this course can draw. */
export async function exportPublished(
  course: Course,
  slug: string,
  format: ExportFormat,
  options: Pick<DealOptions, "variants" | "onProgress">,
): Promise<Exported> {
  const assignment = await getAssignment(course, slug);
  const slots = [];
  for (const { pick, from, points } of assignment.slots) {
    const loading = from.map(async ({ id, hash, grade }) => ({
      id,
      question: withWorth(loadedQuestion(await versionAt(course, hash)), { points, grade }),
    }));
    slots.push({ pick, from: await Promise.all(loading) });
  }
  const seed = createHmac("sha256", course.secret).update(`export ${slug}`).digest("base64url");
  const decimalMark = course.decimalMark ?? undefined;
  const quiz = { title: assignment.title, slots };
  const exported = exportQuiz(quiz, format, { ...options, seed, decimalMark });
  return { ...exported, notices: [...exported.notices, ...exportNotices(assignment.slots)] };
}
