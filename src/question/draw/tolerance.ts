import { sameDimension } from "../../quantity/dimension.js";
import {
  numberText,
  quantityText,
  roundToFigures,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { toSI, type Unit } from "../../quantity/unit.js";
import type { NumberPart } from "../question.js";
import { splitQuantity } from "../read/givens.js";
import type { Reader } from "../read/reader.js";
import type { YamlPath } from "../read/yaml-file.js";
import type { Band } from "../variant.js";

export type Tolerance =
  | { readonly kind: "relative"; readonly percent: number }
  /** In the part's unit. */
  | { readonly kind: "absolute"; readonly width: number }
  | { readonly kind: "figures"; readonly figures: number }
  | { readonly kind: "temperature" };

const DEFAULT_PERCENT = 2;
/** In kelvins. */
export const LEAST_TEMPERATURE_TOLERANCE = 0.5;

export function readTolerance(
  written: string | undefined,
  unit: Unit,
  path: YamlPath,
  reader: Reader,
): Tolerance {
  if (written === undefined) {
    return unit.temperature === "absolute"
      ? { kind: "temperature" }
      : { kind: "relative", percent: DEFAULT_PERCENT };
  }
  const example = unit.text === "1" ? "0.01" : `1 ${unit.text}`;
  const fail = (problem: string): never =>
    reader.yaml.fail(
      path,
      problem,
      `Write a tolerance such as \`1%\`, \`${example}\` or \`3 figures\`.`,
    );

  const [size, suffix] =
    splitQuantity(written.replace(/^±/, "")) ?? fail("the tolerance is not a number");
  if (size <= 0) fail("the tolerance must be more than 0");
  if (suffix === "%") return { kind: "relative", percent: size };
  if (/^(significant )?figures?$/.test(suffix)) {
    if (!Number.isInteger(size) || size > 10) fail("the figures must be a whole number up to 10");
    return { kind: "figures", figures: size };
  }
  const own = reader.unit(suffix, path);
  if (!sameDimension(own.dimension, unit.dimension))
    fail("the tolerance has not the answer's dimension");
  // A bare number is in the part's unit, as a student's would be.
  const width = suffix === "" ? size : roundToFigures((size * own.factor) / unit.factor, 12);
  return { kind: "absolute", width };
}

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
