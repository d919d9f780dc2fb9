import type { Formula } from "../../formula/formula.js";
import { comparisonPoints } from "../../question/draw/comparison-points.js";
import { hasCases } from "../../question/draw/expression-shape.js";
import type { Run } from "../../question/draw/run.js";
import type { ExpressionPart } from "../../question/question.js";
import { estimate, type Estimate } from "./estimate.js";
import { keyRoundings, typedRoundings } from "./rounding.js";

/** A point tests a formula only if the errors there are under this share of the key. */
const SHARP = 0.05;
const LEAST_SHARP = 8;
/** Where the errors are large nearly everywhere, as in 2.718⁻⁵⁰, the values must be this close. */
const CLOSE = 0.01;
const LEAST_SHARE_CLOSE = 0.9;

/**
 * Whether a typed formula, times `sign`, is the same function as the part's answer. The two may
 * differ by what their rounded constants and binary arithmetic explain, and by no more. A formula
 * without rounded constants thus has to agree to about twelve figures.
 */
export function isSameFunction(run: Run, part: ExpressionPart, typed: Formula, sign = 1): boolean {
  const [ofKey, ofTyped] = [keyRoundings(part.answer), typedRoundings(typed)];
  const mustHaveValue = hasCases(part) || hasDeclaredSigns(part);
  let [points, sharp, close] = [0, 0, 0];
  for (const at of comparisonPoints(run, part)) {
    const key = estimate(part.answer.node, at, ofKey);
    const got = estimate(typed.node, at, ofTyped);
    if (refutes(key, { ...got, value: sign * got.value }, mustHaveValue)) return false;
    const [size, gap] = [Math.abs(key.value), Math.abs(sign * got.value - key.value)];
    points++;
    if (gap < Infinity && Math.max(key.error, got.error) <= SHARP * size) sharp++;
    if (gap <= CLOSE * size || (gap <= key.error && key.error < Infinity)) close++;
  }
  // Terms such as 1e30 - 1e30 make the error huge, and must not make a formula pass untested.
  return sharp >= LEAST_SHARP || (points > 0 && close >= LEAST_SHARE_CLOSE * points);
}

/** ln a − ln b has no value where a and b are both negative, yet it is a form of ln(a/b). */
function refutes(key: Estimate, got: Estimate, mustHaveValue: boolean): boolean {
  const allowed = Math.max(key.error, got.error);
  if (Number.isNaN(got.value)) return mustHaveValue && allowed < Infinity;
  return Math.abs(got.value - key.value) > allowed;
}

function hasDeclaredSigns({ symbols }: ExpressionPart): boolean {
  return [...symbols.values()].some(({ from, mayBeNegative }) => from || mayBeNegative);
}
