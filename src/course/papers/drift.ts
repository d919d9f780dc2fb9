import { solveVariant } from "../../question/draw/solve.js";
import type { Variant } from "../../question/variant.js";
import { faultOf } from "../questions/versions.js";
import type { QuestionWork } from "./work.js";

/** Keys that differ by less than this share are the same, whatever machine computed them. */
const NOISE = 1e-9;

export const OTHER_KEYS = "now gives other keys than those that were issued";

/** Why this version of Gradeflux would not give the stored key. Undefined where it would. */
export function driftOf({ question, variant, version }: QuestionWork): string | undefined {
  if (!question) return `no longer loads (${version.fault})`;
  try {
    if (sameKeys(solveVariant(question, variant.given), variant)) return undefined;
    return OTHER_KEYS;
  } catch (error) {
    return `can no longer be solved with the numbers that were issued (${faultOf(error)})`;
  }
}

export function sameKeys(one: Variant, other: Variant): boolean {
  return alike(one.keys, other.keys);
}

function alike(one: unknown, other: unknown): boolean {
  if (typeof one === "number" && typeof other === "number")
    return Math.abs(one - other) <= NOISE * Math.abs(one);
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const [left, right] = [new Map(Object.entries(one)), new Map(Object.entries(other))];
  return [...left.keys(), ...right.keys()].every((key) => alike(left.get(key), right.get(key)));
}
