import { InputError } from "../../errors/input-error.js";
import { NotFoundError } from "../../errors/refusals.js";
import type { QuestionSource } from "../../question/question.js";
import {
  selectLibraryEntries,
  selectVersionDates,
  type LibraryEntry,
} from "../../store/question-versions.js";
import { KEPT, listAssignments, pinsOf, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { bankQuestion, isInBank } from "./bank.js";
import { sourceAt, versionAt, versionHash } from "./versions.js";

// The one place that decides which text a question's id means in a course:
//   1. In an assignment that has issued it, the issued version, until a regrade.
//   2. Otherwise the course's own newest edit, whether it was saved in the browser or published
//      from a file. A file's text is as old as its first publication.
//   3. Otherwise the bank's.
// A draft has issued nothing, so it follows 2 and 3.
// It goes by id alone, so nothing that comes from a browser can name a file.

export interface Use {
  readonly assignment: Assignment;
  /** The version that was issued. */
  readonly hash: string;
}

export interface IssuedQuestion {
  readonly id: string;
  readonly title: string;
  /** Why the issued text no longer loads. */
  readonly fault?: string;
  /** The version that a regrade could bring in. */
  readonly other?: QuestionSource;
  /** Who saved that version and when, unless it is the bank's. */
  readonly saved?: LibraryEntry;
}

interface DatedText {
  readonly questionId: string;
  readonly hash: string;
  readonly at: number;
}

/** What ids mean in one course at one moment. It reads texts without loading them. */
export class QuestionResolver {
  /** The newest edit of each of the course's own questions, by id. */
  readonly #own: ReadonlyMap<string, DatedText>;

  private constructor(
    private readonly course: Course,
    private readonly assignments: readonly Assignment[],
    private readonly published: readonly DatedText[],
    private readonly saved: readonly LibraryEntry[],
  ) {
    const lastSaved = new Map(saved.map((entry) => [entry.questionId, entry]));
    const edits = [...published.filter(isFromFile), ...lastSaved.values()];
    edits.sort((one, other) => one.at - other.at);
    this.#own = new Map(edits.map((edit) => [edit.questionId, edit]));
  }

  static async of(course: Course): Promise<QuestionResolver> {
    const assignments = await listAssignments(course, KEPT);
    const hashes = assignments.flatMap(({ slots }) => pinsOf(slots)).map(({ hash }) => hash);
    const dates = await selectVersionDates(course.db, hashes);
    const published = hashes.flatMap((hash) => dates.get(hash) ?? []);
    const saved = await selectLibraryEntries(course.db, course.id);
    return new QuestionResolver(course, assignments, published, saved);
  }

  /** The hash of each of the course's own questions, by id. */
  get ownVersions(): Map<string, string> {
    return new Map([...this.#own].map(([id, { hash }]) => [id, hash]));
  }

  /** The latest version, or the one named if this course has had it. */
  async source(id: string, version?: string): Promise<QuestionSource> {
    const own = this.#own.get(id);
    const latest = own ? await sourceAt(this.course, own.hash) : bankQuestion(id);
    if (latest && (!version || version === versionHash(latest))) return latest;
    const isKnown = [...this.saved, ...this.published].some(
      ({ questionId, hash }) => questionId === id && hash === version,
    );
    if (version && isKnown) return sourceAt(this.course, version);
    throw new NotFoundError(`There is no ${latest ? "such version of the " : ""}question "${id}".`);
  }

  /** Finds the questions for a new assignment, or for a change to this one. */
  async finder(assignment?: Assignment): Promise<(id: string) => QuestionSource> {
    const sources = new Map<string, QuestionSource>();
    for (const { questionId, hash } of [...this.#own.values(), ...this.#heldBy(assignment)])
      sources.set(questionId, await sourceAt(this.course, hash));
    return (id) => {
      const source = sources.get(id) ?? bankQuestion(id);
      if (source) return source;
      throw new InputError(`there is no question “${id}”`, "Take it off the list.");
    };
  }

  /**
   * An assignment's questions, each with a newer version from the browser, or else the bank's.
   * Another assignment's file is not offered, as it may be another question under the same name.
   */
  async issuedQuestions(assignment: Assignment): Promise<IssuedQuestion[]> {
    const questions: IssuedQuestion[] = [];
    for (const issued of this.#issuedIn(assignment)) {
      const { questionId: id, hash } = issued;
      const { outline, fault } = await versionAt(this.course, hash);
      const saved = this.saved.findLast(({ questionId }) => questionId === id);
      const other = saved ? await sourceAt(this.course, saved.hash) : bankQuestion(id);
      const isOlder = saved && isFromFile(issued) && saved.at < issued.at;
      const isOffered = other && !isOlder && versionHash(other) !== hash;
      questions.push({ id, title: outline.title, fault, ...(isOffered && { other, saved }) });
    }
    return questions;
  }

  /** The text saved in the browser, where that is newer than this one from a file or the bank. */
  async correctionOf(source: QuestionSource): Promise<QuestionSource | undefined> {
    const [own, hash] = [this.#own.get(source.id), versionHash(source)];
    if (!own || own.hash === hash || !this.saved.some((entry) => entry === own)) return undefined;
    const published = (await selectVersionDates(this.course.db, [hash])).get(hash);
    const isOlder = isInBank(source.id) || (published !== undefined && published.at <= own.at);
    return isOlder ? sourceAt(this.course, own.hash) : undefined;
  }

  usesOf(id: string): Use[] {
    return this.assignments.flatMap((assignment) => {
      const text = this.#issuedIn(assignment).find(({ questionId }) => questionId === id);
      return text && assignment.stage === "live" ? { assignment, hash: text.hash } : [];
    });
  }

  /** A draft holds on only to its own file's questions, as another file may use the same names. */
  #heldBy(assignment?: Assignment): DatedText[] {
    const texts = this.#issuedIn(assignment);
    if (assignment?.stage !== "draft") return texts;
    const isEdited = ({ questionId, at }: DatedText): boolean =>
      this.saved.some((entry) => entry.questionId === questionId && entry.at >= at);
    return assignment.fromFile ? texts.filter((text) => isFromFile(text) && !isEdited(text)) : [];
  }

  #issuedIn(assignment?: Assignment): DatedText[] {
    const byHash = new Map(this.published.map((text) => [text.hash, text]));
    const texts = pinsOf(assignment?.slots ?? []).flatMap(({ hash }) => byHash.get(hash) ?? []);
    return [...new Map(texts.map((text) => [text.questionId, text])).values()];
  }
}

/** Publishing one of the bank's questions is no edit. */
function isFromFile({ questionId }: DatedText): boolean {
  return !isInBank(questionId);
}
