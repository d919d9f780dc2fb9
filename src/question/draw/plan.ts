import type { Formula } from "../../formula/formula.js";
import { headOf } from "../../formula/syntax.js";
import type { Question, Step } from "../question.js";
import { needsOf, printedOf, remembered } from "./needs.js";

// Which steps to run again. The search for a slip runs them hundreds of times, so this is remembered.

export interface PlannedStep {
  readonly step: Step;
  /** The names that its formula reads. */
  readonly reads: readonly string[];
  readonly printed: readonly string[];
}

const planOf = remembered((question, { steps }: Question): readonly PlannedStep[] =>
  steps.map((step) => ({
    step,
    reads: step.formula.uses.map(headOf),
    printed: printedOf(question, step),
  })),
);

const planFor = remembered((question, formula: Formula) =>
  planOf(question, question).filter(({ step }) => needsOf(question, formula).has(step.name)),
);

/** The steps that the formulas rest on, in order. */
export function stepsFor(question: Question, formulas: readonly Formula[]): readonly PlannedStep[] {
  if (formulas.length === 1) return planFor(question, formulas[0] as Formula);
  const needs = formulas.map((formula) => needsOf(question, formula));
  return planOf(question, question).filter(({ step }) => needs.some((set) => set.has(step.name)));
}

const plansAfter = remembered<Formula, Map<string, readonly PlannedStep[]>>(() => new Map());

/** The steps between one changed name and a formula. A printed step stays as it is printed. */
export function stepsAfter(
  question: Question,
  formula: Formula,
  name: string,
): readonly PlannedStep[] {
  const plans = plansAfter(question, formula);
  let plan = plans.get(name);
  if (!plan) {
    const changed = new Set([name]);
    for (const { step, reads, printed } of planFor(question, formula))
      if (!printed.includes(step.name) && reads.some((read) => changed.has(read)))
        changed.add(step.name);
    plan = planFor(question, formula).filter(
      ({ step }) => step.name !== name && changed.has(step.name),
    );
    plans.set(name, plan);
  }
  return plan;
}

export const givenNames = remembered(
  (_, { givens }: Question): ReadonlySet<string> => new Set(givens.map(({ name }) => name)),
);
