import type { Formula } from "../../../formula/formula.js";
import { childrenOf, type Node } from "../../../formula/syntax.js";
import { isTemperature } from "../../../formula/temperature.js";
import type { Type } from "../../../formula/types.js";
import { sameDimension, TEMPERATURE } from "../../../quantity/dimension.js";
import { declarations } from "../../../solver/catalogue.js";

/** Where a temperature may stay in °C or °F, because the scale's zero cancels or carries through. */
export function nodesOnOwnScale({ node, type, types }: Formula): Set<Node> {
  const found = new Set<Node>();
  const visit = (piece: Node, allowed: boolean): void => {
    if (allowed) found.add(piece);
    const passesOn = allowsOwnScale(piece, types.get(piece), allowed);
    for (const child of childrenOf(piece)) visit(child, passesOn);
  };
  visit(node, isTemperature(type));
  return found;
}

function allowsOwnScale(node: Node, type: Type | undefined, allowed: boolean): boolean {
  const relation = node.kind === "call" ? declarations.get(node.name) : undefined;
  if (relation) {
    // Its temperatures enter as differences, unless it is about radiation.
    const temperatures = [...Object.values(relation.inputs), relation.result].filter(
      (shape) => shape === "K",
    );
    return temperatures.length > 1 && !relation.tex.includes("\\sigma");
  }
  if (type?.kind !== "number" || node.kind === "root") return type?.kind === "flag";
  if (node.kind === "binary" && node.operator === "-" && type.level === 0) return true;
  return allowed && sameDimension(type.dimension, TEMPERATURE) && !Number.isNaN(type.level);
}
