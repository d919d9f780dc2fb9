import { childrenOf, nodesIn, pathOf, pathsIn, type Node } from "../../formula/syntax.js";
import type { LikelyExponents } from "../../formula/typed/cursor.js";
import type { TypingRules } from "../../formula/typed/typed-formula.js";
import { vocabularyOf } from "../../formula/typed/vocabulary.js";
import { numberType, type NumberType, type Type } from "../../formula/types.js";
import { hasQuantities } from "../../question/draw/expression-shape.js";
import type { ExpressionPart } from "../../question/question.js";

const known = new WeakMap<ExpressionPart, TypingRules>();

/** How answers to a part are read. It is the same for every student, whatever they type. */
export function typingRules(part: ExpressionPart): TypingRules {
  const rules = known.get(part) ?? rulesFor(part);
  known.set(part, rules);
  return rules;
}

function rulesFor(part: ExpressionPart): TypingRules {
  const { answer, symbols } = part;
  const nodes = nodesIn(answer.node);
  // Where a bare number stands for a quantity, the dimensions of a typed formula cannot be told.
  const allowsUnits = hasQuantities(part);
  const typeOf = (type: Type): NumberType =>
    numberType(type.kind === "number" && !allowsUnits ? type.dimension : undefined);
  const numbers = [...part.numbers].filter(([path]) =>
    nodes.some((node) => pathOf(node) === path && answer.types.get(node)?.kind === "number"),
  );
  const powers = nodes.flatMap((node) =>
    node.kind === "binary" && node.operator === "^" ? [node] : [],
  );
  const isE = (node: Node): boolean => pathOf(node) === "e";
  return {
    scope: new Map([
      ...numbers.map(([path]) => [path, numberType()] as const),
      ...[...symbols].map(([name, { size }]) => [name, typeOf(size.type)] as const),
    ]),
    vocabulary: vocabularyOf(
      new Map([...numbers, ...[...symbols].map(([name, { tex }]) => [name, tex] as const)]),
    ),
    listed: [...symbols.keys()],
    wanted: typeOf(answer.type),
    allowsUnits,
    expectsE: nodes.filter(isE).length > powers.filter(({ left }) => isE(left)).length,
    exponents: likelyExponents(part),
  };
}

function likelyExponents({ answer, symbols }: ExpressionPart): LikelyExponents {
  const exponents = nodesIn(answer.node).flatMap((node) => {
    if (node.kind === "call" && node.name === "exp") return childrenOf(node);
    return node.kind === "binary" && node.operator === "^" ? [node.right] : [];
  });
  const isProduct = (node: Node): boolean => node.kind === "binary" && "*/".includes(node.operator);
  return {
    mayBeProduct: exponents.some(
      (node) => nodesIn(node).some(isProduct) && pathsIn(node).some((path) => symbols.has(path)),
    ),
    mayBeFraction: exponents.some((node) => {
      const type = answer.types.get(node);
      return type?.kind === "number" && !Number.isInteger(type.constant ?? 0);
    }),
  };
}
