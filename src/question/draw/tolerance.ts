import { roundToFigures } from "../../quantity/print-number.js";
import { fromSI, toSI, type Unit } from "../../quantity/unit.js";
import { inUnit } from "../present/values.js";
import type { NumberPart } from "../question.js";
import type { Band } from "../variant.js";

/** In kelvins. */
export const LEAST_TEMPERATURE_TOLERANCE = 0.5;

/** Rounding may move a key or a bound by this share of the tolerance. */
const NEGLIGIBLE = 1e-3;

/** An exact answer may be off by rounding errors alone, and a large whole number never by one. */
function exactWidth(answer: number): number {
  return Math.min(1e-10 * (Math.abs(answer) || 1), 1e-3);
}

/** A value in the part's unit. Its last digits are dropped as noise, unless they could decide a mark. */
export function answerIn(si: number, { tolerance, unit }: NumberPart): number {
  const [rounded, exact] = [inUnit(si, unit), fromSI(si, unit)];
  if (tolerance.kind === "exact" && Number.isInteger(exact)) return exact;
  const width =
    tolerance.kind === "absolute"
      ? tolerance.width
      : tolerance.kind === "relative" && !unit.offset
        ? (Math.abs(exact) * tolerance.percent) / 100
        : Infinity;
  if (Math.abs(rounded - exact) <= NEGLIGIBLE * width) return rounded;
  return Math.abs(exact) < 1e13 ? roundToFigures(exact, 15) : exact;
}

/** `answer` is in the part's unit, and the question's given temperatures are in kelvins. */
export function bandAround(
  answer: number,
  part: NumberPart,
  temperatures: readonly number[],
): Band {
  const { tolerance, unit } = part;
  const within = (width: number): Band => ({
    answer,
    low: boundAt(answer, -width),
    high: boundAt(answer, width),
  });
  switch (tolerance.kind) {
    case "figures":
      return roundingBand(answer, tolerance.figures);
    case "relative":
      return within((Math.abs(answer) * tolerance.percent) / 100);
    case "absolute":
      return within(tolerance.width);
    case "exact":
      return within(exactWidth(answer));
    case "temperature":
      return within(temperatureWidth(toSI(answer, unit), temperatures) / unit.factor);
  }
}

function boundAt(answer: number, offset: number): number {
  const bound = answer + offset;
  const rounded = roundToFigures(bound, 13);
  if (Math.abs(rounded - bound) <= NEGLIGIBLE * Math.abs(offset)) return rounded;
  // Near 2^53 there are no halves, and the nearest number may be the next whole one.
  return Math.abs(bound - answer) > 1.5 * Math.abs(offset) ? answer : bound;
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
  const span = band.high - band.low;
  const hair = 1e-9 * span + Math.min(1e-13 * Math.abs(band.answer), NEGLIGIBLE * span);
  return value >= band.low - hair && value <= band.high + hair;
}

/**
 * Under a tolerance in figures, a value typed in another unit is also right if it agrees with the
 * answer to those figures in that unit: 955.4 W is 1.28 hp, although 1.28 hp is 954 W.
 */
export function acceptsTyped(
  part: NumberPart,
  band: Band,
  typed: { value: number; typedNumber: number; typedUnit?: Unit },
): boolean {
  const { value, typedNumber, typedUnit } = typed;
  if (accepts(part, band, value)) return true;
  if (part.tolerance.kind !== "figures" || !typedUnit) return false;
  const answer = inUnit(toSI(band.answer, part.unit), typedUnit);
  return accepts(part, { ...band, answer }, typedNumber);
}
