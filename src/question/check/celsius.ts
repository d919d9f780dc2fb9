import { childrenOf, pathOf, type Node } from "../../formula/syntax.js";
import { DIMENSIONLESS, sameDimension, TEMPERATURE } from "../../quantity/dimension.js";
import { unitText } from "../../quantity/print-unit.js";
import { dimensionOf } from "../../quantity/si-units.js";
import type { Unit } from "../../quantity/unit.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, nodesIn } from "./formulas.js";
import { cancelsLater, cancelsWithin } from "./scale-shift.js";

interface Factor {
  readonly node: Node;
  readonly divides: boolean;
}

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
    const isOnScale = type?.kind === "number" && type.level >= 1;
    return isOnScale && sameDimension(type.dimension, TEMPERATURE) && factor.node.kind !== "number";
  });
  const others = factors.filter((factor) => !temperatures.includes(factor));
  const isGasLaw = others.some((factor) => isGasConstant(factor.node, dimensionIn(factor.node)));
  const isScaled = others.every((factor) => sameDimension(dimensionIn(factor.node), DIMENSIONLESS));
  const [only, another] = temperatures;
  if (!only || another || only.divides || isGasLaw || isScaled) return inner;
  const names = nodesIn(only.node).filter((one) => scaleOf(question, pathOf(one) ?? ""));
  return [...names, ...inner];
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
