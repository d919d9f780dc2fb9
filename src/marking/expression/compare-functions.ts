import { numberOrNaN } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { nodesIn, pathOf, type Node } from "../../formula/syntax.js";
import { comparisonPoints } from "../../question/draw/comparison-points.js";
import { hasCases, hasQuantities, isFixedNumber } from "../../question/draw/expression-shape.js";
import type { Run } from "../../question/draw/run.js";
import type { ExpressionPart } from "../../question/question.js";
import { estimate } from "./estimate.js";
import { constantsFit, type Agreement } from "./fit-constants.js";
import { keyRoundings, typedRoundings } from "./rounding.js";

/** A point tests a formula only if the errors there are under this share of the key. */
const SHARP = 0.05;
const LEAST_SHARP = 8;
/** Where the errors are large nearly everywhere, as in 2.718⁻⁵⁰, the values must be this close. */
const CLOSE = 0.01;
const LEAST_SHARE_CLOSE = 0.9;

/**
 * Whether a typed formula is the same function as the part's answer, or its negative. The two may
 * differ by what their rounded constants and binary arithmetic explain, and by no more. A formula
 * without rounded constants thus has to agree to about twelve figures.
 */
export function compareFunctions(
  run: Run,
  part: ExpressionPart,
  typed: Formula,
): "same" | "negative" | "other" {
  const [ofKey, ofTyped] = [keyRoundings(part.answer), typedRoundings(typed)];
  let tallies = [1, -1].map((sign) => ({ sign, sharp: 0, close: 0 }));
  let points = 0;
  const agreements: Agreement[] = [];
  for (const at of comparisonPoints(run, part)) {
    const key = estimate(part.answer.node, at, ofKey);
    const got = estimate(typed.node, at, ofTyped);
    const [size, allowed] = [Math.abs(key.value), Math.max(key.error, got.error)];
    points++;
    if (Number.isNaN(got.value) && allowed < Infinity && needsValueEverywhere(part)) return "other";
    tallies = tallies.filter((tally) => {
      const gap = Math.abs(tally.sign * got.value - key.value);
      if (gap <= allowed && allowed <= SHARP * size) tally.sharp++;
      if (gap <= CLOSE * size || (gap <= key.error && key.error < Infinity)) tally.close++;
      return !(gap > allowed);
    });
    if (tallies.length === 0) return "other";
    if (allowed > 0 && allowed <= SHARP * size) agreements.push({ at, allowed });
  }
  // Terms such as 1e30 - 1e30 make the error huge, and must not let a formula pass untested.
  const passed = tallies.find(
    ({ sharp, close }) =>
      sharp >= LEAST_SHARP || (points > 0 && close >= LEAST_SHARE_CLOSE * points),
  );
  if (!passed) return "other";
  const [left, right, operator] = [
    typed.node,
    part.answer.node,
    passed.sign > 0 ? "-" : "+",
  ] as const;
  const difference = { kind: "binary", operator, left, right, start: 0, end: 0 } as const;
  const roundings = new Map([...ofKey, ...ofTyped]);
  if (!constantsFit(difference, roundings, agreements, isInWholeNumbers(run, part))) return "other";
  return passed.sign > 0 ? "same" : "negative";
}

function isInWholeNumbers({ si }: Run, part: ExpressionPart): boolean {
  const isWhole = (node: Node): boolean =>
    node.kind === "number" || isFixedNumber(part, node)
      ? Number.isInteger(numberOrNaN(node, si))
      : pathOf(node) !== "pi";
  return !hasQuantities(part) && nodesIn(part.answer.node).every(isWhole);
}

/**
 * ln a − ln b has no value where a and b are both negative, yet it is a form of ln(a/b). Such a gap
 * counts only where the author has cases or signs in mind, as with ln|x|.
 */
function needsValueEverywhere(part: ExpressionPart): boolean {
  return (
    hasCases(part) ||
    [...part.symbols.values()].some(({ from, mayBeNegative }) => from || mayBeNegative)
  );
}
