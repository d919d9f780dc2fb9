import { NotFoundError } from "../../errors/refusals.js";
import type { QuestionSource } from "../../question/question.js";
import { selectLibraryEntries } from "../../store/question-versions.js";
import { listAssignments, pinsOf, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { listBank, type BankEntry } from "./bank.js";
import { questionVersions } from "./library.js";
import { bankIds, findQuestion } from "./question-files.js";
import { sourceAt, versionAt, versionHash } from "./versions.js";

/** A question that a course can use. */
export interface ShelfEntry extends BankEntry {
  /** It is the course's, and not the bank's. */
  readonly own: boolean;
  readonly text: string;
}

export interface Use {
  readonly assignment: Assignment;
  /** The version that was issued. */
  readonly hash: string;
}

let bank: ReadonlyMap<string, ShelfEntry> | undefined;
let idsInBank: ReadonlySet<string> | undefined;

function bankShelf(): ReadonlyMap<string, ShelfEntry> {
  return (bank ??= new Map(
    listBank().map((entry) => [
      entry.id,
      { ...entry, own: false, text: findQuestion(entry.id).text },
    ]),
  ));
}

/** The course's own questions, then the bank's. One of its own hides the bank's of the same id. */
export async function listQuestions(course: Course): Promise<ShelfEntry[]> {
  const own = await ownVersions(course);
  const entries: ShelfEntry[] = [];
  for (const [id, hash] of own) {
    const { outline, question, source } = await versionAt(course, hash);
    const { topics = [], difficulty } = question ?? {};
    entries.push({ id, title: outline.title, topics, difficulty, own: true, text: source.text });
  }
  entries.sort((one, other) => one.id.localeCompare(other.id));
  return [...entries, ...[...bankShelf().values()].filter(({ id }) => !own.has(id))];
}

/** The latest version, or the one named if this course has had it. */
export async function courseQuestion(
  course: Course,
  id: string,
  version?: string,
): Promise<QuestionSource> {
  const own = (await ownVersions(course)).get(id);
  const latest = own ? await sourceAt(course, own) : isInBank(id) ? findQuestion(id) : undefined;
  if (latest && (!version || version === versionHash(latest))) return latest;

  const known = [...(await questionVersions(course, id)), ...(await usesOf(course, id))];
  if (version && known.some(({ hash }) => hash === version)) return sourceAt(course, version);
  throw new NotFoundError(`There is no ${latest ? "such version of the " : ""}question "${id}".`);
}

/** Hashes by id: of what was saved in the library, or else published from a file. */
export async function ownVersions(course: Course): Promise<Map<string, string>> {
  const pins = (await listAssignments(course)).flatMap(({ slots }) => pinsOf(slots));
  const published = pins.map(({ id, hash }) => [withoutRepeat(id), hash] as const);
  const saved = await selectLibraryEntries(course.db, course.id);
  return new Map([
    ...published.filter(([id]) => !isInBank(id)),
    ...saved.map(({ questionId, hash }) => [questionId, hash] as const),
  ]);
}

export async function usesOf(course: Course, id: string): Promise<Use[]> {
  return (await listAssignments(course)).flatMap((assignment) => {
    const pin = pinsOf(assignment.slots).find((each) => each.id === id);
    return pin ? { assignment, hash: pin.hash } : [];
  });
}

export function isInBank(id: string): boolean {
  return (idsInBank ??= new Set(bankIds())).has(id);
}

function withoutRepeat(pinId: string): string {
  return pinId.replace(/#\d+$/, "");
}
