import { TAKES_AN_ANGLE } from "../functions.js";
import { childrenOf, nodesIn, termsOf, type Node } from "../syntax.js";
import type { Cursor } from "./cursor.js";
import { POWER_OF_TEN } from "./typed-number.js";
import type { TypedToken } from "./typed-tokens.js";
import { twoReadings } from "./typing-error.js";

// On one line it is not always plain where an exponent or a divisor ends. Each of these throws
// where a reader could take it in two ways, so that neither is marked wrong in silence.

const BRACKET_THE_EXPONENT = "Put the exponent in brackets.";

/** For an exponent without brackets, with the cursor just after it: `e^2x` or `x^1/2`. */
export function doubtExponent(cursor: Cursor, base: Node, exponent: Node, isScale: boolean): void {
  const isDivided = cursor.isAt("/");
  if (!isDivided && !cursor.startsFactor()) return;
  const next = cursor.peek(isDivided ? 1 : 0);
  const isDoubtful =
    !cursor.isPure(exponent) ||
    (!isScale && (isDivided ? mayDivide : mayMultiply)(cursor, base, exponent, next));
  if (isDoubtful) throw cursor.twoReadings(base, next, BRACKET_THE_EXPONENT);
}

function mayDivide(cursor: Cursor, base: Node, exponent: Node, divisor: TypedToken): boolean {
  const { node } = divisor;
  if (!node || !cursor.isPure(node)) return false;
  if (exponent.kind === "number" && node.kind === "number") {
    if (Math.abs(exponent.value) === 1) return true;
    const isFraction = Number.isInteger(exponent.value) && exponent.value % node.value !== 0;
    return (
      isFraction && cursor.exponents.mayBeFraction && cursor.peek().isTight && cursor.isPure(base)
    );
  }
  const isLong = cursor.exponents.mayBeProduct && exponent.kind !== "number";
  return isLong && cursor.isPure(base) && (cursor.peek().isTight || isConstant(cursor, base));
}

function mayMultiply(cursor: Cursor, base: Node, exponent: Node, next: TypedToken): boolean {
  const isNumber = exponent.kind === "number";
  const { mayBeProduct } = cursor.exponents;
  if (!cursor.isPure(base)) return false;
  if (next.kind === "function") return isNumber && next.isTight && isConstant(cursor, base);
  // In `e^x(1 + x)` and `x^2(1 + x)` the bracket is a factor, as a rule.
  if (!next.node) return next.isTight && (isNumber ? isConstant(cursor, base) : mayBeProduct);
  if (!isConstant(cursor, base)) {
    return next.isTight && (!isNumber || (mayBeProduct && cursor.isPure(next.node)));
  }
  const isScale = base.kind === "number" && isNumber;
  return next.isTight || (mayBeProduct && !isScale && next.kind === "symbol");
}

function isConstant({ checker }: Cursor, node: Node): boolean {
  return checker.number(node).constant !== undefined;
}

/**
 * For a factor that follows a divisor with no sign, as in `a/2k`. `factors` is the product of all
 * that follow it so far. If that has a dimension, only one reading can fit the answer's.
 */
export function doubtDivisor(
  cursor: Cursor,
  slash: TypedToken,
  first: TypedToken,
  factors: Node,
): void {
  const doubt = cursor.twoReadings(slash, factors);
  if ((first.isTight && first.kind !== "sign") || cursor.isPure(factors)) throw doubt;
  cursor.doubt ??= doubt;
}

/** For two factors with no sign between them: `x 2` may be a power, and `3e-2x` a difference. */
export function doubtNeighbours(cursor: Cursor, left: TypedToken, right: TypedToken): void {
  const isFraction = right.text.includes("⁄") && left.kind !== "number";
  // A number after a space is plainly a factor in `(n + 1) 2` and in `n 2^n`.
  const isBase =
    cursor.peek(1).text === "^" && (left.kind !== "number" || cursor.peek(-2).text === "^");
  const isFactor = !right.isTight && (left.text === ")" || isBase);
  if (right.kind === "number" && !isFraction && !isFactor) {
    throw cursor.twoReadings(left, right, "Add a * or a ^.");
  }
  const mayBeE = left.kind === "number" && /^(?!1e).*e[+-][1-9]\d*$/.test(left.text);
  if (mayBeE && right.isTight && (!right.node || cursor.isPure(right.node))) {
    throw cursor.twoReadings(left, right, POWER_OF_TEN);
  }
}

/** For a round angle without a unit, as in `cos(90 - θ)`. */
export function doubtDegrees(text: string, whole: Node): void {
  const terms = nodesIn(whole).flatMap((node) =>
    node.kind === "call" && TAKES_AN_ANGLE.includes(node.name)
      ? childrenOf(node).flatMap(termsOf)
      : [],
  );
  for (const term of terms) {
    if (term.kind !== "number" || term.unit || term.value === 0 || term.value % 15 !== 0) continue;
    if (/[.,]\d/.test(text.slice(term.start, term.end))) continue;
    const size = Math.abs(term.value);
    throw twoReadings(text, term, `Write ${size}° for degrees, or ${size}.0 for radians.`);
  }
}

/** For an `e` on its own, where the part has an ε and its answer no such e. */
export function doubtEpsilon(text: string, whole: Node): void {
  const nodes = nodesIn(whole);
  const bases = nodes.flatMap((node) =>
    node.kind === "binary" && node.operator === "^" ? node.left : [],
  );
  const alone = nodes.find(
    (node) => node.kind === "name" && node.name === "e" && !bases.includes(node),
  );
  if (alone)
    throw twoReadings(
      text,
      alone,
      "Write ε or epsilon for the symbol, and exp(1) for the constant.",
    );
}
