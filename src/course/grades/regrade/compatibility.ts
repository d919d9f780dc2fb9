import { InputError } from "../../../errors/input-error.js";
import { presentQuestion } from "../../../question/present/present.js";
import type { Statement } from "../../../question/present/statement.js";
import type { Question } from "../../../question/question.js";
import type { Template } from "../../../question/template.js";
import type { Course } from "../../course.js";
import { lettersAsIssued, type LetteredText } from "../../papers/option-letters.js";
import { wordingOf } from "../../papers/wording.js";
import { hasWork, type QuestionWork } from "../../papers/work.js";

/** Whether a corrected question could have drawn the numbers that a student already has. */
export function servesGivens(
  corrected: Question,
  { version, variant: { given } }: QuestionWork,
): boolean {
  if (version.question && unitsOf(version.question) !== unitsOf(corrected)) return false;
  return corrected.givens.every(({ name, options }) => {
    if (!("from" in options))
      return options.some((row) =>
        Object.entries(row).every(([path, value]) => given[path] === value),
      );
    const place = (Number(given[name]) - options.from) / options.step;
    return place > -1e-6 && place < options.length - 1 + 1e-6;
  });
}

function unitsOf({ givens }: Question): string {
  const units = givens.flatMap((given) =>
    [...given.units].map(([path, unit]) =>
      JSON.stringify([path, unit?.dimension, unit?.factor, unit?.offset]),
    ),
  );
  return units.sort().join();
}

/** Answers go by a part's id, so a part that has changed its id would get another's answers. */
export function refuseMovedParts(corrected: Question, work: QuestionWork): void {
  if (!hasWork(work)) return;
  for (const { id, ask } of work.question?.parts ?? []) {
    const same = corrected.parts.filter((part) => part.ask.source === ask.source);
    const [moved] = same;
    if (!moved || same.some((part) => part.id === id)) continue;
    throw new InputError(
      `the part that students answered as (${id}) is now (${moved.id})`,
      `Give it \`id: ${id}\`, so that their answers stay with it.`,
      corrected.yaml.place(moved.path),
    );
  }
}

/** The letters under which a student keeps the options of a corrected question. */
export function keptLetters(
  course: Course,
  corrected: Question,
  work: QuestionWork,
): string | null {
  if (!corrected.parts.some(({ type }) => type === "choice")) return null;
  if (work.question) return lettersAsIssued(optionsIn(work.question), optionsIn(corrected));
  const now = presentQuestion(
    corrected,
    { given: work.variant.given, keys: {} },
    { decimalMark: course.decimalMark ?? undefined },
  );
  return lettersAsIssued(optionsIn(wordingOf(course, work).statement), optionsIn(now));
}

function optionsIn({ parts }: Question | Statement): Map<string, LetteredText[]> {
  const lettered = ({ id, text }: { id: string; text: string | Template }): LetteredText => ({
    id,
    text: typeof text === "string" ? text : text.source,
  });
  return new Map(
    parts.flatMap((part) =>
      part.type === "choice" ? [[part.id, part.options.map(lettered)] as const] : [],
    ),
  );
}
