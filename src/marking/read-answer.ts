import type { DecimalMark } from "../quantity/print-number.js";
import { readQuantity, type Reading } from "../quantity/read-quantity.js";
import type { ChoicePart, Part } from "../question/question.js";
import { readExpression, type ExpressionReading } from "./expression/read-expression.js";
import { chosenOption } from "./read-choice.js";

export interface ReadingOptions {
  /** "mixed" is a file that shows both marks. */
  readonly decimalMark?: DecimalMark | "mixed";
  /** By part id, where the parts came from different files. `null` is no mark. */
  readonly decimalMarks?: Readonly<Record<string, DecimalMark | "mixed" | null>>;
  readonly requireUnit?: boolean;
  /** By part id: the unit that a spreadsheet's header gives to bare numbers. */
  readonly bareUnits?: Readonly<Record<string, string>>;
}

export type AnswerReading =
  | Reading
  | { readonly kind: "choice"; readonly option: string; readonly readAs: string }
  | ExpressionReading
  | { readonly kind: "written"; readonly readAs: string };

/** What a student typed, understood. It is given no variant, so it cannot depend on the key. */
export function readAnswer(part: Part, typed: string, options: ReadingOptions = {}): AnswerReading {
  const own = entryFor(part, options.decimalMarks);
  const decimalMark = own === undefined ? options.decimalMark : (own ?? undefined);
  if (part.type === "number") {
    return readQuantity(typed, part.unit, {
      decimalMark,
      requireUnit: options.requireUnit,
      bareUnit: entryFor(part, options.bareUnits),
    });
  }
  const text = typed.trim();
  if (text === "") return { kind: "blank" };
  if (part.type === "written") return { kind: "written", readAs: "" };
  return part.type === "choice" ? readChoice(part, text) : readExpression(part, text, decimalMark);
}

/** A part may be called `constructor`. */
export function entryFor<T>({ id }: Part, byPart?: Readonly<Record<string, T>>): T | undefined {
  return byPart && Object.hasOwn(byPart, id) ? byPart[id] : undefined;
}

function readChoice(part: ChoicePart, typed: string): AnswerReading {
  const option = chosenOption(part, typed);
  if (option) return { kind: "choice", option: option.id, readAs: `option ${option.id}` };
  return { kind: "unreadable", problem: `Give one letter, from A to ${part.options.at(-1)?.id}.` };
}
