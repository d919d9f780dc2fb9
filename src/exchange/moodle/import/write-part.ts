import { numberText, roundToFigures } from "../../../quantity/print-number.js";
import { parseUnit } from "../../../quantity/unit.js";
import type { Notify } from "../../lms/deal.js";
import { fitTolerance, unsuitedRow, widthAt, type ToleranceFit } from "./fit-tolerance.js";
import {
  ROW,
  type MoodleAnswer,
  type Imported,
  type MoodleMarking,
  type NumberMarking,
  type MoodleOption,
} from "./imported.js";
import { numberIn } from "./read-xml.js";

const NO_FEEDBACK = "This is not the right answer.";

/** The keys of a part that say how it is marked. */
export function markingKeys(
  marking: MoodleMarking,
  question: Imported,
  id: string,
  notify: Notify,
): object {
  if (marking.type === "number") return numberKeys(marking, question, id, notify);
  if (marking.type === "choice") return choiceKeys(marking.options);
  return { type: "written", answer: marking.answer || undefined };
}

function numberKeys(
  marking: NumberMarking,
  question: Imported,
  id: string,
  notify: Notify,
): object {
  const [key, ...others] = marking.answers;
  const fit = fitTolerance(marking) as ToleranceFit;
  const unit = unitOf(marking);
  for (const other of others) {
    const row = unsuitedRow(fit, other);
    if (row < 0) continue;
    const [value = 0, width = 0] = [other.values[row], other.widths[row]];
    const [answer, now, before] = [value, widthAt(fit, value), width].map((number) =>
      numberText(roundToFigures(number, 6)),
    );
    const where = other.values.length > 1 ? ` of row ${row + 1}` : "";
    notify(
      `part ${id} has one tolerance, so the answer ${answer}${where} is matched within ±${now}, and in Moodle within ±${before}`,
    );
  }
  const formula = (answer: MoodleAnswer): string | number => inUnit(answer.formula, unit, question);
  const also = others.filter(({ credit }) => credit === 1).map(formula);
  const mistakes = others
    .filter(({ credit }) => credit < 1)
    .map((mistake) => ({
      answer: formula(mistake),
      say: mistake.say || (mistake.credit > 0 ? "This is partly right." : NO_FEEDBACK),
      credit: mistake.credit > 0 ? mistake.credit : undefined,
    }));
  return {
    answer: formula(key),
    unit,
    tolerance: toleranceText(fit, unit),
    // Moodle has no rule against it, and a stored answer is itself a given.
    may_equal_given: true,
    also: also.length > 0 ? also : undefined,
    mistakes: mistakes.length > 0 ? mistakes : undefined,
  };
}

function choiceKeys(options: readonly MoodleOption[]): object {
  return {
    type: "choice",
    options: options.map(({ text, right, say }) => ({
      text,
      right: right || undefined,
      say: say || undefined,
    })),
  };
}

/** Moodle does not tell a temperature from a difference, but one below 0 K can only be the latter. */
export function unitOf({ unit, answers }: NumberMarking): string | undefined {
  if (!unit) return undefined;
  const { temperature, factor, offset } = parseUnit(unit);
  const isFrozen = answers.some(({ values }) => values.some((value) => value * factor < -offset));
  return temperature === "absolute" && isFrozen ? `delta_${unit.replace("degR", "degF")}` : unit;
}

function toleranceText(fit: ToleranceFit, unit = ""): string {
  if (fit === "exact") return fit;
  if ("percent" in fit) return `${fit.percent}%`;
  // Written out, the unit of a percentage would make the tolerance relative.
  return unit === "%" ? String(fit.width) : `${fit.width} ${unit}`.trim();
}

function inUnit(formula: string, unit: string | undefined, { units }: Imported): string | number {
  const isLiteral = !Number.isNaN(numberIn(formula));
  if (!unit) return isLiteral ? Number(formula) : formula;
  if (isLiteral) return `${formula} [${unit}]`;
  if (units?.has(formula.replace(`${ROW}.`, ""))) return formula;
  const factor = /[-+]/.test(formula) ? `(${formula})` : formula;
  if (parseUnit(unit).temperature !== "absolute") return `${factor} * 1 [${unit}]`;
  return `0 [${unit}] + ${factor} * 1 [delta_${unit.replace("degR", "degF")}]`;
}
