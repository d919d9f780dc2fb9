import type { Node } from "../syntax.js";
import type { Cursor } from "./cursor.js";
import { binary } from "./function-names.js";
import type { TypedToken } from "./typed-tokens.js";

const REMEDY = "Put the function's argument in brackets.";

/**
 * The argument of a function without brackets, as a textbook means it: `sin 2x cos x` is
 * sin(2x) cos(x). Where it could end in two places, it is sent back. `factor` reads one factor.
 */
export function bareArgument(cursor: Cursor, name: TypedToken, factor: () => Node): Node {
  const first = factor();
  if (first.kind === "number" && first.unit) return first;
  if (["sqrt", "cbrt", "abs"].includes(name.text)) return underRoot(cursor, name, first);

  // Many type sin²θ as `sinθ^2`.
  const isSquared = first.kind === "binary" && first.operator === "^" && first.left.kind === "name";
  if (isSquared && /^(?:sin|cos|tan)$/.test(name.text))
    throw cursor.twoReadings(name, first, REMEDY);

  let argument = first;
  while (continues(cursor) && (isJoined(cursor) || !cursor.isPure(argument))) {
    argument = extended(cursor, argument, factor);
  }
  // Nobody writes the sine of a plain number as a factor, so `sin 2*x` is in doubt and `ln 2*x` is not.
  const isPlain = cursor.checker.number(argument).constant !== undefined;
  const isLogarithm = /^l(n|og)/.test(name.text);
  if (isPlain && !isLogarithm && (continues(cursor) || cursor.isAt("*"))) {
    throw cursor.twoReadings(name, cursor.peek(cursor.isAt("*", "/") ? 1 : 0), REMEDY);
  }
  // `sin x / x` and `ln2/k` are quotients, but `sin x/2` and `ln 2/3` are in doubt.
  const isQuotient = !cursor.peek().isTight || (isPlain && cursor.peek(1).kind === "symbol");
  if (cursor.isAt("/") && isQuotient && (isPlain || cursor.peek(1).kind !== "number"))
    return argument;
  const end = cursor.at;
  for (let longer = argument; continues(cursor);) {
    longer = extended(cursor, longer, factor);
    if (cursor.isPure(longer)) throw cursor.twoReadings(name, longer, REMEDY);
  }
  cursor.at = end;
  return argument;
}

/** `√2 x` and `√3/2` are plain, but the bar of `√2x` or `√x/2` could reach further. */
function underRoot(cursor: Cursor, name: TypedToken, first: Node): Node {
  const next = cursor.peek(cursor.isAt("/") ? 1 : 0);
  const mayReach = first.kind !== "number" && next.node !== undefined && cursor.isPure(next.node);
  if (continues(cursor) && (isJoined(cursor) || mayReach)) {
    throw cursor.twoReadings(name, next, REMEDY);
  }
  return first;
}

/** Another function always ends the argument. */
function continues(cursor: Cursor): boolean {
  if (cursor.isAt("/")) return cursor.peek(1).kind !== "function";
  return cursor.startsFactor() && cursor.peek().kind !== "function";
}

function isJoined(cursor: Cursor): boolean {
  const { kind, isTight } = cursor.peek();
  return isTight && (kind === "symbol" || kind === "constant");
}

function extended(cursor: Cursor, argument: Node, factor: () => Node): Node {
  return binary(cursor.take("/") ? "/" : "*", argument, factor());
}
