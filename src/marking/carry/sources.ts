import type { Formula } from "../../formula/formula.js";
import type { Unit } from "../../quantity/unit.js";
import { formulasOf, neededBy, needsOf, remembered } from "../../question/draw/needs.js";
import type { Method, Part } from "../../question/question.js";

/** A given or a step whose value a student may get wrong. */
export interface SlipSource {
  readonly path: string;
  readonly unit: Unit;
  /** The student is shown it, and does not work it out. */
  readonly isShown: boolean;
}

/** The single numbers that a formula rests on. */
export const sourcesOf = remembered((question, formula: Formula): readonly SlipSource[] =>
  [...needsOf(question, formula)].flatMap((path) => {
    const unit = question.units.get(path);
    const isShown =
      question.printed.has(path) || question.givens.some(({ units }) => units.has(path));
    return unit ? { path, unit, isShown } : [];
  }),
);

/**
 * The values that reach this part and those before it only by way of one other value. A slip in
 * one of them looks just like a slip in that other, so it needs no search of its own.
 */
export const hiddenSources = remembered((question, part: Part): ReadonlySet<string> => {
  const goals = question.parts
    .slice(0, question.parts.indexOf(part) + 1)
    .flatMap((one) => [
      ...formulasOf(one),
      ...(one.type === "number" ? one.also.flatMap(formulasOfMethod) : []),
    ]);
  const needed = neededBy(question, goals);
  const hidden = new Set<string>();
  for (const { name } of question.steps) {
    if (!needed.has(name) || !question.units.has(name)) continue;
    const besides = neededBy(question, goals, new Set([name]));
    for (const path of needed) if (!besides.has(path)) hidden.add(path);
  }
  return hidden;
});

function formulasOfMethod({ answer, replacements }: Method): Formula[] {
  return [answer, ...replacements.values()];
}
