import type { Question } from "../../question/question.js";

/** By part id: the letter that each option has on one student's paper, in the question's order. */
type Letters = Record<string, string[]>;

const ALPHABET = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

const relettered = new WeakMap<Question, Map<string, Question>>();

/** The question with its options under the stored letters, and in their order. */
export function withLetters(question: Question, stored: string): Question {
  const known = relettered.get(question) ?? new Map<string, Question>();
  relettered.set(question, known);
  const result = known.get(stored) ?? reletter(question, JSON.parse(stored) as Letters);
  known.set(stored, result);
  return result;
}

function reletter(question: Question, letters: Letters): Question {
  const parts = question.parts.map((part) => {
    if (part.type !== "choice" || !Object.hasOwn(letters, part.id)) return part;
    const options = part.options.map((option, index) => ({
      ...option,
      id: letters[part.id]?.[index] ?? option.id,
    }));
    return { ...part, options: options.sort((one, other) => one.id.localeCompare(other.id)) };
  });
  return { ...question, parts };
}

export interface LetteredText {
  readonly id: string;
  readonly text: string;
}

/**
 * Keeps each option under the letter that it was issued with, as answers and printed papers name
 * it by that. Both arguments give the options by part id. Returns null if no letter has to change.
 */
export function lettersAsIssued(
  issued: ReadonlyMap<string, readonly LetteredText[]>,
  corrected: ReadonlyMap<string, readonly LetteredText[]>,
): string | null {
  const changed = [...corrected].flatMap(([part, options]) => {
    const letters = lettersFor(issued.get(part) ?? [], options);
    return options.every(({ id }, index) => id === letters[index])
      ? []
      : [[part, letters] as const];
  });
  return changed.length > 0 ? JSON.stringify(Object.fromEntries(changed)) : null;
}

function lettersFor(issued: readonly LetteredText[], options: readonly LetteredText[]): string[] {
  const left = [...issued];
  const take = (index: number): string | undefined =>
    index < 0 ? undefined : left.splice(index, 1)[0]?.id;
  const unused = ALPHABET.filter((letter) => !issued.some(({ id }) => id === letter));
  // The same words first. An option whose words were edited then takes a letter that is left over.
  const same = options.map(({ text }) => take(left.findIndex((old) => old.text === text)));
  return options.map(({ id }, index) => same[index] ?? take(0) ?? unused.shift() ?? id);
}
