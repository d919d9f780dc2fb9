import { Overlay, type Bindings } from "../../formula/bindings.js";
import { evaluate, type RangeListener } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { headOf } from "../../formula/syntax.js";
import { roundToFigures } from "../../quantity/print-number.js";
import { fromSI, toSI } from "../../quantity/unit.js";
import type { Value } from "../../solver/declaration.js";
import { ImpossibleInputError } from "../../solver/errors.js";
import type { PlacedFormula, Question, Replacements, Step } from "../question.js";
import type { GivenValues, Variant } from "../variant.js";
import { BrokenRule } from "./broken-rule.js";
import { needsOf, printedOf } from "./needs.js";
import { setValueAt, valueAt } from "./paths.js";

/** A question's steps, computed from one set of givens. */
export interface Run {
  readonly question: Question;
  /** The givens, and the steps that the question prints, as they are printed. */
  readonly given: GivenValues;
  readonly si: ReadonlyMap<string, Value>;
}

/** A printed step is rounded first, so that the key comes from the numbers that the student sees. */
export function runSteps(
  question: Question,
  drawn: GivenValues,
  listenTo?: (formula: PlacedFormula) => RangeListener,
): Run {
  return runWith(question, drawn, ({ formula }, si) => compute(formula, si, listenTo?.(formula)));
}

/** Uses the step values that the variant stores, so that a later solver cannot change them. */
export function runOf(question: Question, { given, steps = {} }: Variant): Run {
  return runWith(question, given, ({ name, formula }, si) =>
    Object.hasOwn(steps, name) ? (steps[name] as Value) : compute(formula, si),
  );
}

function runWith(
  question: Question,
  drawn: GivenValues,
  valueOf: (step: Step, si: Bindings) => Value,
): Run {
  const given = { ...drawn };
  const si = new Map<string, Value>();
  const bind = (path: string): void => {
    const value = given[path] ?? NaN;
    const unit = question.units.get(path);
    setValueAt(si, path, unit && typeof value === "number" ? toSI(value, unit) : value);
  };
  for (const { units } of question.givens) for (const path of units.keys()) bind(path);

  for (const step of question.steps) {
    si.set(step.name, valueOf(step, si));
    for (const path of printedOf(question, step)) {
      const unit = question.units.get(path);
      if (!unit) continue;
      if (!Object.hasOwn(given, path)) {
        given[path] = roundToFigures(fromSI(valueAt(si, path) as number, unit), step.figures);
      }
      bind(path);
    }
  }
  return { question, given, si };
}

export function compute(formula: PlacedFormula, si: Bindings, listener?: RangeListener): Value {
  try {
    return evaluate(formula.node, si, listener);
  } catch (error) {
    if (!(error instanceof ImpossibleInputError)) throw error;
    throw new BrokenRule("impossible", formula.path, error.message);
  }
}

/** How a student's working departs from the key's. */
export interface Departure {
  readonly replacements?: Replacements;
  /** Values that stand whatever the steps give, by path and in SI. */
  readonly typed?: ReadonlyMap<string, number>;
  readonly round?: (step: Step, value: Value) => Value;
}

/** The value of a formula with the steps run again; undefined where that leads nowhere. */
export function rerun(run: Run, formula: Formula, departure: Departure): Value | undefined {
  try {
    return evaluate(formula.node, depart(run, formula, departure));
  } catch (error) {
    if (error instanceof ImpossibleInputError) return undefined;
    throw error;
  }
}

function depart(run: Run, goal: Formula, { replacements, typed, round }: Departure): Bindings {
  const { question } = run;
  const si = new Overlay(run.si);
  const overrule = (name: string, before: Bindings): void => {
    for (const [path, { node }] of replacements ?? [])
      if (headOf(path) === name) setValueAt(si, path, evaluate(node, before));
    for (const [path, value] of typed ?? []) if (headOf(path) === name) setValueAt(si, path, value);
  };

  const overruled = [...(replacements?.keys() ?? []), ...(typed?.keys() ?? [])].map(headOf);
  // Givens are replaced all at once, so that a mistake can swap two.
  for (const { name } of question.givens) if (overruled.includes(name)) overrule(name, run.si);
  const needs = [goal, ...(replacements?.values() ?? [])].map((formula) =>
    needsOf(question, formula),
  );
  for (const step of question.steps) {
    const { name, formula } = step;
    if (!needs.some((needed) => needed.has(name))) continue;
    const isStale = formula.uses.some((path) => si.isChanged(headOf(path)));
    if (isStale && !question.printed.has(name) && !typed?.has(name))
      si.set(name, evaluate(formula.node, si));
    if (round) si.set(name, round(step, si.get(name) as Value));
    if (si.isChanged(name)) {
      for (const path of printedOf(question, step))
        setValueAt(si, path, valueAt(run.si, path) as Value);
    }
    if (overruled.includes(name)) overrule(name, si);
  }
  return si;
}
