import type { Formula } from "../../formula/formula.js";
import { sameDimension } from "../../quantity/dimension.js";
import { methodBand } from "../../question/draw/bands.js";
import { neededBy, needsOf } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import { rerun, type Departure, type Run } from "../../question/draw/run.js";
import { accepts } from "../../question/draw/tolerance.js";
import type { Method, NumberPart } from "../../question/question.js";
import { convert } from "../../question/read/givens.js";
import type { Band } from "../../question/variant.js";
import type { StudentWork } from "../student-work.js";
import { isUnphysical, repeats } from "./absurd.js";
import { sourcesOf, type SlipSource } from "./sources.js";
import { resultOf, type TypedNumber } from "./typed-number.js";

/** How a student may have reached an answer, and the band round where that leads. */
export interface Route {
  readonly method: Method;
  readonly from: Departure;
  readonly band: Band;
}

/** A given has stopped mattering once it moves the answer this share of what it moves the key. */
const FADED = 0.1;

/** Whether an answer that follows from the student's own numbers took the part's work to find. */
export function showsWork(work: StudentWork, answer: TypedNumber, route: Route): boolean {
  const { part, value } = answer;
  const { band, from } = route;
  if (work.restsOnAbsurd(from) || accepts(part, band, 0)) return false;
  if (part.unit.temperature === "absolute" && isUnphysical(band.answer, 1, part.unit)) return false;
  if (work.answers.some((earlier) => repeats(answer, earlier.answer))) return false;

  // The figures typed can tell the worked answer from a short cut that lands near it.
  const isTakenFor = (shortCut: number): boolean =>
    accepts(part, band, shortCut) &&
    Math.abs(value - shortCut) <= Math.max(answer.slack, Math.abs(value - band.answer));
  if (shortCuts(work.run, part, route).some(isTakenFor)) return false;
  return !newGivens(work, route.method.answer, from).some((given) =>
    hasFaded(given, work.run, answer, route),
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
  const givens = newGivens(work, chosen, from);
  const canChange = (formula: Formula, base: Departure): boolean =>
    givens.some((given) =>
      [0.1, 10].some((factor) => !rerun(run, formula, scaled(run, base, given.path, factor))),
    );
  return canChange(chosen, from) || !canChange(right, {});
}

/** What a student gets without the part's work: a given, or the result of a listed mistake. */
function shortCuts(run: Run, part: NumberPart, { method, from }: Route): number[] {
  const values: number[] = [];
  for (const { units } of part.mayEqualGiven ? [] : run.question.givens) {
    for (const [path, unit] of units) {
      if (unit && sameDimension(unit.dimension, part.unit.dimension))
        values.push(convert(run.given[path] as number, unit, part.unit));
    }
  }
  if (part.mistakes.some((mistake) => mistake === method)) return values;
  for (const mistake of part.mistakes) {
    if (canStillBeMade(run, mistake, method, from)) values.push(resultOf(run, part, from, mistake));
  }
  return values;
}

/** A mistake in a value that the student has fixed already belongs to an earlier part. */
function canStillBeMade(
  { question }: Run,
  mistake: Method,
  method: Method,
  from: Departure,
): boolean {
  if (mistake.answer !== method.answer) return true;
  const isFixed = (path: string): boolean =>
    Boolean(from.typed?.has(path) || from.replacements?.has(path));
  const open = neededBy(question, [method.answer], { has: isFixed });
  return [...mistake.replacements.keys()].some((path) => open.has(path) && !isFixed(path));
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

function hasFaded(given: SlipSource, run: Run, { part }: TypedNumber, route: Route): boolean {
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
  return { typed, replacements: from.replacements };
}
