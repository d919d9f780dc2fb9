import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
  pathsIn,
  type Node,
} from "../../formula/syntax.js";
import { DIMENSIONLESS, sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { unitText } from "../../quantity/print-unit.js";
import { dimensionOf } from "../../quantity/si-units.js";
import type { Unit } from "../../quantity/unit.js";
import { needsOf } from "../draw/needs.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, statedUnit } from "./formulas.js";
import { cancelsLater, cancelsWithin, shiftOf } from "./scale-shift.js";

const GAS_CONSTANTS = [
  { J: 1, K: -1 },
  { J: 1, kg: -1, K: -1 },
  { J: 1, mol: -1, K: -1 },
].map(dimensionOf);

export const RADIATION_CONSTANT = dimensionOf({ W: 1, m: -2, K: -4 });

/** In kelvins: the 273.15 of a conversion, or the 233 of Antoine's equation, but not a rise. */
export const LEAST_OFFSET = 200;
/** What is added to °C or °F by hand. */
const ZEROS = [273.15, 459.67];

/** Finds a constant in kelvins added to a temperature in °C or °F, which is in kelvins already. */
export function* offsetFindings(
  question: Question,
  [example]: readonly Solved[],
): Generator<Finding> {
  const isOffset = (node: Node): boolean =>
    node.kind === "number" &&
    node.unit?.offset === 0 &&
    (node.unit.temperature === "absolute"
      ? node.value * node.unit.factor >= LEAST_OFFSET
      : node.unit.temperature === "difference" &&
        ZEROS.some((zero) => Math.abs(node.value - zero) < 0.5));
  for (const formula of decidingFormulas(question)) {
    const name = nodesIn(formula.node)
      .filter((node) => node.kind === "binary" && node.operator === "+")
      .flatMap((sum) => (childrenOf(sum).some(isOffset) ? childrenOf(sum) : []))
      .filter(
        (term) =>
          example &&
          Math.abs(shiftOf(term, example.run, false)) > 1e-6 &&
          !nodesIn(term).some((one) => one.kind === "number" && one.unit?.offset),
      )
      .flatMap(pathsIn)
      .find((path) => scaleOf(question, path));
    if (name === undefined) continue;
    const scale = scaleOf(question, name) as Unit;
    yield findingOf("warning", "celsius", {
      problem: `\`${name}\` is absolute already, so this adds to its value in kelvins, not in ${unitText(scale)}`,
      remedy: `For the absolute value, write \`${name}\` alone. For its value in ${unitText(scale)}, write \`(${name} - 0 [${scale.text}])\`. Write a rise in delta_K.`,
      place: question.yaml.place(formula.path),
    });
  }
}

/** Finds a rise, such as Q/(m c), that is stated in °C or °F and so loses the scale's offset. */
export function* riseFindings(question: Question): Generator<Finding> {
  const formulas = decidingFormulas(question);
  for (const formula of formulas) {
    const [{ type, node }, unit] = [formula, statedUnit(question, formula)];
    if (!unit?.offset || type.kind !== "number" || type.level !== 0 || node.kind === "name")
      continue;
    const needs = needsOf(question, formula);
    const behind = question.steps.filter(({ name }) => needs.has(name)).map((step) => step.formula);
    const isGasLaw = [formula, ...behind].some(({ types }) =>
      [...types].some(([one, of]) => of.kind === "number" && isGasConstant(one, of.dimension)),
    );
    const isSettled = question.steps.some(
      (step) => step.formula === formula && step.unit?.offset === 0,
    );
    if (isGasLaw || isSettled) continue;
    yield findingOf("warning", "celsius", {
      problem: `this looks like a difference of temperatures, but ${unitText(unit)} takes it for an absolute one`,
      remedy: `For a difference, write the unit delta_${unit.text.replace("°", "deg")}. For a temperature, give this step \`unit: K\`, and ask for the step.`,
      place: question.yaml.place(formula.path),
    });
  }
}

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

/** Radiation, ratios and the gas law take an absolute temperature by their nature, so they pass. */
function doubtedFactors(node: Node, formula: PlacedFormula, question: Question): Node[] {
  const factors = factorsOf(node);
  const inner = (
    factors.length > 1 ? factors.map((factor) => factor.node) : childrenOf(node)
  ).flatMap((child) => doubtedFactors(child, formula, question));
  const dimensionIn = (one: Node): readonly number[] => {
    const type = formula.types.get(one);
    return type?.kind === "number" ? type.dimension : DIMENSIONLESS;
  };
  const temperatures = factors.filter((factor) => {
    const type = formula.types.get(factor.node);
    const isOnScale = type?.kind === "number" && type.level >= 1;
    return isOnScale && sameDimension(type.dimension, TEMPERATURE) && factor.node.kind !== "number";
  });
  const others = factors.filter((factor) => !temperatures.includes(factor));
  const isAbsolute = others.some(
    ({ node: one }) =>
      isGasConstant(one, dimensionIn(one)) || sameDimension(dimensionIn(one), RADIATION_CONSTANT),
  );
  const isScaled = sameDimension(dimensionIn(node), TEMPERATURE);
  const [only, another] = temperatures;
  if (!only || another || only.divides || isAbsolute || isScaled) return inner;
  const names = nodesIn(only.node).filter((one) => scaleOf(question, pathOf(one) ?? ""));
  return [...names, ...inner];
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
export function scaleOf({ units }: Question, path: string): Unit | undefined {
  const unit = units.get(path);
  return unit?.offset ? unit : undefined;
}
