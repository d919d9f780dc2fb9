import { textTex } from "../../formula/symbol.js";
import {
  quantityTex,
  quantityText,
  roundToFigures,
  type DecimalMark,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { fromSI, parseUnit, type Unit } from "../../quantity/unit.js";
import { valueAt } from "../draw/paths.js";
import type { Run } from "../draw/run.js";
import type { Values } from "../template.js";

const SHOWN_FIGURES = 4;

/** A result has four figures, but one that is exact in fewer gets no trailing zeros. */
export function resultStyle(value: number, decimalMark?: DecimalMark): NumberStyle {
  const isExact = roundToFigures(value, SHOWN_FIGURES) === roundToFigures(value, 10);
  return { figures: isExact ? undefined : SHOWN_FIGURES, decimalMark };
}

/** A value in SI as a number in the unit, without the noise of the conversion. */
export function inUnit(si: number, unit: Unit): number {
  const value = fromSI(si, unit);
  return unit.offset ? Number(value.toFixed(9)) : roundToFigures(value, 12);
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
      const style = isGiven ? { decimalMark } : resultStyle(number, decimalMark);
      return quantity(number, bare ? parseUnit("1") : unit, style);
    };
  return {
    si,
    decimalMark,
    text: printer(quantityText, String),
    tex: printer(quantityTex, textTex),
  };
}
