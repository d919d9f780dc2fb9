import { InputError } from "../../errors/input-error.js";
import type { QuestionSource } from "../../question/question.js";
import {
  insertLibraryEntry,
  selectLibraryEntries,
  type LibraryEntry,
} from "../../store/question-versions.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { newVersion, saveVersion, sourceAt } from "./versions.js";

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
    await saveVersion(course, version);
    const [latest] = await questionVersions(course, source.id);
    if (latest?.hash === hash) return hash;
    const entry = { course: course.id, questionId: source.id, hash };
    await insertLibraryEntry(course.db, { ...entry, author: act.author, at: act.now });
    return hash;
  });
}

/** The latest version of each of the course's own questions, by id. */
export async function libraryQuestions(course: Course): Promise<Map<string, QuestionSource>> {
  const entries = await selectLibraryEntries(course.db, course.id);
  const latest = new Map(entries.map(({ questionId, hash }) => [questionId, hash]));
  const sources = new Map<string, QuestionSource>();
  for (const [id, hash] of latest) sources.set(id, await sourceAt(course, hash));
  return sources;
}

/** Newest first. */
export async function questionVersions(course: Course, id: string): Promise<LibraryEntry[]> {
  const entries = await selectLibraryEntries(course.db, course.id);
  return entries.filter(({ questionId }) => questionId === id).reverse();
}
