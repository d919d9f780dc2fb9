import { escapeHtml } from "../../../document/html/escape.js";
import { roundToFigures } from "../../../quantity/print-number.js";
import { mistakeBands } from "../../../question/draw/mistakes.js";
import { runSteps } from "../../../question/draw/run.js";
import { keyFigures } from "../../../question/present/key-text.js";
import { valuesOf } from "../../../question/present/values.js";
import type { ChoicePart, NumberPart } from "../../../question/question.js";
import type { Band, NumberKey } from "../../../question/variant.js";
import { answerScale, isCentred, scaled } from "../../lms/answer-scale.js";
import type { Dealt, Notify, Shown } from "../../lms/deal.js";
import { lineHtml } from "../../lms/lms-html.js";
import { escapeInGap, PROMPT_CLASS } from "../cloze-syntax.js";

/** The HTML in which a student answers one part of a variant. */
export type Gap = (shown: Shown) => string;

/** Moodle's grades, less those that are not whole, which older releases cannot read in a gap. */
const PERCENTAGES = [100, 90, 80, 75, 70, 60, 50, 40, 30, 25, 20, 10, 5, 0];
/** Moodle widens every tolerance by about 1e-14. */
const LEAST_TOLERANCE = 1e-10;

export function numberGap(dealt: Dealt, part: NumberPart, weight: number, notify: Notify): Gap {
  const scale = answerScale(dealt, part, LEAST_TOLERANCE, notify);
  for (const { credit } of part.mistakes) {
    const exact = roundToFigures(credit * 100, 4);
    if (exact === percentage(credit)) continue;
    notify(`${dealt.name}: in part ${part.id}, ${exact}% becomes Moodle's ${percentage(credit)}%.`);
  }
  return ({ variant, statement }) => {
    const key = variant.keys[part.id] as NumberKey;
    const bands = [key, ...(key.also ?? [])].map((band) => interval(scaled(band, scale)));
    const figures =
      part.tolerance.kind === "figures" ? part.tolerance.figures : keyFigures(part, key);
    const right = [...shownInterval(scaled(key, scale), figures), ...bands].map((one) => `=${one}`);
    const mistakes = mistakeBands(dealt.question, variant, part.id).map(
      ({ band, credit, say }) =>
        `%${percentage(credit)}%${interval(scaled(band, scale))}#${escapeInGap(lineHtml(say))}`,
    );
    const asked = statement.parts.find(({ id }) => id === part.id);
    const tolerance = asked?.type === "number" ? escapeHtml(asked.tolerance) : "";
    const prompt = `<span class="${PROMPT_CLASS}">Answer, ${tolerance}:</span>`;
    const gap = `{${weight}:NUMERICAL:${[...right, ...mistakes].join("~")}}`;
    return `<p>${prompt} ${gap} ${escapeHtml(scale.label)}</p>`;
  };
}

/** Radio buttons, because a drop-down list cannot show math. */
export function choiceGap({ question }: Dealt, part: ChoicePart, weight: number): Gap {
  return ({ variant, statement }) => {
    const asked = statement.parts.find(({ id }) => id === part.id);
    const key = variant.keys[part.id];
    const values = valuesOf(runSteps(question, variant.given));
    const options = (asked?.type === "choice" ? asked.options : []).map(({ id, text }, index) => {
      const isRight = key?.type === "choice" && key.answer === id;
      const option = part.options[index];
      // The words of an option that is right for other numbers would be untrue here.
      const say = isRight || option?.right.uses.length === 0 ? option?.say?.(values) : undefined;
      const feedback = say ? `#${escapeInGap(lineHtml(say))}` : "";
      return `${isRight ? "=" : "%0%"}${escapeInGap(lineHtml(text))}${feedback}`;
    });
    return `<div>{${weight}:MULTICHOICE_V:${options.join("~")}}</div>`;
  };
}

function percentage(credit: number): number {
  const distance = (grade: number): number => roundToFigures(Math.abs(grade - credit * 100), 9);
  return PERCENTAGES.reduce((best, grade) => (distance(grade) < distance(best) ? grade : best));
}

/**
 * Moodle shows the first right answer with all its digits. A rounded one thus goes first, with a
 * tolerance that stays inside the true bounds, and the key itself then reaches them.
 */
function shownInterval(band: Band, figures: number): string[] {
  const shown = roundToFigures(band.answer, figures);
  const room = Math.min(band.high - shown, shown - band.low);
  if (shown === centreOf(band) || !(room > 0)) return [];
  // No rounding to three figures can undo this margin.
  return [`${shown}:${roundToFigures(room * 0.99, 3)}`];
}

function interval(band: Band): string {
  return `${centreOf(band)}:${roundToFigures((band.high - band.low) / 2, 10)}`;
}

/** Moodle has no uneven bounds, so an answer to three figures is given as it is rounded. */
function centreOf(band: Band): number {
  return isCentred(band) ? band.answer : roundToFigures((band.low + band.high) / 2, 12);
}
