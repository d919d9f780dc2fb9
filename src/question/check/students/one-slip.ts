import { evaluate } from "../../../formula/evaluate.js";
import { roundToFigures } from "../../../quantity/print-number.js";
import { bandOf } from "../../draw/bands.js";
import { runWithSlip, unlessImpossible, type Run } from "../../draw/run.js";
import type { Solved } from "../../draw/solve.js";
import { accepts } from "../../draw/tolerance.js";
import type { Part, Question, Step } from "../../question.js";
import { findingOf, type SlipCount } from "../finding.js";
import { runTrials, type Marker, type Simulation } from "./simulation.js";

const FACTORS = [2, 0.5, 0.8, 1.3];
const TYPED_FIGURES = 4;
/** One costly slip may be a coincidence of the numbers, so a finding takes several. */
const LEAST_COSTLY = 4;
const MOST_COSTLY_SHARE = 0.5;

/** A student who gets one step wrong, and works on from it correctly. */
export function makeSlips(
  question: Question,
  kept: readonly Solved[],
  mark: Marker,
): Simulation<SlipCount> {
  const slips = question.steps
    .filter(({ name, formula }) => formula.type.kind === "number" && !question.printed.has(name))
    .flatMap((step) => FACTORS.map((factor) => ({ step, factor })));
  const costly: { step: Step; lost: string[] }[] = [];
  let tried = 0;
  runTrials(() => {
    for (const [index, { step, factor }] of slips.entries()) {
      const solved = kept[index % kept.length];
      const typed =
        solved && unlessImpossible(() => answersOf(runWithSlip(solved.run, step, factor)));
      if (!typed) continue;
      const reached = mark(solved.variant, typed).parts.filter(
        ({ verdict }) => verdict === "wrong" || verdict === "carried",
      );
      const lost = reached.filter(({ verdict }) => verdict === "wrong").map(({ id }) => id);
      if (reached.length > 1) tried++;
      if (lost.length > 1) costly.push({ step, lost });
    }
  });
  const figure = { tried, costly: costly.length };
  const [first] = costly;
  if (!first || costly.length < LEAST_COSTLY || costly.length <= MOST_COSTLY_SHARE * tried)
    return { figure, findings: [] };
  const finding = findingOf("warning", "costly-slip", {
    problem: `one slip costs several parts in ${costly.length} of ${tried} trials: a wrong \`${first.step.name}\` costs parts ${first.lost.join(", ")}`,
    remedy:
      "A part is not carried where it repeats an earlier answer, or follows from an impossible one. Ask for something new in it, or change the ranges.",
    place: question.yaml.place(first.step.formula.path),
  });
  return { figure, findings: [finding] };
}

function answersOf(run: Run): Record<string, string> {
  return Object.fromEntries(run.question.parts.map((part) => [part.id, answerTo(part, run) ?? ""]));
}

function answerTo(part: Part, run: Run): string | undefined {
  if (part.type === "choice")
    return part.options.find(({ right }) => evaluate(right.node, run.si))?.id;
  if (part.type !== "number") return undefined;
  const band = bandOf(run, part, evaluate(part.answer.node, run.si));
  if (!band) return undefined;
  // A tight tolerance tells a student to type more figures.
  const rounded = roundToFigures(band.answer, TYPED_FIGURES);
  return String(accepts(part, band, rounded) ? rounded : band.answer);
}
