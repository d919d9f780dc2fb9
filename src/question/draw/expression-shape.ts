import { FUNCTIONS } from "../../formula/functions.js";
import { childrenOf, nodesIn, pathOf, type Node } from "../../formula/syntax.js";
import { DIMENSIONLESS, sameDimension } from "../../quantity/dimension.js";
import type { ExpressionPart } from "../question.js";

// What the form of an expression's answer says about how to compare and to print it.

/** Some number in it has a unit, so students must write that number in SI. */
export function hasQuantities(part: ExpressionPart): boolean {
  return nodesIn(part.answer.node).some((node) => {
    const type = part.answer.types.get(node);
    const isPure = type?.kind !== "number" || sameDimension(type.dimension, DIMENSIONLESS);
    return isFixedNumber(part, node) && !isPure;
  });
}

/** A given or a step that stands for its value, or a literal with a unit. */
export function isFixedNumber({ numbers }: ExpressionPart, node: Node): boolean {
  if (node.kind === "number") return node.unit !== undefined && node.unit.text !== "deg";
  return numbers.has(pathOf(node) ?? "");
}

/** It has cases, so the author cares what happens beyond the givens' own signs and order. */
export function hasCases({ answer }: ExpressionPart): boolean {
  return nodesIn(answer.node).some(
    (node) =>
      node.kind === "if" || (node.kind === "call" && ["abs", "min", "max"].includes(node.name)),
  );
}

/** `abs(x)` and `max(x, 0)` would be pointless if x had one sign. */
export function testsSignOf({ answer }: ExpressionPart, symbol: string): boolean {
  return nodesIn(answer.node).some((node) => {
    if (node.kind !== "call" || !["abs", "min", "max"].includes(node.name)) return false;
    const inputs = childrenOf(node).filter((one) => one.kind !== "number" || one.value !== 0);
    return inputs.length === 1 && inputs.every((one) => pathOf(one) === symbol);
  });
}

/** It calls a relation or finds a root, which is slow, and unreliable far from the givens. */
export function usesSolver({ answer, symbols }: ExpressionPart): boolean {
  const ends = [...symbols.values()].flatMap(({ size, from }) => (from ? [from, size] : [size]));
  return [answer, ...ends]
    .flatMap(({ node }) => nodesIn(node))
    .some((node) => node.kind === "root" || (node.kind === "call" && !FUNCTIONS.has(node.name)));
}
