import {
  numberText,
  quantityText,
  roundToFigures,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { toSI } from "../../quantity/unit.js";
import type { NumberPart } from "../question.js";
import type { Band } from "../variant.js";

/** In kelvins. */
export const LEAST_TEMPERATURE_TOLERANCE = 0.5;

/** `answer` is in the part's unit, and the question's given temperatures are in kelvins. */
export function bandAround(
  answer: number,
  part: NumberPart,
  temperatures: readonly number[],
): Band {
  const { tolerance, unit } = part;
  if (tolerance.kind === "figures") return roundingBand(answer, tolerance.figures);
  const width =
    tolerance.kind === "relative"
      ? (Math.abs(answer) * tolerance.percent) / 100
      : tolerance.kind === "absolute"
        ? tolerance.width
        : temperatureWidth(toSI(answer, unit), temperatures) / unit.factor;
  return {
    answer,
    low: roundToFigures(answer - width, 13),
    high: roundToFigures(answer + width, 13),
  };
}

/** Only differences enter, so the scale in which the question is put makes none. */
function temperatureWidth(answer: number, given: readonly number[]): number {
  if (given.length === 0) return Math.abs(answer) / 100;
  const span = Math.max(answer, ...given) - Math.min(answer, ...given);
  const nearest = Math.min(...given.map((other) => Math.abs(other - answer)));
  return Math.max(LEAST_TEMPERATURE_TOLERANCE, Math.min(span / 100, nearest / 10));
}

function roundingBand(answer: number, figures: number): Band {
  const size = Math.abs(roundToFigures(answer, figures));
  const [mantissa, exponent] = size.toExponential().split("e");
  const half = size && 5 * 10 ** (Number(exponent) - figures);
  // Just under a power of ten, the last figure is worth a tenth as much.
  const inner = roundToFigures(size - (mantissa === "1" ? half / 10 : half), 13);
  const outer = roundToFigures(size + half, 13);
  return answer < 0 ? { answer, low: -outer, high: -inner } : { answer, low: inner, high: outer };
}

/** The bounds count, and so does a value that a change of unit has put a hair beyond one. */
export function accepts({ tolerance }: NumberPart, band: Band, value: number): boolean {
  if (tolerance.kind === "figures") {
    const rounded = (x: number): number => roundToFigures(roundToFigures(x, 12), tolerance.figures);
    return rounded(value) === rounded(band.answer);
  }
  const hair = 1e-9 * (band.high - band.low) + 1e-13 * Math.abs(band.answer);
  return value >= band.low - hair && value <= band.high + hair;
}

/** A temperature's own tolerance would tell how far it lies from the givens, so its floor is told. */
export function describeTolerance(
  part: NumberPart,
  hasTemperatures: boolean,
  style: NumberStyle,
): string {
  const { tolerance, unit } = part;
  switch (tolerance.kind) {
    case "relative":
      return `within ${numberText(tolerance.percent, style)}%`;
    case "absolute":
      return `within ${quantityText(tolerance.width, unit, style)}`;
    case "figures":
      return `to ${tolerance.figures} significant figure${tolerance.figures > 1 ? "s" : ""}`;
    case "temperature":
      return hasTemperatures
        ? `within ${quantityText(LEAST_TEMPERATURE_TOLERANCE / unit.factor, unit, style)} (sometimes more)`
        : "within 1% of the absolute temperature";
  }
}
