import type { Formula } from "../../formula/formula.js";
import type { Unit } from "../../quantity/unit.js";
import { needsOf, remembered } from "../../question/draw/needs.js";

/** A given or a step whose value a student may get wrong. */
export interface SlipSource {
  readonly path: string;
  readonly unit: Unit;
  /** The student is shown it, and does not work it out. */
  readonly isShown: boolean;
}

/** The single numbers that a formula rests on, the latest step first. */
export const sourcesOf = remembered((question, formula: Formula): readonly SlipSource[] =>
  [...needsOf(question, formula)].flatMap((path) => {
    const unit = question.units.get(path);
    const isShown =
      question.printed.has(path) || question.givens.some(({ units }) => units.has(path));
    return unit ? { path, unit, isShown } : [];
  }),
);
