import type { Formula } from "../../formula/formula.js";
import { needsOf } from "../../question/draw/needs.js";
import { stepsFor } from "../../question/draw/plan.js";
import type { Departure } from "../../question/draw/run.js";
import { newGivens } from "../carry/new-givens.js";
import type { StudentWork } from "../student-work.js";

/**
 * The ways to a later part's formula from the student's wrong expressions: the formula as they
 * would work it, and the steps that differ. A slight expression is carried only into a part that
 * has givens of its own, since putting numbers into `2*L` is no work.
 */
export function* fromExpressions<Kind extends Formula>(
  work: StudentWork,
  formula: Kind,
): Generator<{ formula: Kind; from: Departure }> {
  for (const expression of work.expressions.flatMap((one) => [one, one.onScale ?? []].flat())) {
    if (expression.substance === "slight" && newGivens(work, formula, {}).length === 0) continue;
    const { question } = work.run;
    // The steps behind the symbols come before the expression, even where it could give them too.
    const isBehind = (name: string): boolean =>
      [...expression.part.symbols.values()].some(({ size }) => needsOf(question, size).has(name));
    const steps = stepsFor(question, [formula]).flatMap(({ step }) => {
      if (question.printed.has(step.name) || isBehind(step.name)) return [];
      const worked = expression.workedInto(step.formula);
      return worked === step.formula ? [] : [[step.name, worked] as const];
    });
    const own = expression.workedInto(formula);
    if (steps.length === 0 && own === formula) continue;
    for (const { typed, replacements = [] } of [{}, ...work.departures([formula])] as Departure[]) {
      yield { formula: own, from: { typed, replacements: new Map([...steps, ...replacements]) } };
    }
  }
}
