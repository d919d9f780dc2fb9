import type { Bindings } from "../../formula/bindings.js";
import { replaceNodes } from "../../formula/replace-nodes.js";
import { nodesIn, type Node } from "../../formula/syntax.js";
import { solveLinear } from "../../solver/numerics/linear.js";
import { estimate } from "./estimate.js";
import type { Roundings } from "./rounding.js";

// A rounded constant stands for one value, the same at every point. Otherwise the room round the
// 8000 of 60x² + 1200x + 8000 would hide the x³ that it lacks, wherever x is small.

/** A point at which two formulas agree, if only within what their rounded constants allow. */
export interface Agreement {
  readonly at: Bindings;
  readonly allowed: number;
}

/** How far each rounded constant is moved, as a share of how far it may be. */
type Moves = readonly number[];
type Residuals = (moves: Moves) => Residual[];

interface Residual {
  readonly gap: number;
  readonly noise: number;
}

/** What may be left of a gap, as a share of what the rounding allowed. */
const LEFT_OVER = 1e-6;
const NUDGE = 1e-3;
/** One for each round. It keeps two constants still where only their product matters. */
const DAMPINGS = [2, 4, 6, 8, 9, 10, 11, 12, 13, 13, 13, 13, 13, 13].map((power) => 10 ** -power);
const MOST_CONSTANTS = 12;
const JUMPS = ["floor", "ceil", "trunc", "round", "mod", "wrap"];
const EXACT: Roundings = new Map();

/** Whether some values of the rounded constants make `difference` 0 at all the points together. */
export function constantsFit(
  difference: Node,
  roundings: Roundings,
  points: readonly Agreement[],
  isInWholeNumbers: boolean,
): boolean {
  const constants = [...roundings].filter(([, reach]) => reach > 0);
  const hasJumps = nodesIn(difference).some((one) => "name" in one && JUMPS.includes(one.name));
  if (hasJumps || constants.length === 0 || constants.length > MOST_CONSTANTS) return true;

  const residuals: Residuals = (moves) => {
    const steps = new Map(constants.map(([node, reach], i) => [node, reach * (moves[i] ?? 0)]));
    const moved = replaceNodes(difference, (node) =>
      node.kind === "number"
        ? { ...node, value: node.value + (steps.get(node) ?? 0) / (node.unit?.factor ?? 1) }
        : undefined,
    );
    return points.map(({ at, allowed }) => {
      const { value, error } = estimate(moved, at, EXACT);
      const isKnown = Number.isFinite(value + error);
      return isKnown ? { gap: value / allowed, noise: error / allowed } : { gap: 0, noise: 0 };
    });
  };

  let moves: Moves = constants.map(() => 0);
  for (const damping of DAMPINGS) {
    const here = residuals(moves);
    if (here.every(({ gap, noise }) => Math.abs(gap) <= LEFT_OVER + noise))
      return (
        !isInWholeNumbers ||
        !constants.some(([node, reach], i) => isWholeStep(node, reach * (moves[i] ?? 0)))
      );
    moves = improved(moves, here, residuals, damping);
  }
  return false;
}

/** In a problem of whole numbers, 2500 for 2504 is a lost term and no rounding. */
function isWholeStep(node: Node, step: number): boolean {
  const isWhole = node.kind === "number" && Number.isInteger(node.value);
  return isWhole && Math.round(step) !== 0 && Math.abs(step - Math.round(step)) < 1e-3;
}

/** One damped Gauss-Newton step. A constant that would leave its range is held at the edge. */
function improved(
  moves: Moves,
  here: readonly Residual[],
  residuals: Residuals,
  damping: number,
): Moves {
  const weighted = (all: readonly Residual[]): number[] =>
    all.map(({ gap }, i) => (gap * LEFT_OVER) / (LEFT_OVER + (here[i]?.noise ?? 0)));
  const gaps = weighted(here);
  const slopes = moves.map((move, index) =>
    weighted(residuals(moves.with(index, move + NUDGE))).map(
      (gap, i) => (gap - (gaps[i] ?? 0)) / NUDGE,
    ),
  );

  const held = new Map<number, number>();
  for (;;) {
    const steps = solveLinear(
      slopes.map((slope, row) => ({
        coefficients: slopes.map((other, column) =>
          held.has(row)
            ? Number(row === column)
            : dot(slope, other) + (row === column ? damping : 0),
        ),
        constant: held.get(row) ?? -dot(slope, gaps),
      })),
    );
    const next = moves.map((move, index) => move + (steps[index] ?? 0));
    const excesses = next.map((move, index) => (held.has(index) ? 0 : Math.abs(move) - 1));
    const worst = excesses.indexOf(Math.max(...excesses));
    if (!((excesses[worst] ?? 0) > 0)) return next;
    held.set(worst, Math.sign(next[worst] ?? 0) - (moves[worst] ?? 0));
  }
}

function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, index) => sum + value * (other[index] ?? 0), 0);
}
