import type { Formula } from "../../formula/formula.js";
import { toSI } from "../../quantity/unit.js";
import { bandOf } from "../../question/draw/bands.js";
import { needsOf } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import type { Departure, Run } from "../../question/draw/run.js";
import { accepts } from "../../question/draw/tolerance.js";
import type { Part } from "../../question/question.js";
import { typedValues, type EarlierAnswer, type StudentWork } from "../student-work.js";
import { isSigned } from "./absurd.js";
import { factorForBoth, factorsThatFit, LADDERS, roundFactorsThatFit } from "./find-factor.js";
import { widerSlips } from "./ordinary-slips.js";
import { hiddenSources, sourcesOf, type SlipSource } from "./sources.js";
import { isTight, missOf, resultOf, type Miss } from "./typed-number.js";

/** The largest factor that is believed of a slip on the evidence of one answer. */
const MODEST = 2.2;

/** The number that is being marked. */
interface Target {
  readonly miss: Miss;
  /** One of its listed mistakes fits it exactly. */
  readonly isListed: boolean;
}

/**
 * The slips that nobody listed, and that explain a student's earlier answers. Each is one wrong
 * value of a given or step that `formula` rests on. It fits the target tightly too.
 */
export function* inferredSlips(
  work: StudentWork,
  part: Part,
  formula: Formula,
  target?: Target,
): Generator<Departure> {
  const wrong = work.answers.filter(({ judgement }) => judgement.verdict !== "correct");
  if (wrong.length === 0) return;
  // Only one slip may be of any size. With two, almost any answers could be explained.
  const { question } = work.run;
  const [unexplained, another] = work.unexplained;
  const suspects = unexplained && needsOf(question, unexplained.answer.part.answer);
  const hidden = hiddenSources(question, part);
  const reachesWrong = (path: string): boolean =>
    wrong.some(({ answer }) => needsOf(question, answer.part.answer).has(path));
  for (const source of another ? [] : sourcesOf(question, formula)) {
    if (!hidden.has(source.path) && (suspects?.has(source.path) ?? reachesWrong(source.path)))
      yield* slipsOf(source, work, formula, target);
  }

  const needs = needsOf(question, formula);
  for (const earlier of wrong) {
    const { verdict, method } = earlier.judgement;
    if (verdict === "carried" || method?.replacements.size || work.isAbsurd(earlier)) continue;
    for (const from of widerSlips(work.run, earlier.answer)) {
      if (![...(from.typed?.keys() ?? [])].some((path) => needs.has(path))) continue;
      if (!target || isTight(target.miss(from))) yield from;
      const rounded = target && withOwnAnswers(work, formula, from);
      if (rounded && isTight(target.miss(rounded))) yield rounded;
    }
  }
}

function* slipsOf(
  { path, unit }: SlipSource,
  work: StudentWork,
  formula: Formula,
  target?: Target,
): Generator<Departure> {
  const { run } = work;
  const right = valueAt(run.si, path);
  const reached = work.answers.filter(({ answer, judgement }) =>
    needsOf(run.question, (judgement.method ?? answer.part).answer).has(path),
  );
  const first = reached.find(({ judgement }) => judgement.verdict !== "correct");
  if (typeof right !== "number" || !first || work.isAbsurd(first)) return;

  const { typed, replacements } = otherErrors(work, reached, formula);
  const at = (factor: number): Departure => {
    typed.set(path, right * factor);
    return { typed, replacements };
  };
  const missFirst = missOf(run, first.answer);
  const firstAt = (factor: number): number => missFirst(at(factor));
  const kind =
    unit.temperature === "absolute" ? "temperature" : isSigned(unit) ? "signed" : "positive";
  // An option fits half of all slips, so it is no evidence for one.
  const isConfirmed = target || reached.some(({ judgement }) => judgement.verdict === "carried");
  // Where the author's list accounts for either answer, only a round factor could do so as well.
  const { isExact, method } = first.judgement;
  const isListed = target?.isListed || (isExact && method?.replacements.size);
  const factors = isListed ? roundFactorsThatFit(firstAt) : factorsThatFit(firstAt, LADDERS[kind]);
  const ways = [at];
  if (target && reached.length > 1)
    ways.push((factor) => withOwnAnswers(work, formula, at(factor)));
  for (const found of factors) {
    for (const way of ways) {
      const factor = target ? factorForBoth(firstAt, (one) => target.miss(way(one)), found) : found;
      if (factor === undefined) continue;
      if (!isConfirmed && !(factor > 1 / MODEST && factor < MODEST)) continue;
      const from = at(factor);
      if (reached.every((other) => other === first || agrees(run, other, from)))
        yield { typed: new Map(way(factor).typed), replacements };
    }
  }
}

/** The slip of a student who works on from their earlier answers as they rounded them. */
function withOwnAnswers(
  { run, answers }: StudentWork,
  formula: Formula,
  from: Departure,
): Departure {
  const needs = needsOf(run.question, formula);
  const typed = new Map(from.typed);
  for (const [path, value] of typedValues(answers, (path) => needs.has(path))) {
    const isOnScale = run.question.units.get(path)?.temperature === "absolute";
    typed.set(path, isOnScale ? value - (from.zero ?? 0) : value);
  }
  return { ...from, typed };
}

/** What the student got wrong in the parts that the slip does not reach stands as they had it. */
function otherErrors(
  work: StudentWork,
  reached: readonly EarlierAnswer[],
  formula: Formula,
): Pick<Departure, "replacements"> & { typed: Map<string, number> } {
  const others = work.answers.filter(
    (earlier) => earlier.judgement.verdict !== "correct" && !reached.includes(earlier),
  );
  if (others.length === 0) return { typed: new Map() };
  const replacements = others.flatMap(({ judgement }) => [
    ...(judgement.method?.replacements ?? []),
  ]);
  const needs = needsOf(work.run.question, formula);
  return {
    typed: typedValues(others, (path) => needs.has(path)),
    replacements: replacements.length > 0 ? new Map(replacements) : undefined,
  };
}

/** One slip must account for every answer that it reaches, or a neighbour's would often fit. */
function agrees(run: Run, { answer, judgement }: EarlierAnswer, from: Departure): boolean {
  const { part, value } = answer;
  const method = judgement.verdict === "wrong" ? undefined : judgement.method;
  const result = resultOf(run, part, from, method);
  if (Math.abs(result - value) <= answer.slack) return true;
  const band = bandOf(run, part, toSI(result, part.unit));
  return band !== undefined && accepts(part, band, value);
}
