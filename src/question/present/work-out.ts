import { equal } from "../../formula/rounding.js";
import { pathOf } from "../../formula/syntax.js";
import { quantityTex, quantityText, type DecimalMark } from "../../quantity/print-number.js";
import { methodBand } from "../draw/bands.js";
import { hasQuantities } from "../draw/expression-shape.js";
import { runOf, type Run } from "../draw/run.js";
import type { NumberPart, Part, Question, Step } from "../question.js";
import type { Markdown, Values } from "../template.js";
import type { Key, NumberKey, Variant } from "../variant.js";
import { answerTex } from "./expression-tex.js";
import { keyFigures, keyStyle } from "./key-text.js";
import { symbolOf } from "./notation.js";
import { shareSteps } from "./share-steps.js";
import type { Solution, WorkedPart, WorkedStep } from "./statement.js";
import { figuresOf, resultStyle, valuesOf } from "./values.js";
import { writeStep } from "./working/step.js";
import { FormulaWriter } from "./working/writer.js";

const MISTAKE_FIGURES = 3;

interface Context {
  readonly run: Run;
  readonly values: Values;
  readonly decimalMark?: DecimalMark;
  /** What the working is rounded to, where the part needs more than the usual figures. */
  readonly figures?: number;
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
    parts: question.parts.map((part, index) => {
      const key = variant.keys[part.id];
      const figures = figuresFor(question, part, key);
      return workPart(part, key, stepsByPart[index] ?? [], { ...context, figures });
    }),
    figure: question.solutionFigure?.(context.values),
  };
}

/** As many as the tolerance needs, or as the answer's step asks for. */
function figuresFor(question: Question, part: Part, key: Key | undefined): number | undefined {
  if (part.type !== "number" || key?.type !== "number") return undefined;
  return keyFigures(part, key, figuresOf(question, pathOf(part.answer.node) ?? ""));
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
        say: sentences(worked.say, otherMethods(part, key as NumberKey, context)),
        answer: numberAnswer(part, key as NumberKey, context),
        mistakes: listMistakes(part, context),
      };
    case "choice": {
      const right = part.options.find(({ id }) => key?.type === "choice" && id === key.answer);
      const say = sentences(worked.say, right?.say?.(values));
      return { ...worked, say, answer: `(${right?.id}) ${right?.text(values)}` };
    }
    case "expression": {
      const note = hasQuantities(part) ? "The numbers in this formula are in SI units." : "";
      const say = [worked.say, note].filter(Boolean).join(" ") || undefined;
      return { ...worked, say, answer: `$\\displaystyle ${answerTex(run, part, decimalMark)}$` };
    }
    case "written":
      return {
        ...worked,
        answer: part.answer?.(values) ?? (part.rubric ? "" : "Marked by hand."),
        ...(part.rubric && { rubric: part.rubric }),
      };
  }
}

function sentences(...texts: (Markdown | undefined)[]): Markdown | undefined {
  return texts.filter(Boolean).join(" ") || undefined;
}

function workStep({ name, formula, say }: Step, context: Context): WorkedStep {
  const { run, values, decimalMark, figures = 0 } = context;
  const { question } = run;
  const writer = new FormulaWriter(
    run,
    formula,
    decimalMark,
    Math.max(figures, figuresOf(question, name)),
  );
  return {
    say: say?.(values),
    ...writeStep(writer, symbolOf(question, name), question.units.get(name)),
  };
}

/** An answer that is a formula, and not just a step's name, is worked like one more step. */
function lastStep(
  { answer, unit }: NumberPart,
  { run, decimalMark, figures }: Context,
): WorkedStep[] {
  if (pathOf(answer.node) !== undefined || answer.node.kind === "number") return [];
  return [writeStep(new FormulaWriter(run, answer, decimalMark, figures), undefined, unit)];
}

function numberAnswer(
  part: NumberPart,
  key: NumberKey,
  { run, decimalMark, figures }: Context,
): Markdown {
  const tex = quantityTex(key.answer, part.unit, resultStyle(key.answer, decimalMark, figures));
  const path = pathOf(part.answer.node);
  const symbol = path && symbolOf(run.question, path);
  return symbol ? `$${symbol} = ${tex}$` : `$${tex}$`;
}

/** These stay out of the box, which holds one answer that can be typed as it stands. */
function otherMethods(
  part: NumberPart,
  { also = [], answer }: NumberKey,
  { decimalMark }: Context,
): Markdown | undefined {
  const others = also
    .filter((band) => !equal(band.answer, answer))
    .map((band) => `$${quantityTex(band.answer, part.unit, keyStyle(part, band, decimalMark))}$`);
  return others.length > 0 ? `Another accepted method gives ${others.join(" or ")}.` : undefined;
}

function listMistakes(part: NumberPart, { run, values, decimalMark }: Context): Markdown[] {
  return part.mistakes.flatMap((mistake) => {
    const band = methodBand(run, part, mistake);
    if (!band) return [];
    const figures = keyFigures(part, band, MISTAKE_FIGURES);
    return `If you got ${quantityText(band.answer, part.unit, { figures, decimalMark })}: ${mistake.say(values)}`;
  });
}
