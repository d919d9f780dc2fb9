import { pathOf, type Node } from "../../formula/syntax.js";
import type { Unit } from "../../quantity/unit.js";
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

/** The unit in which a part asks for the formula's value, or else that of its step. */
export function statedUnit({ parts, steps }: Question, formula: PlacedFormula): Unit | undefined {
  const step = steps.find((one) => one.formula === formula);
  const asked = parts
    .filter((part) => part.type === "number")
    .find(({ answer }) => answer === formula || (step && pathOf(answer.node) === step.name));
  return asked?.unit ?? step?.unit;
}

/** A number such as 0.11 comes from measurements, and one such as 0.5 from a derivation. */
export function isFitted(node: Node): boolean {
  return node.kind === "number" && !Number.isInteger(4 * node.value);
}

/** Whether a path is a given that is a pure number, with no unit. */
export function isBareGiven({ givens }: Question, path: string): boolean {
  return givens.some(({ units }) => /^1?$/.test(units.get(path)?.text ?? "?"));
}
