import { Overlay } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { pathsIn, type Node } from "../../formula/syntax.js";
import { sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { formulasOf, needsOf } from "../draw/needs.js";
import { setValueAt, valueAt } from "../draw/paths.js";
import { rerun, type Run } from "../draw/run.js";
import type { PlacedFormula } from "../question.js";

// Whether the zero of the temperature scale matters is found by raising every temperature alike.

/** In kelvins. */
const SHIFT = 1;

/** In a weighted mean or a difference, the zero of the scale drops out. */
export function cancelsWithin(formula: PlacedFormula, run: Run): boolean {
  const before = numberOrNaN(formula.node, run.si);
  return followsShift(formula, before, before + SHIFT * shiftOf(formula.node, run));
}

/** By how much a piece of a formula rises for each kelvin by which all temperatures do. */
export function shiftOf(node: Node, run: Run, withKelvins = true): number {
  const paths = pathsIn(node).filter((path) => withKelvins || run.question.units.get(path)?.offset);
  const shifted = new Overlay(run.si);
  for (const [path, value] of warmer(run, paths)) setValueAt(shifted, path, value);
  return (numberOrNaN(node, shifted) - numberOrNaN(node, run.si)) / SHIFT;
}

/** It may also drop out in a later step, as between two enthalpies. */
export function cancelsLater(formula: PlacedFormula, run: Run): boolean {
  const { question } = run;
  const name = question.steps.find((step) => step.formula === formula)?.name;
  if (name === undefined || question.printed.has(name)) return false;
  const typed = warmer(run, Object.keys(run.given));
  return (question.parts.flatMap(formulasOf) as PlacedFormula[])
    .filter((answer) => needsOf(question, answer).has(name))
    .every((answer) =>
      followsShift(answer, Number(rerun(run, answer, {})), Number(rerun(run, answer, { typed }))),
    );
}

/** The temperatures among the paths, each raised by the shift. */
function warmer({ question, si }: Run, paths: readonly string[]): Map<string, number> {
  const temperatures = paths.filter((path) => question.units.get(path)?.temperature === "absolute");
  return new Map(temperatures.map((path) => [path, (valueAt(si, path) as number) + SHIFT]));
}

/** Whether a value stays as it is, or is a temperature that rises with all the others. */
function followsShift({ type }: PlacedFormula, before: number, after: number): boolean {
  const mayRise = type.kind === "number" && sameDimension(type.dimension, TEMPERATURE);
  const isMoved = (by: number): boolean => Math.abs(after - before - by) <= 1e-8 * Math.abs(before);
  return isMoved(0) || (mayRise && isMoved(SHIFT));
}
