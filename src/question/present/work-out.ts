import type { Formula } from "../../formula/formula.js";
import { headOf, pathOf } from "../../formula/syntax.js";
import { quantityTex, quantityText, type DecimalMark } from "../../quantity/print-number.js";
import { methodBand } from "../draw/bands.js";
import { hasQuantities } from "../draw/expression-shape.js";
import { formulasOf, neededBy } from "../draw/needs.js";
import { runOf, type Run } from "../draw/run.js";
import type { NumberPart, Part, Question, Step } from "../question.js";
import type { Markdown, Values } from "../template.js";
import type { Key, NumberKey, Variant } from "../variant.js";
import { answerTex } from "./expression-tex.js";
import { symbolOf } from "./notation.js";
import type { Solution, WorkedPart, WorkedStep } from "./statement.js";
import { resultStyle, valuesOf } from "./values.js";
import { writeStep } from "./working/step.js";
import { FormulaWriter } from "./working/writer.js";

interface Context {
  readonly run: Run;
  readonly values: Values;
  readonly decimalMark?: DecimalMark;
}

/** The worked solution. It is written from the steps, so it cannot disagree with the key. */
export function workOut(
  question: Question,
  variant: Variant,
  { decimalMark }: { decimalMark?: DecimalMark } = {},
): Solution {
  const run = runOf(question, variant);
  const context = { run, values: valuesOf(run, decimalMark), decimalMark };
  const stepsByPart = shareSteps(question);
  return {
    parts: question.parts.map((part, index) =>
      workPart(part, variant.keys[part.id], stepsByPart[index] ?? [], context),
    ),
    figure: question.solutionFigure?.(context.values),
  };
}

/** Each step goes to the first part that needs it. A check with a `say` goes where it was written. */
function shareSteps(question: Question): Step[][] {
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

function workPart(
  part: Part,
  key: Key | undefined,
  steps: readonly Step[],
  context: Context,
): WorkedPart {
  const { run, values, decimalMark } = context;
  const worked = {
    id: part.id,
    steps: steps.map((step) => workStep(step, context)),
    say: part.say?.(values),
    mistakes: [],
  };
  switch (part.type) {
    case "number":
      return {
        ...worked,
        steps: [...worked.steps, ...lastStep(part, context)],
        answer: numberAnswer(part, key as NumberKey, context),
        mistakes: listMistakes(part, context),
      };
    case "choice": {
      const right = part.options.find(({ id }) => key?.type === "choice" && id === key.answer);
      const say = [worked.say, right?.say?.(values)].filter(Boolean).join(" ") || undefined;
      return { ...worked, say, answer: `(${right?.id}) ${right?.text(values)}` };
    }
    case "expression": {
      const note = hasQuantities(part) ? "The numbers in this formula are in SI units." : "";
      const say = [worked.say, note].filter(Boolean).join(" ") || undefined;
      return { ...worked, say, answer: `$\\displaystyle ${answerTex(run, part, decimalMark)}$` };
    }
    case "written":
      return { ...worked, answer: part.answer?.(values) ?? "Marked by hand." };
  }
}

function workStep({ name, formula, say }: Step, { run, values, decimalMark }: Context): WorkedStep {
  const { question } = run;
  const writer = new FormulaWriter(run, formula, decimalMark);
  return {
    say: say?.(values),
    ...writeStep(writer, symbolOf(question, name), question.units.get(name)),
  };
}

/** An answer that is a formula, and not just a step's name, is worked like one more step. */
function lastStep({ answer, unit }: NumberPart, { run, decimalMark }: Context): WorkedStep[] {
  if (pathOf(answer.node) !== undefined || answer.node.kind === "number") return [];
  return [writeStep(new FormulaWriter(run, answer, decimalMark), undefined, unit)];
}

function numberAnswer(part: NumberPart, key: NumberKey, { run, decimalMark }: Context): Markdown {
  const tex = (value: number): string =>
    quantityTex(value, part.unit, resultStyle(value, decimalMark));
  const path = pathOf(part.answer.node);
  const answer = `$${path === undefined ? "" : `${symbolOf(run.question, path)} = `}${tex(key.answer)}$`;
  const others = (key.also ?? []).map((band) => `$${tex(band.answer)}$`);
  return others.length > 0 ? `${answer} (by another method, ${others.join(" or ")})` : answer;
}

function listMistakes(part: NumberPart, { run, values, decimalMark }: Context): Markdown[] {
  return part.mistakes.flatMap((mistake) => {
    const band = methodBand(run, part, mistake);
    if (!band) return [];
    return `If you got ${quantityText(band.answer, part.unit, { figures: 3, decimalMark })}: ${mistake.say(values)}`;
  });
}
