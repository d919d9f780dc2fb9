import { childrenOf, type Node } from "../../formula/syntax.js";

const outlines = new WeakMap<Node, string>();

/**
 * Whether a typed formula has the key's own terms and factors, in any order. Many right answers do,
 * and they need no computing.
 */
export function hasSameTerms(key: Node, typed: Node): boolean {
  if (!outlines.has(key)) outlines.set(key, outline(key));
  return outlines.get(key) === outline(typed);
}

function outline(node: Node): string {
  if (node.kind === "name") return node.name;
  if (node.kind === "number") return `${node.value}[${node.unit?.text ?? ""}]`;
  if (node.kind === "binary" && "+-".includes(node.operator)) return chain(node, "+", "-");
  if (node.kind === "binary" && "*/".includes(node.operator)) return chain(node, "*", "/");
  const label = "name" in node ? node.name : "operator" in node ? node.operator : "";
  return `${node.kind}:${label}(${childrenOf(node).map(outline).join()})`;
}

/** The members of a sum or a product, each after its own sign, and sorted. */
function chain(whole: Node, sign: string, inverse: string): string {
  const members: string[] = [];
  const add = (node: Node, isInverted: boolean): void => {
    if (node.kind === "binary" && (node.operator === sign || node.operator === inverse)) {
      add(node.left, isInverted);
      add(node.right, isInverted !== (node.operator === inverse));
    } else members.push((isInverted ? inverse : sign) + outline(node));
  };
  add(whole, false);
  return `(${members.sort().join("")})`;
}
