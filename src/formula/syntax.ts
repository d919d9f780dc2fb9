import type { Unit } from "../quantity/unit.js";

/** Offsets into a formula's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Operator = "+" | "-" | "*" | "/" | "^" | Comparison | "and" | "or";

export interface Argument {
  readonly name?: string;
  readonly value: Node;
}

export type Node = Span &
  (
    | { readonly kind: "number"; readonly value: number; readonly unit?: Unit }
    | { readonly kind: "word"; readonly text: string }
    | { readonly kind: "flag"; readonly value: boolean }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "negate" | "not"; readonly operand: Node }
    | {
        readonly kind: "binary";
        readonly operator: Operator;
        readonly left: Node;
        readonly right: Node;
      }
    | { readonly kind: "call"; readonly name: string; readonly arguments: readonly Argument[] }
    | { readonly kind: "if"; readonly condition: Node; readonly yes: Node; readonly no: Node }
    | {
        readonly kind: "root";
        readonly unknown: string;
        readonly left: Node;
        readonly right: Node;
        readonly low: Node;
        readonly high: Node;
      }
    | { readonly kind: "list"; readonly items: readonly Node[] }
    | { readonly kind: "record"; readonly fields: readonly Required<Argument>[] }
    | { readonly kind: "field"; readonly of: Node; readonly name: string }
    | { readonly kind: "item"; readonly of: Node; readonly position: number }
  );

export type NodeOf<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "negate":
    case "not":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "call":
      return node.arguments.map(({ value }) => value);
    case "if":
      return [node.condition, node.yes, node.no];
    case "root":
      return [node.left, node.right, node.low, node.high];
    case "list":
      return node.items;
    case "record":
      return node.fields.map(({ value }) => value);
    case "field":
    case "item":
      return [node.of];
    default:
      return [];
  }
}

/** A node and all that lie under it. */
export function nodesIn(node: Node): Node[] {
  const nodes = [node];
  for (const one of nodes) nodes.push(...childrenOf(one));
  return nodes;
}

export interface Factor {
  readonly node: Node;
  readonly divides: boolean;
}

/** The members of a product or quotient. Any other node is its own one factor. */
export function factorsOf(node: Node, divides = false): Factor[] {
  if (node.kind === "negate") return factorsOf(node.operand, divides);
  if (node.kind !== "binary" || (node.operator !== "*" && node.operator !== "/"))
    return [{ node, divides }];
  return [
    ...factorsOf(node.left, divides),
    ...factorsOf(node.right, divides !== (node.operator === "/")),
  ];
}

/** The members of a sum or difference, without their signs. */
export function termsOf(node: Node): Node[] {
  const isSum = node.kind === "binary" && (node.operator === "+" || node.operator === "-");
  return isSum || node.kind === "negate" ? childrenOf(node).flatMap(termsOf) : [node];
}

/** `D` or `metal.k`, where the node is no more than that. */
export function pathOf(node: Node): string | undefined {
  if (node.kind === "name") return node.name;
  if (node.kind === "field" && node.of.kind === "name") return `${node.of.name}.${node.name}`;
  return undefined;
}

/** `metal` of `metal.k`. */
export function headOf(path: string): string {
  const dot = path.indexOf(".");
  return dot < 0 ? path : path.slice(0, dot);
}

/** The names that a formula reads, as paths. */
export function pathsIn(node: Node): string[] {
  const path = pathOf(node);
  if (path !== undefined) return [path];
  if (node.kind !== "root") return childrenOf(node).flatMap(pathsIn);
  const inEquation = [node.left, node.right].flatMap(pathsIn);
  const inBounds = [node.low, node.high].flatMap(pathsIn);
  return [...inEquation.filter((name) => name !== node.unknown), ...inBounds];
}
