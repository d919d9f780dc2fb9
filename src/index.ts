// The whole public API. What is exported here must work in every later release.
import { findQuestion } from "./course/questions/question-files.js";
import { InputError } from "./errors/input-error.js";
import { markAnswers as mark } from "./marking/mark.js";
import type { Marks } from "./marking/marks.js";
import { drawVariant as draw, type DrawOptions } from "./question/draw/draw.js";
import { presentQuestion } from "./question/present/present.js";
import { workOut } from "./question/present/work-out.js";
import type { Question as LoadedQuestion } from "./question/question.js";
import { loadQuestion as load } from "./question/read/load.js";
import type { Variant } from "./question/variant.js";

export type { Mark, Marks, Verdict } from "./marking/marks.js";
export { InputError };
export { ImpossibleInputError } from "./solver/errors.js";
export * as solver from "./solver/relations.js";
export type { DrawOptions, Variant };

/** A question that has been read and checked. Get one from `loadQuestion` or `readQuestion`. */
export interface Question {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly difficulty?: number;
  readonly parts: readonly {
    readonly id: string;
    readonly type: string;
    readonly points: number;
  }[];
}

export interface MarkOptions {
  /** Settles how `1,234` is read. */
  readonly decimalMark?: "." | "," | "point" | "comma";
  /** A bare number is unreadable. */
  readonly requireUnit?: boolean;
}

export interface PdfOptions {
  readonly title?: string;
  readonly student?: { readonly id: string; readonly name: string };
  /** A4 unless given. */
  readonly size?: "A4" | "Letter";
  /** Prints the worked solutions in place of the answer boxes. */
  readonly solutions?: boolean;
}

/** Reads a question from its YAML, or throws an InputError. */
export function loadQuestion(yaml: string, id = "question"): Question {
  return load({ id, file: `${id}.yaml`, text: yaml });
}

/** Reads a question of the bank by its id, or a YAML file by its path. */
export function readQuestion(idOrPath: string): Question {
  return load(findQuestion(idOrPath));
}

/** The same question and seed always give the same variant, which is plain JSON. */
export function drawVariant(
  question: Question,
  seed: string | number,
  options?: DrawOptions,
): Variant {
  return draw(question as LoadedQuestion, String(seed), options);
}

/** Marks what was typed for each part, by the part's id. */
export function markAnswers(
  question: Question,
  variant: Variant,
  answers: Readonly<Record<string, string>>,
  options?: MarkOptions,
): Marks {
  const decimalMark = readDecimalMark(options?.decimalMark);
  return mark(question as LoadedQuestion, variant, answers, { ...options, decimalMark });
}

/** A caller in plain JavaScript can pass anything, and a wrong mark misreads `1,234` a thousandfold. */
function readDecimalMark(mark: unknown): "." | "," | "mixed" | undefined {
  if (mark === undefined || mark === null) return undefined;
  if (mark === "." || mark === "point") return ".";
  if (mark === "," || mark === "comma") return ",";
  if (mark === "mixed") return mark;
  throw new InputError(`decimalMark cannot be ${JSON.stringify(mark)}`, 'Pass "." or ",".');
}

/** One paper. The same input gives the same bytes. */
export async function renderPdf(
  questions: readonly { question: Question; variant: Variant }[],
  { title = "Problems", student, size = "A4", solutions }: PdfOptions = {},
): Promise<Uint8Array> {
  // Fonts and the typesetter take a second to load, which only those who print should pay.
  const pdf = await import("./document/pdf/render.js");
  const printed = questions.map(({ question, variant }) => ({
    statement: presentQuestion(question as LoadedQuestion, variant),
    solution: solutions ? workOut(question as LoadedQuestion, variant) : undefined,
  }));
  return pdf.renderPdf({ course: "", title, kind: "homework", size, student, questions: printed });
}
