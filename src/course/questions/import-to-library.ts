import type { Act, Course } from "../course.js";
import { saveEdits } from "./authoring/save.js";
import {
  importMoodle,
  type QuestionImport,
  type QuestionImportOptions,
} from "./import-questions.js";
import { QuestionResolver } from "./resolver.js";
import { sourceAt } from "./versions.js";

/** Adds a Moodle file's questions to the course's own, all at once, and replaces none. */
export async function importToLibrary(
  course: Course,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  act: Act,
  onProgress?: QuestionImportOptions["onProgress"],
): Promise<QuestionImport> {
  const texts = new Map<string, string>();
  for (const [id, hash] of (await QuestionResolver.of(course)).ownVersions) {
    texts.set(id, (await sourceAt(course, hash)).text);
  }
  const existing = (id: string): string | undefined => texts.get(id);
  const result = importMoodle(Buffer.from(bytes), name, { existing, onProgress });
  const fresh = result.questions.filter(({ isKnown }) => !isKnown);
  await saveEdits(
    course,
    fresh.map(({ source }) => ({ source })),
    act,
  );
  return result;
}
