import { FormulaError } from "../../formula/formula-error.js";
import type { Formula } from "../../formula/formula.js";
import { compileTypedFormula } from "../../formula/typed/typed-formula.js";
import { TypingError } from "../../formula/typed/typing-error.js";
import type { MarkInUse } from "../../quantity/typed/digits.js";
import { typedTex } from "../../question/present/expression-tex.js";
import { plainTex } from "../../question/present/plain-text.js";
import type { ExpressionPart } from "../../question/question.js";
import { typingRules } from "./typing-rules.js";

const MAX_EXPRESSION_LENGTH = 400;
/** Well inside what the typesetter takes. */
const MAX_TEX_LENGTH = 4000;
const CONSTANT_AS_NUMBER = /(?<![\d.,])(?:9[.,]8|32[.,][12]|5[.,]67)/;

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
  part: ExpressionPart,
  typed: string,
  decimalMark?: MarkInUse,
): ExpressionReading {
  const unreadable = (problem: string): ExpressionReading => ({ kind: "unreadable", problem });
  if (typed.length > MAX_EXPRESSION_LENGTH) {
    return unreadable(`Use at most ${MAX_EXPRESSION_LENGTH} characters.`);
  }
  const rules = typingRules(part);
  try {
    const formula = compileTypedFormula(typed, { ...rules, decimalMark });
    const tex = typedTex(part, formula.node, decimalMark === "," ? "," : ".");
    if (tex.length > MAX_TEX_LENGTH) return unreadable("This is too long to show. Simplify it.");
    return { kind: "expression", formula, tex, readAs: plainTex(tex) };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const misfit = CONSTANT_AS_NUMBER.test(typed)
      ? "Write a constant such as g by its symbol, not as a number."
      : "Check each term and its brackets.";
    const remedy = error instanceof TypingError ? error.remedy : misfit;
    const units = rules.allowsUnits ? " Give numbers in SI units, and leave the units out." : "";
    return unreadable(
      `This cannot be read: ${error.message.replaceAll("`", "")}. ${remedy}${units}`,
    );
  }
}
