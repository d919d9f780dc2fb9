import type { Formula } from "../../formula/formula.js";
import { headOf } from "../../formula/syntax.js";
import { formulasOf, neededBy } from "../draw/needs.js";
import type { Question, Step } from "../question.js";

/** Each step goes to the first part that needs it. A check with a `say` goes where it was written. */
export function shareSteps(question: Question): Step[][] {
  const { steps, parts, printed } = question;
  const workedFor = (formulas: readonly Pick<Formula, "uses">[]): Step[] => {
    const needed = [...neededBy(question, formulas)];
    const isWorked = (name: string): boolean => {
      const fields = needed.filter((path) => path !== name && headOf(path) === name);
      return (
        needed.includes(name) &&
        (fields.length > 0 ? fields : [name]).some((path) => !printed.has(path))
      );
    };
    return steps.filter(({ name }) => isWorked(name));
  };
  const needs = parts.map((part) => workedFor(formulasOf(part)));
  const checks = steps.filter((step) => step.say && !needs.flat().includes(step));
  const shown = new Set<Step>();
  return needs.map((needed, index) => {
    const last = index === parts.length - 1 ? steps.length : steps.indexOf(needed.at(-1) as Step);
    const due = checks.filter((check) => steps.indexOf(check) < last);
    const wanted = [...needed, ...workedFor([{ uses: due.map(({ name }) => name) }])];
    const fresh = steps.filter((step) => wanted.includes(step) && !shown.has(step));
    for (const step of fresh) shown.add(step);
    return fresh;
  });
}
