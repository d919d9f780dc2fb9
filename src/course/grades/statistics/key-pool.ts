import { InputError } from "../../../errors/input-error.js";
import { drawVariant, hasFreeGivens } from "../../../question/draw/draw.js";
import type { Question } from "../../../question/question.js";
import type { Key } from "../../../question/variant.js";
import type { PartResult } from "./results.js";

/** The keys of many variants of one question, each with a key for each part in order. */
export type KeyPool = readonly (readonly (Key | undefined)[])[];

/** How a student's wrong answers to one question fit the variants of a pool. */
export interface Fit {
  /** By place in the pool, for those variants that fit well enough to be evidence. */
  readonly surprises: ReadonlyMap<number, number>;
  /** The chance of each surprise, from 0 up, on a variant that is dealt at random. */
  readonly chances: readonly number[];
}

/** A fit that is commoner than 1 in 2⁶ is no evidence. */
const ORDINARY_BITS = 5;
const FURTHER_VARIANTS = 2000;

/** Variants that nobody was dealt. They show how rare a fit is, however small the class. */
export function furtherKeys(question: Question): KeyPool {
  if (!hasFreeGivens(question)) return [];
  return Array.from({ length: FURTHER_VARIANTS }, (_, draw) => {
    try {
      const { keys } = drawVariant(question, `pool ${draw}`);
      return [question.parts.map(({ id }) => keys[id])];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  }).flat();
}

/** The numbers, by part, that are not right for the student's own givens. */
export function wrongValues(parts: readonly PartResult[]): number[][] {
  return parts.map(({ marks }) =>
    marks.flatMap(({ verdict, value }) => (verdict === "correct" ? [] : (value ?? []))),
  );
}

/** A variant's surprise is the bits, beyond the ordinary, in the chance of a fit as good as its. */
export function fitOf(wrong: readonly number[][], pool: KeyPool): Fit {
  const fitting: { place: number; closeness: number }[] = [];
  pool.forEach((keys, place) => {
    const closeness = closenessOf(wrong, keys);
    if (closeness > 0) fitting.push({ place, closeness });
  });
  fitting.sort((one, other) => one.closeness - other.closeness);

  // The student's own variant is in the pool, but cannot be another's.
  const others = pool.length - 1;
  const surprises = new Map<number, number>();
  const chances = [1];
  let asGood = 0;
  for (const [index, { place, closeness }] of fitting.entries()) {
    if (closeness !== fitting[index - 1]?.closeness) asGood = fitting.length - index;
    const surprise = Math.floor(Math.log2(others / asGood)) - ORDINARY_BITS;
    if (surprise <= 0) continue;
    surprises.set(place, surprise);
    chances[surprise] = (chances[surprise] ?? 0) + 1 / others;
  }
  chances[0] = 1 - surprises.size / others;
  return { surprises, chances: Array.from(chances, (chance?: number) => chance ?? 0) };
}

/** More parts count first, and then nearer answers. */
function closenessOf(wrong: readonly number[][], keys: KeyPool[number]): number {
  let closeness = 0;
  for (let part = 0; part < wrong.length; part++) {
    let nearest = Infinity;
    for (const value of wrong[part] ?? []) nearest = Math.min(nearest, missOf(value, keys[part]));
    if (nearest <= 1) closeness += 1 - nearest / (2 * wrong.length);
  }
  return closeness;
}

/** In tolerances: up to 1, the value would be right on that paper. */
export function missOf(value: number, key?: Key): number {
  if (key?.type !== "number" || key.high <= key.low) return Infinity;
  return Math.abs(value - key.answer) / ((key.high - key.low) / 2);
}
