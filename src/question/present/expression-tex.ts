import { evaluate } from "../../formula/evaluate.js";
import { symbolTex } from "../../formula/symbol.js";
import { nodesIn, pathsIn, type Node } from "../../formula/syntax.js";
import { atom, formulaTex, valueTex, type Tex } from "../../formula/tex.js";
import {
  numberTex,
  roundToFigures,
  unmarkValues,
  type DecimalMark,
} from "../../quantity/print-number.js";
import { isFixedNumber } from "../draw/expression-shape.js";
import type { Run } from "../draw/run.js";
import { fixedValues } from "../draw/symbol-values.js";
import type { ExpressionPart } from "../question.js";
import { symbolFor } from "./notation.js";

const FIGURES = 6;

/** The answer in its symbols, with this student's numbers worked in: 15x², not c n xⁿ⁻¹. */
export function answerTex(run: Run, part: ExpressionPart, decimalMark?: DecimalMark): string {
  const isNumber = (node: Node): boolean =>
    part.answer.types.get(node)?.kind === "number" &&
    !pathsIn(node).some((path) => part.symbols.has(path)) &&
    nodesIn(node).some((piece) => isFixedNumber(part, piece));
  const replace = (node: Node): Tex | undefined => {
    if (!isNumber(node)) return symbolIn(part, node) ?? symbolFor(run.question, node);
    const value = evaluate(node, fixedValues(run, part)) as number;
    const isExact =
      Number.isInteger(value) || roundToFigures(value, FIGURES) === roundToFigures(value, 12);
    return valueTex(
      unmarkValues(numberTex(value, { figures: isExact ? undefined : FIGURES, decimalMark })),
    );
  };
  return formulaTex(part.answer.node, { decimalMark, replace });
}

/** A student's formula in the question's own symbols. It holds none of the typed text. */
export function typedTex(part: ExpressionPart, node: Node, decimalMark?: DecimalMark): string {
  return formulaTex(node, { decimalMark, replace: (piece) => symbolIn(part, piece) });
}

function symbolIn({ symbols, numbers }: ExpressionPart, node: Node): Tex | undefined {
  if (node.kind !== "name") return undefined;
  const tex = symbols.get(node.name)?.tex ?? numbers.get(node.name) ?? symbolTex(node.name);
  // An author's symbol such as μ/μ_s must hold together as a factor, and q''_0 under a power.
  const isCompound = /^[^(|].*([-+/]|\\frac)|^\\frac/.test(tex.replace(/[_^]\{[^{}]*\}/g, ""));
  return atom(isCompound ? `\\left(${tex}\\right)` : tex.includes("'") ? `{${tex}}` : tex);
}
