import { neededBy } from "../../question/draw/needs.js";
import type { Departure, Run } from "../../question/draw/run.js";
import { accepts } from "../../question/draw/tolerance.js";
import type { Method } from "../../question/question.js";
import type { Band } from "../../question/variant.js";
import type { StudentWork } from "../student-work.js";
import { givensLike, isFarOff, isUnphysical, repeats } from "./absurd.js";
import { newGivensMatter } from "./new-givens.js";
import type { Route } from "./route.js";
import { resultOf, type TypedNumber } from "./typed-number.js";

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
  if (givensLike(work.run, part).some(isTakenFor)) return false;
  const hidesMistake = (mistake: Method): boolean => {
    const result = resultOf(work.run, part, from, mistake);
    return (
      isTakenFor(result) &&
      canStillBeMade(work.run, mistake, route.method, from) &&
      !isSameSlip(result, band, work)
    );
  };
  const isMistake = part.mistakes.some((mistake) => mistake === route.method);
  if (!isMistake && part.mistakes.some(hidesMistake)) return false;
  return newGivensMatter(work, part, route);
}

/**
 * A known slip, such as a diameter taken for a radius, may be listed under the later part too. Then
 * the two agree exactly, and the student has paid for it already.
 */
function isSameSlip(result: number, { answer }: Band, work: StudentWork): boolean {
  return (
    Math.abs(result - answer) <= 1e-9 * Math.abs(answer) &&
    work.unexplained.length === 0 &&
    !work.answers.some((earlier) => isFarOff(earlier.answer))
  );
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
