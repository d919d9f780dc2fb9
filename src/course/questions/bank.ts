import type { QuestionSource } from "../../question/question.js";
import { questionSchema } from "../../question/read/schema.js";
import { YamlFile } from "../../question/read/yaml-file.js";
import { bankIds, findQuestion } from "./question-files.js";
import { chapterOf, CHAPTERS, hasTopic } from "./topics.js";

export interface BankEntry {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly difficulty?: number;
  /** The YAML. */
  readonly text: string;
}

let entries: readonly BankEntry[] | undefined;
let ids: ReadonlySet<string> | undefined;

export function isInBank(id: string): boolean {
  return (ids ??= new Set(bankIds())).has(id);
}

export function bankQuestion(id: string): QuestionSource | undefined {
  return isInBank(id) ? findQuestion(id) : undefined;
}

/** The questions that ship with Gradeflux. A folder's name counts as a topic. */
export function listBank(topic?: string): readonly BankEntry[] {
  entries ??= bankIds().map((id) => {
    const { file, text } = findQuestion(id);
    const { title, topics, difficulty } = new YamlFile(file, text).parse(questionSchema);
    return { id, title, topics, difficulty, text };
  });
  return entries.filter((entry) => !topic || hasTopic(entry, topic));
}

/** The same, in the order in which their chapters are taught. */
export function bankByChapter(): BankEntry[] {
  const place = (entry: BankEntry): number =>
    CHAPTERS.findIndex((each) => each === chapterOf(entry));
  return listBank().toSorted((one, other) => place(one) - place(other));
}
