import type { Course } from "../course.js";
import { bankByChapter, type BankEntry } from "./bank.js";
import { outlineFromText, pointsOf } from "./outline.js";
import { QuestionResolver } from "./resolver.js";
import { versionAt } from "./versions.js";

/** A question that a course can use. */
export interface ShelfEntry extends BankEntry {
  /** It is the course's, and not the bank's. */
  readonly own: boolean;
  readonly points: number;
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
    const about = { title: outline.title, topics, difficulty, points: pointsOf(outline) };
    entries.push({ id, ...about, own: true, text: source.text, fault });
  }
  entries.sort((one, other) => one.id.localeCompare(other.id));
  bank ??= bankByChapter().map((entry) => ({
    ...entry,
    own: false,
    points: pointsOf(outlineFromText(entry)),
  }));
  return [...entries, ...bank.filter(({ id }) => !own.has(id))];
}
