import seedrandom from "seedrandom";
import type { Bindings } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import type { Node } from "../../formula/syntax.js";
import type { ExpressionPart } from "../question.js";
import { compute, type Run } from "./run.js";

export interface ComparisonPoint {
  readonly at: Bindings;
  readonly value: number;
  /** How far from the value an equivalent expression may come out. */
  readonly slack: number;
}

const WANTED = 16;
const LEAST = 8;
const TRIES = 200;
/** A typed 0.333 passes for a third. */
const ROUNDING = 2e-3;

/**
 * Values of the symbols at which a typed expression must agree with the key. Each symbol varies on
 * its own, so that this student's numbers cannot stand in for it. Too few points count as none.
 */
export function comparisonPoints(run: Run, part: ExpressionPart): ComparisonPoint[] {
  const { node } = part.answer;
  const random = seedrandom.alea("comparison");
  const sizes = [...part.symbols].map(
    ([name, size]) => [name, compute(size, run.si) as number] as const,
  );
  const points: ComparisonPoint[] = [];
  for (let tries = 0; tries < TRIES && points.length < WANTED; tries++) {
    const at = new Map(
      sizes.map(([name, size]) => {
        const factor = part.variables.has(name) ? 0.05 + 0.9 * random() : 0.75 + 0.5 * random();
        return [name, (size || 1) * factor];
      }),
    );
    const value = numberOrNaN(node, at);
    if (!Number.isFinite(value)) continue;
    // Beside 300 K a rise of 0.1 K would vanish in the rounding, so the terms set the scale.
    const terms = termsOf(node).map((term) => Math.abs(numberOrNaN(term, at)));
    const scale = terms.reduce((sum, term) => sum + term, 0);
    points.push({ at, value, slack: ROUNDING * scale + 1e-10 * Math.abs(value) });
  }
  return points.length >= LEAST ? points : [];
}

/** The terms of a sum, but for bare symbols, which have no coefficient to round. */
function termsOf(node: Node): Node[] {
  const isSum = node.kind === "binary" && (node.operator === "+" || node.operator === "-");
  if (isSum) return [node.left, node.right].flatMap(termsOf);
  return node.kind === "name" ? [] : [node];
}
