import { Overlay, type Bindings } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { childrenOf, pathOf, type Node } from "../../formula/syntax.js";
import { isTemperature } from "../../formula/temperature.js";
import { DIMENSIONLESS, sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { unitText } from "../../quantity/print-unit.js";
import { dimensionOf } from "../../quantity/si-units.js";
import type { Unit } from "../../quantity/unit.js";
import { formulasOf, needsOf } from "../draw/needs.js";
import { setValueAt, valueAt } from "../draw/paths.js";
import { rerun, type Run } from "../draw/run.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";

interface Factor {
  readonly node: Node;
  readonly divides: boolean;
}

/** In kelvins. */
const SHIFT = 1;
const GAS_CONSTANTS = [
  { J: 1, K: -1 },
  { J: 1, kg: -1, K: -1 },
  { J: 1, mol: -1, K: -1 },
].map(dimensionOf);

/** Finds a temperature in °C or °F that is a factor, where the author may not have meant kelvins. */
export function* celsiusFindings(
  question: Question,
  [example]: readonly Solved[],
): Generator<Finding> {
  if (!example) return;
  for (const formula of decidingFormulas(question)) {
    const [node] = doubtedFactors(formula.node, formula, question);
    if (!node || cancelsWithin(formula, example.run) || cancelsLater(formula, example.run))
      continue;
    const name = pathOf(node) ?? "";
    const scale = scaleOf(question, name) as Unit;
    yield findingOf("warning", "celsius", {
      problem: `\`${name}\` is in ${unitText(scale)}, but is multiplied here as an absolute temperature`,
      remedy: `For its value in ${unitText(scale)}, write \`(${name} - 0 [${scale.text}])\`. For the absolute value, use a step \`T_abs: { is: ${name}, unit: K }\`.`,
      place: question.yaml.place(formula.path, node),
    });
  }
}

/** Powers, ratios and the gas law take an absolute temperature by their nature, so they pass. */
function doubtedFactors(node: Node, formula: PlacedFormula, question: Question): Node[] {
  const factors = factorsOf(node, false);
  const inner = (
    factors.length > 1 ? factors.map((factor) => factor.node) : childrenOf(node)
  ).flatMap((child) => doubtedFactors(child, formula, question));
  const dimensionIn = (one: Node): readonly number[] => {
    const type = formula.types.get(one);
    return type?.kind === "number" ? type.dimension : DIMENSIONLESS;
  };
  const temperatures = factors.filter((factor) => {
    const type = formula.types.get(factor.node);
    return type && isTemperature(type) && factor.node.kind !== "number";
  });
  const others = factors.filter((factor) => !temperatures.includes(factor));
  const isGasLaw = others.some((factor) => isGasConstant(factor.node, dimensionIn(factor.node)));
  const isScaled = others.every((factor) => sameDimension(dimensionIn(factor.node), DIMENSIONLESS));
  const [only, another] = temperatures;
  if (!only || another || only.divides || isGasLaw || isScaled) return inner;
  return scaleOf(question, pathOf(only.node) ?? "") ? [only.node, ...inner] : inner;
}

function factorsOf(node: Node, divides: boolean): Factor[] {
  if (node.kind === "negate") return factorsOf(node.operand, divides);
  if (node.kind !== "binary" || (node.operator !== "*" && node.operator !== "/"))
    return [{ node, divides }];
  return [
    ...factorsOf(node.left, divides),
    ...factorsOf(node.right, divides !== (node.operator === "/")),
  ];
}

/** A specific heat has the same dimension, so the name or the value must tell. */
function isGasConstant(node: Node, dimension: readonly number[]): boolean {
  const isKnown =
    node.kind === "number"
      ? /^(?:8\.?31|(?:0\.)?287|1\.38|0\.082)/.test(String(node.value))
      : /^(?:\w+\.)?(?:R|k_?B$)/.test(pathOf(node) ?? "");
  return isKnown && GAS_CONSTANTS.some((one) => sameDimension(one, dimension));
}

/** The unit of a temperature that is shown in °C or °F. */
function scaleOf({ units }: Question, path: string): Unit | undefined {
  const unit = units.get(path);
  return unit?.offset ? unit : undefined;
}

/** In a weighted mean or a difference, the zero of the scale drops out. */
function cancelsWithin(formula: PlacedFormula, run: Run): boolean {
  const shifted = new Overlay(run.si);
  for (const [path, value] of warmer(run, formula.uses)) setValueAt(shifted, path, value);
  const valueIn = (si: Bindings): number => numberOrNaN(formula.node, si);
  return followsShift(formula, valueIn(run.si), valueIn(shifted));
}

/** It may also drop out in a later step, as between two enthalpies. */
function cancelsLater(formula: PlacedFormula, run: Run): boolean {
  const { question } = run;
  const name = question.steps.find((step) => step.formula === formula)?.name;
  if (name === undefined || question.printed.has(name)) return false;
  const typed = warmer(run, Object.keys(run.given));
  return (question.parts.flatMap(formulasOf) as PlacedFormula[])
    .filter((answer) => needsOf(question, answer).has(name))
    .every((answer) =>
      followsShift(answer, Number(rerun(run, answer, {})), Number(rerun(run, answer, { typed }))),
    );
}

/** The temperatures among the paths, each raised by the shift. */
function warmer({ question, si }: Run, paths: readonly string[]): Map<string, number> {
  const temperatures = paths.filter((path) => question.units.get(path)?.temperature === "absolute");
  return new Map(temperatures.map((path) => [path, (valueAt(si, path) as number) + SHIFT]));
}

/** Whether a value stays as it is, or is a temperature that rises with all the others. */
function followsShift({ type }: PlacedFormula, before: number, after: number): boolean {
  const mayRise = type.kind === "number" && sameDimension(type.dimension, TEMPERATURE);
  const isMoved = (by: number): boolean => Math.abs(after - before - by) <= 1e-8 * Math.abs(before);
  return isMoved(0) || (mayRise && isMoved(SHIFT));
}
