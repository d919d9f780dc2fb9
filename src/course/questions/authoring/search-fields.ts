import { BoundedCache } from "../../../quantity/bounded-cache.js";
import { declarations } from "../../../solver/catalogue.js";
import { looseYaml } from "../outline.js";
import { chapterOf, headingsOf, type Filed } from "../topics.js";
import { termsOf } from "./search-terms.js";

export interface Searchable extends Filed {
  readonly title: string;
  readonly difficulty?: number;
  /** The YAML. */
  readonly text: string;
}

/** One place in a question where a word can be found. */
export interface SearchField {
  /** With a space before and after each. */
  readonly terms: string;
  /** How much it says about the question that a word is here. */
  readonly weight: number;
}

const recent = new BoundedCache<readonly SearchField[]>(2000);

export function fieldsOf(question: Searchable): readonly SearchField[] {
  const { id, title, topics, text } = question;
  return recent.get(`${id}\n${text}`, () => {
    const written = looseYaml(text) ?? text;
    return [
      field(10, [title]),
      field(7, [id, ...topics]),
      field(4, relationsIn(written)),
      field(3, textsIn(written, ["text", "ask", "given"])),
      field(2, [chapterOf(question)?.title ?? "", ...headingsOf(question)]),
      field(1, textsIn(written)),
    ];
  });
}

/** A bar stands between the texts, so that no phrase runs from one into the next. */
function field(weight: number, texts: readonly string[]): SearchField {
  return { weight, terms: ` ${texts.map((text) => termsOf(text).join(" ")).join(" | ")} ` };
}

/** The titles of those that its steps and answers call. */
function relationsIn(written: unknown): string[] {
  const calls = textsIn(written, ["steps", "answer"]).flatMap(
    (formula) => formula.match(/\b\w+(?=\()/g) ?? [],
  );
  return [...new Set(calls)].flatMap((name) => declarations.get(name)?.title ?? []);
}

/** All its texts, or those under these keys. A listed mistake is not what a question is about. */
function textsIn(value: unknown, keys?: readonly string[], seen = new Set<unknown>()): string[] {
  if (typeof value === "string") return keys ? [] : [value];
  // An alias can make a list that holds itself.
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.entries(value).flatMap(([key, inner]) =>
    keys && key === "mistakes" ? [] : textsIn(inner, keys?.includes(key) ? undefined : keys, seen),
  );
}
