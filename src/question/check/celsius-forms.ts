import { numberOrNaN } from "../../formula/evaluate.js";
import { FUNCTIONS } from "../../formula/functions.js";
import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
  pathsIn,
  termsOf,
  type Node,
} from "../../formula/syntax.js";
import { sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { dimensionOf } from "../../quantity/si-units.js";
import { toSI } from "../../quantity/unit.js";
import type { Run } from "../draw/run.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { LEAST_OFFSET, RADIATION_CONSTANT, scaleOf } from "./celsius.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";
import { shiftOf } from "./scale-shift.js";

const OF_STATE = [{ Pa: 1 }, { m: 3 }, { m: 3, kg: -1 }].map(dimensionOf);

const AS_RISE = "If it is a rise or an interval, write its unit as delta_degC or delta_degF.";
const ON_SCALE = "For a temperature's value in °C, write `(T - 0 [degC])`.";
const ABSOLUTE = "For the absolute value, use a step `T_abs: { is: T, unit: K }`.";

type Doubt = readonly [node: Node, remedy: string];

/** Finds the forms, other than a product, in which a value in °C or °F is seldom meant as kelvins. */
export function* celsiusFormFindings(
  question: Question,
  [example]: readonly Solved[],
): Generator<Finding> {
  if (!example) return;
  for (const formula of decidingFormulas(question)) {
    const doubt =
      intervalAsDivisor(question, formula) ??
      shiftedDivisor(example.run, formula) ??
      oddWeights(example.run, formula) ??
      polynomial(question, formula);
    if (!doubt) continue;
    const [node, remedy] = doubt;
    yield findingOf("warning", "celsius", {
      problem: `\`${formula.text.slice(node.start, node.end)}\` is computed in kelvins, so 10 °C counts as 283.15`,
      remedy,
      place: question.yaml.place(formula.path, node),
    });
  }
}

/** (T₂ − T₁) / 10 °C. The T₁ of (T₂ − T₁) / T₁ is absolute. */
function intervalAsDivisor(question: Question, formula: PlacedFormula): Doubt | undefined {
  for (const factors of nodesIn(formula.node).map((node) => factorsOf(node))) {
    const difference = factors.find(
      ({ node, divides }) => !divides && levelOf(formula, node) === 0,
    );
    const named = difference
      ? [...pathsIn(difference.node), ...stepUses(question, difference.node)]
      : [];
    const divisor = factors.find(
      ({ node, divides }) =>
        divides &&
        (node.kind === "number"
          ? Boolean(node.unit?.offset)
          : isGivenOnScale(question, node) && !named.includes(pathOf(node) ?? "")),
    );
    if (difference && divisor) return [divisor.node, `${AS_RISE} ${ABSOLUTE}`];
  }
  return undefined;
}

/** Antoine's B / (C + T). */
function shiftedDivisor({ question, si }: Run, formula: PlacedFormula): Doubt | undefined {
  const divisors = nodesIn(formula.node).flatMap((node) =>
    node.kind === "binary" && node.operator === "/" && levelOf(formula, node.left) !== undefined
      ? node.right
      : [],
  );
  const sum = divisors.find((node) => {
    if (node.kind !== "binary" || node.operator !== "+") return false;
    const isOffset = (one: Node): boolean =>
      pathOf(one) !== undefined && numberOrNaN(one, si) >= LEAST_OFFSET;
    const isOnScale = (one: Node): boolean => Boolean(scaleOf(question, pathOf(one) ?? ""));
    const { left, right } = node;
    return (isOnScale(left) && isOffset(right)) || (isOnScale(right) && isOffset(left));
  });
  return sum && !isRadiation(formula) ? [sum, `${ON_SCALE} ${ABSOLUTE}`] : undefined;
}

/**
 * Raising all temperatures by one degree raises a temperature by one, and a difference by none.
 * Anything else, such as T₀ + X·ΔT or θ·exp(−mL), hangs on the zero of the scale.
 */
function oddWeights(run: Run, formula: PlacedFormula, node = formula.node): Doubt | undefined {
  if (levelOf(formula, node) === undefined || node.kind === "call" || node.kind === "if") {
    const pieces = isRadiation(formula) || node.kind === "root" ? [] : childrenOf(node);
    return pieces.map((piece) => oddWeights(run, formula, piece)).find(Boolean);
  }
  const { type } = formula;
  const isRefusedAlready = node === formula.node && type.kind === "number" && type.plain;
  if (isRefusedAlready || nodesIn(node).some((one) => needsAbsolute(formula, one)))
    return undefined;
  // A value in kelvins may be a temperature or a rise.
  const isOdd = (withKelvins: boolean): boolean => {
    const weight = shiftOf(node, run, withKelvins);
    // Within a formula, a sum of two may be halved further out, as in 2 / (T₁ + T₂).
    const plain = node === formula.node ? [0, 1] : [0, 1, 2];
    return plain.every((one) => Math.abs(weight - one) > 1e-6);
  };
  return isOdd(true) && isOdd(false) ? [node, `${AS_RISE} ${ABSOLUTE}`] : undefined;
}

/** The signs of a gas's change of state, of radiation, or of an author who minds the zero. */
function needsAbsolute(formula: PlacedFormula, node: Node): boolean {
  if (node.kind === "root") return true;
  if (node.kind === "number")
    return node.unit?.temperature === "absolute" && toSI(node.value, node.unit) >= LEAST_OFFSET;
  if (node.kind === "call") return node.name === "sqrt" || !FUNCTIONS.has(node.name);
  if (node.kind === "binary" && node.operator === "/") return levelOf(formula, node.right) === 1;
  if (node.kind === "binary" && node.operator === "^")
    return node.right.kind !== "number" || !Number.isInteger(node.right.value);
  const type = formula.types.get(node);
  return type?.kind === "number" && OF_STATE.some((one) => sameDimension(one, type.dimension));
}

/** The T² of a heat capacity's polynomial. */
function polynomial(question: Question, formula: PlacedFormula): Doubt | undefined {
  if (isRadiation(formula)) return undefined;
  const isSquare = (node: Node): boolean =>
    node.kind === "binary" &&
    node.operator === "^" &&
    node.right.kind === "number" &&
    node.right.value === 2 &&
    Boolean(scaleOf(question, pathOf(node.left) ?? ""));
  const square = nodesIn(formula.node)
    .filter((node) => termsOf(node).length > 1)
    .flatMap(termsOf)
    .flatMap((term) => factorsOf(term))
    .find(({ node, divides }) => !divides && isSquare(node));
  return square && [square.node, `${ON_SCALE} ${ABSOLUTE}`];
}

function isRadiation({ types }: PlacedFormula): boolean {
  return [...types.values()].some(
    (type) => type.kind === "number" && sameDimension(type.dimension, RADIATION_CONSTANT),
  );
}

/** 0 for a difference of temperatures, 1 for a temperature, and undefined for any other dimension. */
function levelOf(formula: PlacedFormula, node: Node): number | undefined {
  const type = formula.types.get(node);
  return type?.kind === "number" && sameDimension(type.dimension, TEMPERATURE)
    ? type.level
    : undefined;
}

function stepUses({ steps }: Question, node: Node): readonly string[] {
  return steps.find(({ name }) => name === pathOf(node))?.formula.uses ?? [];
}

function isGivenOnScale(question: Question, node: Node): boolean {
  const path = pathOf(node) ?? "";
  return (
    question.givens.some(({ units }) => units.has(path)) && scaleOf(question, path) !== undefined
  );
}
