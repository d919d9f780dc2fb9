import type { Course } from "../course.js";
import { listBank, type BankEntry } from "./bank.js";
import { findQuestion } from "./question-files.js";
import { QuestionResolver } from "./resolver.js";
import { versionAt } from "./versions.js";

/** A question that a course can use. */
export interface ShelfEntry extends BankEntry {
  /** It is the course's, and not the bank's. */
  readonly own: boolean;
  readonly text: string;
  /** Why it no longer loads. */
  readonly fault?: string;
}

let bank: readonly ShelfEntry[] | undefined;

/** The course's own questions, then the bank's. One of its own hides the bank's of the same id. */
export async function listQuestions(course: Course): Promise<ShelfEntry[]> {
  const own = (await QuestionResolver.of(course)).ownVersions;
  const entries: ShelfEntry[] = [];
  for (const [id, hash] of own) {
    const { outline, question, source, fault } = await versionAt(course, hash);
    const { topics = [], difficulty } = question ?? {};
    const { title } = outline;
    entries.push({ id, title, topics, difficulty, own: true, text: source.text, fault });
  }
  entries.sort((one, other) => one.id.localeCompare(other.id));
  bank ??= listBank().map((entry) => ({ ...entry, own: false, text: findQuestion(entry.id).text }));
  return [...entries, ...bank.filter(({ id }) => !own.has(id))];
}
