import { fromSI } from "../../quantity/unit.js";
import { valueBy } from "../../question/draw/bands.js";
import type { Departure, Run } from "../../question/draw/run.js";
import type { Method, NumberPart } from "../../question/question.js";
import type { Band, NumberKey } from "../../question/variant.js";
import type { NumberReading } from "../diagnose.js";

/** `3` may be 3.00, and a looser reading of it would fit too much. */
const LEAST_FIGURES = 3;
const MOST_FIGURES = 8;
/** What a student's rounding of their steps may add: this share of the tolerance, or of 2%. */
const DRIFT = 0.05;
const USUAL_TOLERANCE = 0.02;

/** A student's answer to a numeric part. */
export class TypedNumber {
  /** In the part's unit. */
  readonly value: number;
  #rounding?: number;

  constructor(
    readonly part: NumberPart,
    readonly key: NumberKey,
    readonly reading: NumberReading,
    private readonly text: string,
  ) {
    this.value = reading.value;
  }

  /** Half a unit of the last figure typed, in the part's unit. */
  get rounding(): number {
    const { typedNumber, typedUnit = this.part.unit } = this.reading;
    return (this.#rounding ??=
      (halfOfLastFigure(typedNumber, this.text) * typedUnit.factor) / this.part.unit.factor);
  }

  /** How far a result may lie from the answer, and still be what the student calculated. */
  get slack(): number {
    const { part, key, value } = this;
    const tolerance = (key.high - key.low) / 2;
    const size = part.unit.temperature === "absolute" ? Infinity : Math.abs(value);
    const scaled = part.tolerance.kind === "relative" ? Math.abs(value / key.answer) : 1;
    const drift = DRIFT * Math.min(tolerance * scaled, USUAL_TOLERANCE * size);
    return this.rounding + drift || DRIFT * tolerance || Number.EPSILON;
  }

  /** Whether the answer is in the middle quarter of a band, but for its rounding. */
  isNear({ answer, low, high }: Band): boolean {
    return Math.abs(this.value - answer) <= this.rounding + (high - low) / 8;
  }
}

function halfOfLastFigure(number: number, text: string): number {
  if (number === 0) return 0;
  const size = Math.abs(number);
  const first = Math.floor(Math.log10(size));
  const placeOf = (figures: number): number => 10 ** (first - figures + 1);
  const endsAt = (place: number): boolean =>
    Math.abs(size / place - Math.round(size / place)) < 1e-6;
  let figures = LEAST_FIGURES;
  while (figures < MOST_FIGURES && !endsAt(placeOf(figures))) figures++;
  // Only the text shows the zeros at the end of `4.500`.
  const padded = /^\s*-?(\d*\.\d*0)(?![\d\s]*[\d/*^])/.exec(text)?.[1];
  const written = padded?.replace(/^[0.]+|\./g, "").length ?? 0;
  return placeOf(Math.max(figures, written)) / 2;
}

/** By how many slacks a departure misses an answer: -1 to 1 is a tight fit, and NaN no result. */
export type Miss = (from: Departure) => number;

export function missOf(run: Run, answer: TypedNumber, method?: Method): Miss {
  const { part, value, slack } = answer;
  return (from) => (resultOf(run, part, from, method) - value) / slack;
}

/** Where a departure leads, in the part's unit, or NaN. */
export function resultOf(run: Run, part: NumberPart, from: Departure, method?: Method): number {
  const si = valueBy(run, part, method, from);
  return typeof si === "number" && Number.isFinite(si) ? fromSI(si, part.unit) : NaN;
}

export function isTight(miss: number): boolean {
  return Math.abs(miss) <= 1;
}
