import type { Formula } from "../../formula/formula.js";
import { pathOf } from "../../formula/syntax.js";
import { methodBand } from "../../question/draw/bands.js";
import { needsOf } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import { rerun, type Departure, type Run } from "../../question/draw/run.js";
import type { NumberPart } from "../../question/question.js";
import type { Band } from "../../question/variant.js";
import type { StudentWork } from "../student-work.js";
import type { Route } from "./route.js";
import { sourcesOf, type SlipSource } from "./sources.js";
import { resultOf, type TypedNumber } from "./typed-number.js";

/** A given has stopped mattering once it moves the answer this share of what it moves the key. */
const FADED = 0.1;

/** Whether each given that is new in a part still makes a difference in the student's numbers. */
export function newGivensMatter(work: StudentWork, part: NumberPart, route: Route): boolean {
  if (work.expressions.length === 0 && work.answers.every(({ answer }) => isModest(answer)))
    return true;
  return !newGivens(work, route.method.answer, route.from).some((given) =>
    hasFaded(given, work.run, part, route),
  );
}

/** Whether a choice that follows from the student's own numbers still took the part's givens. */
export function choiceShowsWork(
  work: StudentWork,
  from: Departure,
  chosen: Formula,
  right: Formula,
): boolean {
  if (work.restsOnAbsurd(from)) return false;
  const { run } = work;
  // A real slip can put a value far past a limit. Only one that may be made up has to lie near it.
  const needs = needsOf(run.question, chosen);
  const compared = work.answers.findLast(({ answer }) =>
    needs.has(pathOf(answer.part.answer.node) ?? ""),
  );
  if (compared?.judgement.verdict === "carried" || compared?.judgement.diagnosis) return true;
  const givens = newGivens(work, chosen, from);
  const canChange = (formula: Formula, base: Departure): boolean =>
    givens.some((given) =>
      [0.1, 10].some((factor) => !rerun(run, formula, scaled(run, base, given.path, factor))),
    );
  return canChange(chosen, from) || !canChange(right, {});
}

/** The givens that a formula needs, and that no earlier answer did. */
export function newGivens(
  { run, answers, expressions }: StudentWork,
  formula: Formula,
  from: Departure,
): SlipSource[] {
  return sourcesOf(run.question, formula).filter(
    ({ path, isShown }) =>
      isShown &&
      !from.replacements?.has(path) &&
      !expressions.some(({ part }) => needsOf(run.question, part.answer).has(path)) &&
      !answers.some(({ answer }) => needsOf(run.question, answer.part.answer).has(path)),
  );
}

function hasFaded(given: SlipSource, run: Run, part: NumberPart, route: Route): boolean {
  const factor = given.unit.temperature === "absolute" ? 0.95 : 0.5;
  const effect = (from: Departure, band?: Band): number => {
    if (!band) return NaN;
    const moved = resultOf(run, part, scaled(run, from, given.path, factor), route.method);
    return Math.abs(moved - band.answer) / ((band.high - band.low) / 2);
  };
  const own = effect(route.from, route.band);
  if (!(own < 1)) return false;
  const inKey = effect({}, methodBand(run, part, route.method));
  return inKey > 1 && own < FADED * inKey;
}

function scaled(run: Run, from: Departure, path: string, factor: number): Departure {
  const typed = new Map(from.typed);
  typed.set(path, (typed.get(path) ?? (valueAt(run.si, path) as number)) * factor);
  return { ...from, typed };
}

/** An error of less than a factor of 2, or a few tolerances of a temperature, drowns no given. */
function isModest({ part, key, value }: TypedNumber): boolean {
  if (part.unit.temperature === "absolute")
    return Math.abs(value - key.answer) < 5 * (key.high - key.low);
  return value / key.answer > 0.5 && value / key.answer < 2;
}
