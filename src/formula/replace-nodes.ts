import type { Formula } from "./formula.js";
import { nodesIn, pathsIn, type Node } from "./syntax.js";

/** A copy of a tree, with another node wherever `replace` gives one. */
export function replaceNodes(node: Node, replace: (node: Node) => Node | undefined): Node {
  const replacement = replace(node);
  if (replacement) return replacement;
  const copy = (child: Node): Node => replaceNodes(child, replace);
  switch (node.kind) {
    case "negate":
    case "not":
      return { ...node, operand: copy(node.operand) };
    case "binary":
      return { ...node, left: copy(node.left), right: copy(node.right) };
    case "call":
      return {
        ...node,
        arguments: node.arguments.map((one) => ({ ...one, value: copy(one.value) })),
      };
    case "if":
      return { ...node, condition: copy(node.condition), yes: copy(node.yes), no: copy(node.no) };
    case "root":
      return { ...node, left: copy(node.left), right: copy(node.right) };
    case "list":
      return { ...node, items: node.items.map(copy) };
    case "record":
      return { ...node, fields: node.fields.map((one) => ({ ...one, value: copy(one.value) })) };
    case "field":
    case "item":
      return { ...node, of: copy(node.of) };
    default:
      return node;
  }
}

/** The formula with another tree, to be computed but not printed. */
export function withTree<Kind extends Formula>(formula: Kind, tree: Node): Kind {
  // The length of the span is what computing it costs.
  const node = { ...tree, start: 0, end: Math.max(formula.text.length, nodesIn(tree).length) };
  return { ...formula, node, uses: [...new Set(pathsIn(node))] };
}
