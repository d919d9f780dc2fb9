import { InputError } from "../../errors/input-error.js";
import type { Scope } from "../../formula/check.js";
import { headOf, nodesIn } from "../../formula/syntax.js";
import type { PlacedFormula } from "../question.js";
import { isInStatement } from "../template.js";
import type { Reader } from "./reader.js";

const MAX_LENGTH = 4000;

/**
 * An expression's answer, with each step that rests on its symbols replaced by the step's formula.
 * Held at this student's value, such a step would make the key wrong as a function.
 */
export function writeOutSteps(
  answer: PlacedFormula,
  symbols: ReadonlySet<string>,
  scope: Scope,
  reader: Reader,
): PlacedFormula {
  const printed = new Set(
    reader.templates.filter(isInStatement).flatMap(({ prints }) => [...prints]),
  );
  const varying = new Map<string, PlacedFormula>();
  const varies = (path: string): boolean =>
    symbols.has(path) || (varying.has(headOf(path)) && !printed.has(path));
  for (const [name, formula] of reader.steps) {
    if (!symbols.has(name) && formula.uses.some(varies)) varying.set(name, formula);
  }
  const refuse = (): never =>
    reader.yaml.fail(
      answer.path,
      "the steps in this answer cannot be written out in its symbols",
      "List them under `symbols`, or write the formula here.",
    );

  const writtenOut = ({ text, node, uses }: PlacedFormula): string => {
    const steps = uses.filter(varies).map(headOf);
    const names = nodesIn(node).filter((one) => one.kind === "name" && steps.includes(one.name));
    return names
      .sort((a, b) => b.start - a.start)
      .reduce((result, name) => {
        const step = name.kind === "name" && varying.get(name.name);
        if (!step) return result;
        const inner = name === node ? writtenOut(step) : `(${writtenOut(step)})`;
        const longer = result.slice(0, name.start) + inner + result.slice(name.end);
        return longer.length > MAX_LENGTH ? refuse() : longer;
      }, text);
  };
  const text = writtenOut(answer);
  try {
    return text === answer.text ? answer : reader.formula(text, answer.path, scope);
  } catch (error) {
    if (error instanceof InputError) refuse();
    throw error;
  }
}
