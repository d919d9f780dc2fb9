import { numberOrNaN } from "../../formula/evaluate.js";
import { factorsOf, nodesIn, pathOf, pathsIn, termsOf, type Node } from "../../formula/syntax.js";
import { sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import type { Run } from "../draw/run.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { LEAST_OFFSET, RADIATION_CONSTANT, scaleOf } from "./celsius.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";
import { shiftOf } from "./scale-shift.js";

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
      unweightedSum(example.run, formula) ??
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
    node.kind === "binary" && node.operator === "/" ? node.right : [],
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

/** T₀ + X·ΔT with both in °C. The weights of a mean add up to 1. */
function unweightedSum(run: Run, formula: PlacedFormula): Doubt | undefined {
  if (levelOf(formula, formula.node) === undefined) return undefined;
  const terms = termsOf(formula.node).filter((term) => shiftOf(term, run) !== 0);
  const last = terms.at(-1);
  const [first, other] = [terms[0], last].map((term) => (term ? pathsIn(term) : []));
  const own = other?.find((path) => scaleOf(run.question, path) && !first?.includes(path));
  const total = shiftOf(formula.node, run);
  const isMean = [0, 1].some((weight) => Math.abs(total - weight) < 1e-6);
  const isPlain = formula.type.kind === "number" && formula.type.plain;
  return last && own && !isMean && !isPlain && isGivenName(run.question, own)
    ? [last, `${AS_RISE} ${ABSOLUTE}`]
    : undefined;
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

function isGivenName({ givens }: Question, path: string): boolean {
  return givens.some(({ units }) => units.has(path));
}

function isGivenOnScale(question: Question, node: Node): boolean {
  const path = pathOf(node) ?? "";
  return isGivenName(question, path) && scaleOf(question, path) !== undefined;
}
