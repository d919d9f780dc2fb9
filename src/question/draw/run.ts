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
import { printedOf } from "./needs.js";
import { setValueAt, valueAt } from "./paths.js";
import { givenNames, stepsAfter, stepsFor } from "./plan.js";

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
    Object.hasOwn(steps, name) ? steps[name] : compute(formula, si),
  );
}

/** Like `runOf`, but leaves out each step that a relation has come to refuse since the draw. */
export function partialRunOf(question: Question, { given, steps = {} }: Variant): Run {
  return runWith(question, given, ({ name, formula }, si) =>
    Object.hasOwn(steps, name) ? steps[name] : unlessImpossible(() => evaluate(formula.node, si)),
  );
}

/** The steps of a student who gets one of them wrong by a factor, and works on correctly. */
export function runWithSlip({ question, given }: Run, wrong: Step, factor: number): Run {
  return runWith(question, given, (step, si) => {
    const value = evaluate(step.formula.node, si);
    return step === wrong ? (value as number) * factor : value;
  });
}

function runWith(
  question: Question,
  drawn: GivenValues,
  valueOf: (step: Step, si: Bindings) => Value | undefined,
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
    const value = valueOf(step, si);
    if (value !== undefined) si.set(step.name, value);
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
  /** The zero, in kelvins, of a scale that the student worked in as if it were absolute. */
  readonly zero?: number;
  readonly round?: (step: Step, value: Value) => Value;
}

/** The value of a formula with the steps run again; undefined where that leads nowhere. */
export function rerun(run: Run, formula: Formula, departure: Departure): Value | undefined {
  return unlessImpossible(() => evaluate(formula.node, depart(run, formula, departure)));
}

export function unlessImpossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ImpossibleInputError) return undefined;
    throw error;
  }
}

function depart(run: Run, goal: Formula, { replacements, typed, round }: Departure): Bindings {
  if (typed?.size === 1 && !replacements?.size && !round) {
    for (const [path, value] of typed)
      if (!path.includes(".")) return departAt(run, goal, path, value);
  }
  const { question } = run;
  const si = new Overlay(run.si);
  const overrule = (name: string, before: Bindings): void => {
    replacements?.forEach(({ node }, path) => {
      if (headOf(path) === name) setValueAt(si, path, evaluate(node, before));
    });
    typed?.forEach((value, path) => {
      if (headOf(path) === name) setValueAt(si, path, value);
    });
  };

  const overruled: string[] = [];
  replacements?.forEach((_, path) => overruled.push(headOf(path)));
  typed?.forEach((_, path) => overruled.push(headOf(path)));
  // Givens are replaced all at once, so that a mistake can swap two.
  const givens = givenNames(question, question);
  for (const name of overruled) if (givens.has(name)) overrule(name, run.si);
  const steps = stepsFor(question, replacements?.size ? [goal, ...replacements.values()] : [goal]);
  for (const { step, reads, printed } of steps) {
    const { name, formula } = step;
    if (si.hasChangedAny(reads) && !printed.includes(name) && !typed?.has(name))
      si.set(name, evaluate(formula.node, si));
    if (round) si.set(name, round(step, si.get(name) as Value));
    if (printed.length > 0 && si.isChanged(name)) {
      for (const path of printed) setValueAt(si, path, valueAt(run.si, path) as Value);
    }
    if (overruled.includes(name)) overrule(name, si);
  }
  return si;
}

/** A quick way for one changed value, which the search for a slip takes hundreds of times. */
function departAt(run: Run, goal: Formula, name: string, value: number): Bindings {
  const si = new Overlay(run.si);
  si.set(name, value);
  for (const { step, printed } of stepsAfter(run.question, goal, name)) {
    si.set(step.name, evaluate(step.formula.node, si));
    for (const path of printed) setValueAt(si, path, valueAt(run.si, path) as Value);
  }
  return si;
}
