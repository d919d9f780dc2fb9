import { childrenOf, type Node } from "../../formula/syntax.js";
import { formulasOf, neededBy } from "../draw/needs.js";
import type { PlacedFormula, Question } from "../question.js";

/** The formulas that decide a key or a printed value: the steps that matter, then the answers. */
export function decidingFormulas(question: Question): PlacedFormula[] {
  const answers = question.parts.flatMap(formulasOf) as PlacedFormula[];
  const printed = question.steps.filter(({ name }) => question.printed.has(name));
  const needed = neededBy(question, [...answers, ...printed.map(({ formula }) => formula)]);
  const steps = question.steps.filter((step) => needed.has(step.name) || printed.includes(step));
  return [...steps.map(({ formula }) => formula), ...answers];
}

/** A node and all that lie under it, the outermost first. */
export function nodesIn(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}
