import type { Node } from "../syntax.js";
import type { Cursor } from "./cursor.js";
import { POWER_OF_TEN } from "./typed-number.js";
import type { TypedToken } from "./typed-tokens.js";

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
  if (exponent.kind === "number")
    return Math.abs(exponent.value) === 1 && divisor.kind === "number";
  const isSimple = divisor.node !== undefined && cursor.isPure(divisor.node);
  return isSimple && cursor.peek().isTight && isConstant(cursor, base);
}

function mayMultiply(cursor: Cursor, base: Node, exponent: Node, next: TypedToken): boolean {
  const isNumber = exponent.kind === "number";
  if (isConstant(cursor, base)) {
    if (next.kind === "function") return isNumber && next.isTight;
    return next.isTight || (base.kind === "name" && (isNumber || exponent.kind === "negate"));
  }
  if (!next.isTight || next.kind === "function" || !cursor.isPure(base)) return false;
  return !isNumber || (cursor.expectsExponents && !!next.node && cursor.isPure(next.node));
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
