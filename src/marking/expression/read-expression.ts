import { FormulaError } from "../../formula/formula-error.js";
import type { Formula } from "../../formula/formula.js";
import { symbolTex } from "../../formula/symbol.js";
import { atom, formulaTex } from "../../formula/tex.js";
import { compileTypedFormula } from "../../formula/typed-formula.js";
import { describeType } from "../../formula/types.js";
import { sameDimension } from "../../quantity/dimension.js";
import { plainTex } from "../../question/present/plain-text.js";
import type { ExpressionPart } from "../../question/question.js";

const MAX_EXPRESSION_LENGTH = 400;

export type ExpressionReading =
  | {
      readonly kind: "expression";
      readonly formula: Formula;
      readonly readAs: string;
      /** The formula as read. It is written from the parsed tree, and holds none of the typed text. */
      readonly tex: string;
    }
  | { readonly kind: "unreadable"; readonly problem: string };

export function readExpression(
  { symbols, answer, notation }: ExpressionPart,
  typed: string,
): ExpressionReading {
  const unreadable = (problem: string): ExpressionReading => ({ kind: "unreadable", problem });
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
      replace: (node) =>
        node.kind === "name"
          ? atom(`{${notation.get(node.name) ?? symbolTex(node.name)}}`)
          : undefined,
    });
    return { kind: "expression", formula, tex, readAs: plainTex(tex) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const remedy = error.remedy.startsWith("Add")
      ? error.remedy
      : `Use ${[...symbols.keys()].join(", ")} and + - * / ^.`;
    return unreadable(`This cannot be read: ${error.message.replaceAll("`", "")}. ${remedy}`);
  }
}
