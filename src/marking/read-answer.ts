import { FormulaError } from "../formula/formula-error.js";
import type { Formula } from "../formula/formula.js";
import { symbolTex } from "../formula/symbol.js";
import { atom, formulaTex } from "../formula/tex.js";
import { compileTypedFormula } from "../formula/typed-formula.js";
import { describeType } from "../formula/types.js";
import { sameDimension } from "../quantity/dimension.js";
import type { DecimalMark } from "../quantity/print-number.js";
import { readQuantity, type Reading } from "../quantity/read-quantity.js";
import { plainTex } from "../question/present/plain-text.js";
import type { ChoicePart, ExpressionPart, Part } from "../question/question.js";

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
  | { readonly kind: "expression"; readonly formula: Formula; readonly readAs: string }
  | { readonly kind: "written"; readonly readAs: string };

const MAX_EXPRESSION_LENGTH = 400;

/** What a student typed, understood. It is given no variant, so it cannot depend on the key. */
export function readAnswer(part: Part, typed: string, options: ReadingOptions = {}): AnswerReading {
  if (part.type === "number") {
    const own = entryFor(part, options.decimalMarks);
    return readQuantity(typed, part.unit, {
      decimalMark: own === undefined ? options.decimalMark : (own ?? undefined),
      requireUnit: options.requireUnit,
      bareUnit: entryFor(part, options.bareUnits),
    });
  }
  const text = typed.trim();
  if (text === "") return { kind: "blank" };
  if (part.type === "written") return { kind: "written", readAs: "" };
  return part.type === "choice" ? readChoice(part, text) : readExpression(part, text);
}

/** A part may be called `constructor`. */
export function entryFor<T>({ id }: Part, byPart?: Readonly<Record<string, T>>): T | undefined {
  return byPart && Object.hasOwn(byPart, id) ? byPart[id] : undefined;
}

/** `B`, `(b)`, `B. Yes` or the option's own words. */
function readChoice({ options }: ChoicePart, typed: string): AnswerReading {
  const words = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s.]+$/, "")
      .trim();
  const [, letter, rest = ""] =
    /^(?:option )?\(?([a-z])(?:[).:]+\s*(.*))?$/.exec(words(typed)) ?? [];
  const option =
    options.find(
      ({ id, text }) => id.toLowerCase() === letter && ["", words(text.source)].includes(rest),
    ) ?? options.find(({ text }) => words(text.source) === words(typed));
  if (option) return { kind: "choice", option: option.id, readAs: `option ${option.id}` };
  return { kind: "unreadable", problem: `Give one letter, from A to ${options.at(-1)?.id}.` };
}

function readExpression({ symbols, answer }: ExpressionPart, typed: string): AnswerReading {
  const unreadable = (problem: string): AnswerReading => ({ kind: "unreadable", problem });
  if (typed.length > MAX_EXPRESSION_LENGTH)
    return unreadable(`Use at most ${MAX_EXPRESSION_LENGTH} characters.`);
  const scope = new Map(
    [...symbols].map(([name, { type }]) => [name, { ...type, constant: undefined }]),
  );
  try {
    const formula = compileTypedFormula(typed, scope);
    const { type } = formula;
    if (
      type.kind !== "number" ||
      answer.type.kind !== "number" ||
      !sameDimension(type.dimension, answer.type.dimension)
    ) {
      return unreadable(
        `This is ${describeType(type)}, but the answer is ${describeType(answer.type)}.`,
      );
    }
    const tex = formulaTex(formula.node, {
      replace: (node) => (node.kind === "name" ? atom(symbolTex(node.name)) : undefined),
    });
    return { kind: "expression", formula, readAs: plainTex(tex) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const remedy = error.remedy.startsWith("Add")
      ? error.remedy
      : `Use ${[...symbols.keys()].join(", ")} and + - * / ^.`;
    return unreadable(`This cannot be read: ${error.message.replaceAll("`", "")}. ${remedy}`);
  }
}
