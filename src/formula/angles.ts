import { authoredTerms } from "../quantity/authored-unit.js";
import { ANGLE, hasSymbol, HERTZ, powerOf, REVOLUTION } from "../quantity/turns.js";
import type { Unit } from "../quantity/unit.js";
import type { Formula } from "./formula.js";
import { FUNCTIONS } from "./functions.js";
import { childrenOf, pathOf, type Node, type NodeOf } from "./syntax.js";

/** What dimensions cannot tell: whether a value counts radians or turns. Each number is a power. */
export interface AngleCount {
  /** Of units with an angle, which are all computed in radians. */
  readonly angle: number;
  /** Of those among them that are written in revolutions: rev and rpm. */
  readonly revolutions: number;
  readonly hertz: number;
  /** Of π, with which an author may have turned one count into the other. */
  readonly pi: number;
}

export const NO_ANGLE: AngleCount = { angle: 0, revolutions: 0, hertz: 0, pi: 0 };

const MAKES_WHOLE = ["floor", "ceil", "trunc", "round"];

export function countOfUnit(unit: Unit | undefined): AngleCount {
  const terms = authoredTerms(unit?.text ?? "1");
  const hertz = hasSymbol(terms, ANGLE) ? 0 : powerOf(terms, HERTZ);
  return { angle: powerOf(terms, ANGLE), revolutions: powerOf(terms, REVOLUTION), hertz, pi: 0 };
}

/** Follows the counts through a formula. `countOf` gives those of its names. */
export function countAngles(
  node: Node,
  formula: Formula,
  countOf: (path: string) => AngleCount | undefined,
): AngleCount {
  const inner = (child: Node): AngleCount => countAngles(child, formula, countOf);
  const path = pathOf(node);
  if (path !== undefined) return countOf(path) ?? { ...NO_ANGLE, pi: Number(path === "pi") };
  switch (node.kind) {
    case "number":
      return node.unit ? countOfUnit(node.unit) : { ...NO_ANGLE, pi: Number(isLikePi(node.value)) };
    case "negate":
      return inner(node.operand);
    case "if":
      return either([node.yes, node.no].map(inner));
    case "binary":
      return binary(node, formula, inner(node.left), inner(node.right));
    case "call": {
      const kind = MAKES_WHOLE.includes(node.name) ? "same" : FUNCTIONS.get(node.name)?.dimensions;
      if (kind !== "same" && kind !== "half") return NO_ANGLE;
      return combined(NO_ANGLE, either(childrenOf(node).map(inner)), kind === "half" ? 0.5 : 1);
    }
    default:
      return NO_ANGLE;
  }
}

/** `a` times `b` to a power. */
export function combined(a: AngleCount, b: AngleCount, power: number): AngleCount {
  return {
    angle: a.angle + power * b.angle,
    revolutions: a.revolutions + power * b.revolutions,
    hertz: a.hertz + power * b.hertz,
    pi: a.pi + power * b.pi,
  };
}

function binary(
  node: NodeOf<"binary">,
  { types }: Formula,
  left: AngleCount,
  right: AngleCount,
): AngleCount {
  if (node.operator === "*") return combined(left, right, 1);
  if (node.operator === "/") return combined(left, right, -1);
  if (node.operator !== "^") return either([left, right]);
  const exponent = types.get(node.right);
  return combined(NO_ANGLE, left, (exponent?.kind === "number" && exponent.constant) || 0);
}

/** Of the terms of a sum, the first that counts anything. */
function either(counts: readonly AngleCount[]): AngleCount {
  return counts.find(({ angle, hertz }) => angle !== 0 || hertz !== 0) ?? counts[0] ?? NO_ANGLE;
}

/** 3.14, 6.283 and the like. */
function isLikePi(value: number): boolean {
  return [1, 2].some((times) => Math.abs(value / (times * Math.PI) - 1) < 1e-3);
}
