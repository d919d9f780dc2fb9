import { InputError } from "../../errors/input-error.js";
import type { QuestionSource } from "../../question/question.js";
import {
  insertLibraryEntry,
  selectLibraryEntries,
  type LibraryEntry,
} from "../../store/question-versions.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { QuestionResolver } from "./resolver.js";
import { newVersion, saveVersion } from "./versions.js";

export type { LibraryEntry };

const QUESTION_ID =
  /^(?=.{1,120}$)[\p{L}\p{N}][\p{L}\p{N}_. -]*(\/[\p{L}\p{N}][\p{L}\p{N}_. -]*)*$/u;

/** Saves a version of one of the course's own questions. Published assignments keep theirs. */
export function saveQuestion(outer: Course, source: QuestionSource, act: Act): Promise<string> {
  return inTransaction(outer, async (course) => {
    if (!QUESTION_ID.test(source.id)) {
      const remedy = "Use letters, digits and dashes, such as steam-pipe.";
      throw new InputError(`"${source.id}" cannot be a question's id`, remedy);
    }
    const version = newVersion(source);
    const { hash } = version;
    await saveVersion(course, version, act.now);
    const [latest] = await questionVersions(course, source.id);
    // Saving the same text again counts as an edit if a newer file has been published since.
    if (
      latest?.hash === hash &&
      (await QuestionResolver.of(course)).ownVersions.get(source.id) === hash
    )
      return hash;
    const entry = { course: course.id, questionId: source.id, hash };
    await insertLibraryEntry(course.db, { ...entry, author: act.author, at: act.now });
    return hash;
  });
}

/** Newest first. */
export async function questionVersions(course: Course, id: string): Promise<LibraryEntry[]> {
  const entries = await selectLibraryEntries(course.db, course.id);
  return entries.filter(({ questionId }) => questionId === id).reverse();
}
