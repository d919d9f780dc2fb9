import seedrandom from "seedrandom";
import { InputError } from "../../errors/input-error.js";
import { withinEffort } from "../../formula/effort.js";
import { BoundedCache } from "../../quantity/bounded-cache.js";
import {
  numberText,
  quantityText,
  roundToFigures,
  type NumberStyle,
} from "../../quantity/print-number.js";
import { givenTemperatures } from "../draw/bands.js";
import { BrokenRule } from "../draw/broken-rule.js";
import { hasFreeGivens, tryDraw } from "../draw/draw.js";
import type { Run } from "../draw/run.js";
import { LEAST_TEMPERATURE_TOLERANCE } from "../draw/tolerance.js";
import type { NumberPart, Question } from "../question.js";
import type { NumberKey } from "../variant.js";

const SAMPLED_VARIANTS = 200;
const MOST_DRAWS = 2000;
const MOST_EFFORT = 3_000_000;
/** A sample misses the extremes, so its least width is taken to be this much smaller. */
const MARGIN = 0.85;

const leastWidths = new BoundedCache<ReadonlyMap<string, number>>(500);

/** The tolerance in words. Every answer that meets them is marked correct in this variant. */
export function stateTolerance(
  run: Run,
  part: NumberPart,
  key: NumberKey,
  style: NumberStyle,
): string {
  const { tolerance, unit } = part;
  switch (tolerance.kind) {
    case "relative":
      // For an answer in percent, "within 2%" could mean two points.
      return `within ${numberText(tolerance.percent, style)}%${unit.text === "%" ? " of its value" : ""}`;
    case "absolute":
      return `within ${quantityText(tolerance.width, unit, style)}`;
    case "figures":
      return `to ${tolerance.figures} significant figure${tolerance.figures > 1 ? "s" : ""}`;
    case "exact":
      return "exactly";
    case "temperature":
      return givenTemperatures(run).length > 0
        ? `within ${quantityText(statedWidth(run.question, part, key), unit, style)}`
        : "within 1% of the absolute temperature";
  }
}

/**
 * A variant's own width would tell how far its answer lies from the givens, so all are told the
 * least of any variant. A variant that is narrower than the whole sample gets a smaller figure.
 */
function statedWidth(question: Question, part: NumberPart, key: NumberKey): number {
  const sampled = leastWidths.get(question.source.text, () => sampleWidths(question));
  return roundWidth(Math.min(sampled.get(part.id) ?? 0, widthOf(key)), part);
}

/** The least width of each temperature part, by id, over draws that are the same on every run. */
function sampleWidths(question: Question): Map<string, number> {
  const parts = question.parts.filter(
    (part): part is NumberPart => part.type === "number" && part.tolerance.kind === "temperature",
  );
  const isRandom = hasFreeGivens(question);
  const least = new Map<string, number>();
  const isAtFloor = (part: NumberPart): boolean => least.get(part.id) === roundWidth(0, part);
  const sample = (): void => {
    const random = seedrandom.alea("tolerance");
    for (
      let draws = isRandom ? MOST_DRAWS : 1, kept = 0;
      draws > 0 && kept < SAMPLED_VARIANTS;
      draws--
    ) {
      const draw = tryDraw(question, random);
      if (draw instanceof BrokenRule) continue;
      kept++;
      for (const part of parts) {
        const width = widthOf(draw.variant.keys[part.id] as NumberKey) * (isRandom ? MARGIN : 1);
        least.set(part.id, Math.min(least.get(part.id) ?? Infinity, roundWidth(width, part)));
      }
      if (parts.every(isAtFloor)) return;
    }
  };
  try {
    withinEffort(MOST_EFFORT, sample, () => new InputError("the sample takes too long"));
  } catch (error) {
    // A heavy question makes do with the draws so far.
    if (!(error instanceof InputError)) throw error;
  }
  return least;
}

function widthOf(key: NumberKey): number {
  return Math.min(...[key, ...(key.also ?? [])].map(({ low, high }) => (high - low) / 2));
}

/** Rounds down to 1, 2 or 5 times a power of ten, but not below what every variant allows. */
function roundWidth(width: number, { unit }: NumberPart): number {
  const floor = roundToFigures(LEAST_TEMPERATURE_TOLERANCE / unit.factor, 10);
  const exact = roundToFigures(Math.max(width, floor), 10);
  const decade = 10 ** Math.floor(Math.log10(exact));
  return Math.max(floor, ([5, 2].find((digit) => digit * decade <= exact) ?? 1) * decade);
}
