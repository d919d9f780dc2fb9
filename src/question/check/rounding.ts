import type { Bindings } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { add, equal, mod, snapped } from "../../formula/rounding.js";
import { nodesIn, childrenOf, type Node } from "../../formula/syntax.js";
import { isWhole } from "../../quantity/print-number.js";
import { declarations } from "../../solver/catalogue.js";
import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";

// Formulas take off the noise of binary arithmetic by themselves. What is found here lies too far
// from a step to be taken for noise, and too near to be trusted.

const NEAR = 1e-8;
/** A difference this small beside its terms has fewer than three good figures. */
const LOST = 1e-13;
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];

/** Finds a floor, a remainder, a comparison or a difference that a rounding error may decide. */
export function* roundingFindings(
  question: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  for (const formula of decidingFormulas(question)) {
    const node = outsideRoots(formula.node).find((one) => {
      const isDoubtful = doubtOf(one);
      return (
        isDoubtful &&
        isCheap(one) &&
        examples.some(({ run }) => isDoubtful(...operands(one, run.si)))
      );
    });
    if (!node) continue;
    yield findingOf("warning", "rounding", {
      problem: "in some draws, a rounding error decides this",
      remedy:
        "Round what goes into it, as in round(x, 6), or avoid the small difference of large numbers.",
      place: question.yaml.place(formula.path, node),
    });
  }
}

/** Finds a `mod` that is negative, as it would not be in a spreadsheet or in Python. */
export function* negativeRemainders(
  question: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  const formulas = decidingFormulas(question);
  const isMod = (node: Node): boolean => node.kind === "call" && node.name === "mod";
  for (const formula of formulas) {
    // In mod(mod(x, n) + n, n) the author has seen to the sign.
    const node = outsideRoots(formula.node).find(isMod);
    if (!node || !examples.some(({ run }) => mod(...operands(node, run.si)) < 0)) continue;
    yield findingOf("warning", "rounding", {
      problem: "`mod` keeps the sign of its first argument, so this is negative in some draws",
      remedy:
        "For a result from 0 up to n, write wrap(x, n). To keep the sign, write x - n * trunc(x / n).",
      place: question.yaml.place(formula.path, node),
    });
  }
}

function doubtOf(node: Node): ((a: number, b: number) => boolean) | undefined {
  if (node.kind === "binary") {
    if (COMPARISONS.includes(node.operator))
      return (a, b) => !equal(a, b) && isWithin(NEAR / 10, a, b);
    if (node.operator !== "+" && node.operator !== "-") return undefined;
    const sign = node.operator === "+" ? 1 : -1;
    return (a, b) => add(a, sign * b) !== 0 && isWithin(LOST, a, -sign * b);
  }
  if (node.kind !== "call") return undefined;
  if (["floor", "ceil", "trunc"].includes(node.name)) return isNearlyWhole;
  if (node.name === "mod" || node.name === "wrap")
    return (a, b) => !isWhole(a) && isNearlyWhole(a / b);
  if (node.name !== "round") return undefined;
  return (x, decimals) =>
    x * 10 ** (decimals || 0) < 1e4 && isNearlyWhole(x * 10 ** (decimals || 0) + 0.5);
}

function isWithin(share: number, a: number, b: number): boolean {
  return !(isWhole(a) && isWhole(b)) && Math.abs(a - b) < share * Math.abs(a);
}

function isNearlyWhole(x: number): boolean {
  return !isWhole(snapped(x)) && Math.abs(x - Math.round(x)) < NEAR;
}

function operands(node: Node, si: Bindings): [number, number] {
  const [a = NaN, b = NaN] = childrenOf(node).map((child) => Number(numberOrNaN(child, si)));
  return [a, b];
}

/** An equation's nodes have no one value, since they hold its unknown. */
function outsideRoots(node: Node): Node[] {
  return node.kind === "root" ? [] : [node, ...childrenOf(node).flatMap(outsideRoots)];
}

/** What a relation or a root gives is no round number, and is slow to compute again. */
function isCheap(node: Node): boolean {
  return nodesIn(node).every(
    (one) => one.kind !== "root" && !(one.kind === "call" && declarations.has(one.name)),
  );
}
