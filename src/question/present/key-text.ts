import {
  quantityText,
  roundToFigures,
  type DecimalMark,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { accepts } from "../draw/tolerance.js";
import type { NumberPart, Part } from "../question.js";
import type { Band, Key } from "../variant.js";
import { resultStyle, SHOWN_FIGURES } from "./values.js";

/** With this many, a number is printed exactly. */
const ALL_FIGURES = 17;

/**
 * A key as plain text, which is marked correct when it is typed back. It is empty for a written
 * part. Whatever shows a key to a person takes it from here.
 */
export function keyText(part: Part, key: Key | undefined, decimalMark?: DecimalMark): string {
  if (part.type === "number" && key?.type === "number")
    return quantityText(key.answer, part.unit, keyStyle(part, key, decimalMark));
  return key && "answer" in key ? String(key.answer) : "";
}

export function keyStyle(part: NumberPart, band: Band, decimalMark?: DecimalMark): NumberStyle {
  return resultStyle(band.answer, decimalMark, keyFigures(part, band));
}

/** The fewest figures whose last is no coarser than the tolerance, and that are marked correct. */
export function keyFigures(part: NumberPart, band: Band, least = SHOWN_FIGURES): number {
  const { tolerance } = part;
  const needed = tolerance.kind === "exact" ? least : figuresWithin(band);
  let figures = Math.max(least, tolerance.kind === "figures" ? tolerance.figures : needed);
  while (figures < ALL_FIGURES && !accepts(part, band, roundToFigures(band.answer, figures)))
    figures++;
  return Math.min(figures, ALL_FIGURES);
}

function figuresWithin({ answer, low, high }: Band): number {
  if (answer === 0) return 1;
  // The margin keeps a width of 0.01 from falling just short of its power of ten.
  const lastPlace = Math.floor(Math.log10((high - low) / 2) + 0.01);
  return Math.floor(Math.log10(Math.abs(answer))) - lastPlace + 1;
}
