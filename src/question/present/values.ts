import { textTex } from "../../formula/symbol.js";
import { headOf } from "../../formula/syntax.js";
import {
  quantityTex,
  quantityText,
  roundToFigures,
  withoutNoise,
  type DecimalMark,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { fromSI, parseUnit, type Unit } from "../../quantity/unit.js";
import { valueAt } from "../draw/paths.js";
import type { Run } from "../draw/run.js";
import type { Question } from "../question.js";
import type { Values } from "../template.js";

export const SHOWN_FIGURES = 4;

/** A result is rounded to its figures, but one that is exact in fewer gets no trailing zeros. */
export function resultStyle(
  value: number,
  decimalMark?: DecimalMark,
  figures = SHOWN_FIGURES,
): NumberStyle {
  const exact = figures < 10 ? roundToFigures(value, 10) : withoutNoise(value);
  const isExact = roundToFigures(value, figures) === exact && (figures < 10 || exact === value);
  return { figures: isExact ? undefined : figures, decimalMark };
}

/** A value in SI as a number in the unit, without the noise of the conversion. */
export function inUnit(si: number, unit: Unit): number {
  const value = fromSI(si, unit);
  return unit.offset ? Number(value.toFixed(9)) : withoutNoise(value);
}

/** The figures in which a value is shown: those of its step, and no fewer than four. */
export function figuresOf({ steps }: Question, path: string): number {
  return Math.max(SHOWN_FIGURES, steps.find(({ name }) => name === headOf(path))?.figures ?? 0);
}

export function valuesOf({ question, given, si }: Run, decimalMark?: DecimalMark): Values {
  const printer =
    (quantity: typeof quantityText, word: (text: string) => string) =>
    (path: string, bare = false): string => {
      const value = valueAt(si, path);
      const unit = question.units.get(path);
      if (!unit || typeof value !== "number") return word(typeof value === "string" ? value : "");
      const isGiven = Object.hasOwn(given, path);
      const number = isGiven ? (given[path] as number) : inUnit(value, unit);
      const style = isGiven
        ? { decimalMark }
        : resultStyle(number, decimalMark, figuresOf(question, path));
      return quantity(number, bare ? parseUnit("1") : unit, style);
    };
  return {
    si,
    decimalMark,
    text: printer(quantityText, String),
    tex: printer(quantityTex, textTex),
  };
}
