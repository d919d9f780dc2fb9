import type { Formula } from "../../formula/formula.js";
import { nodesIn, type Node, type NodeOf } from "../../formula/syntax.js";

/** How far each literal of a formula may lie from the constant that its writer rounded. */
export type Roundings = ReadonlyMap<Node, number>;

/** A student who works with 3.14 is this far out after a few operations. */
const SHARE = 2e-3;
/** Just short of one in the last place, so that 0.666 is two thirds and 1295 is not 1296. */
const LAST_PLACE = 0.99;

/** 0.693 passes for ln 2, 1.41 for √2, 12600 for 4000π and 22/7 for π. */
export function typedRoundings(formula: Formula): Roundings {
  return roundings(formula, (size, figures) => {
    const half = figures === 3 ? placeOf(size, 3) / 2 : 0;
    // 1.1 may be 1.10, as a last zero is often left off.
    if (!Number.isInteger(size))
      return Math.max(SHARE * size, figures <= 3 ? placeOf(size, 3) / 2 : 0);
    if (size < 100) return figures >= 3 || size === 22 ? Math.max(SHARE * size, half) : 0;
    if (figures <= 3 && size >= 1000) return placeOf(size, 3) / 2;
    if (figures < 3) return Math.min(Math.max(SHARE * size, 0.5), LAST_PLACE);
    return Math.min(Math.max(SHARE * size, half), LAST_PLACE * placeOf(size, Math.max(3, figures)));
  });
}

/** An author's 0.693 may be ln 2, but their 0.5 and their 365 are exact. */
export function keyRoundings(formula: Formula): Roundings {
  return roundings(formula, (size, figures) =>
    Number.isInteger(size) || figures < 3
      ? 0
      : Math.min(SHARE * size, LAST_PLACE * placeOf(size, figures)),
  );
}

function roundings(
  { node, text }: Formula,
  reach: (size: number, figures: number) => number,
): Roundings {
  const inPowers = new Set<Node>();
  const result = new Map<Node, number>();
  for (const one of nodesIn(node)) {
    if (one.kind === "binary" && one.operator === "^") inPowers.add(one.left).add(one.right);
    if (one.kind !== "number" || one.value === 0) continue;
    if (Number.isInteger(one.value) && inPowers.has(one)) continue;
    const size = Math.abs(one.value);
    result.set(one, reach(size, figuresOf(one, text)) * (one.unit?.factor ?? 1));
  }
  return result;
}

/** The zeros of 1.20 count, and those of 1200 do not. */
function figuresOf({ value, start, end }: NodeOf<"number">, text: string): number {
  const needed = Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, "").length;
  const [decimal = ""] = /^[-( ]*\d*[.,]\d+/.exec(text.slice(start, end)) ?? [];
  return Math.max(needed, decimal.replace(/\D/g, "").replace(/^0+/, "").length);
}

/** What one is worth in a figure of a number: 0.01 in the third of 3.14. */
function placeOf(size: number, figure: number): number {
  return 10 ** (Math.floor(Math.log10(size)) + 1 - figure);
}
