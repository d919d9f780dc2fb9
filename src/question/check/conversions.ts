import { factorsOf, nodesIn, pathOf, type Factor, type Node } from "../../formula/syntax.js";
import type { Unit } from "../../quantity/unit.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, statedUnit } from "./formulas.js";

/** Smaller factors, such as the 4 of πD²/4, are too common to be a sign of anything. */
const LEAST_FACTOR = 20;
const CLOSE = 2e-3;
const REMEDY =
  "Units are converted for you, so leave the factor out. If it is meant, give it a step of its own.";

/** Finds a unit that the author converts by hand, as in `D / 1000`, so that it happens twice. */
export function* conversionFindings(question: Question): Generator<Finding> {
  for (const formula of decidingFormulas(question)) {
    const found = convertedResult(question, formula) ?? convertedValue(question, formula);
    if (!found) continue;
    yield findingOf("warning", "conversion", {
      problem: found,
      remedy: REMEDY,
      place: question.yaml.place(formula.path),
    });
  }
}

function convertedResult(question: Question, formula: PlacedFormula): string | undefined {
  const unit = statedUnit(question, formula);
  return unit && converts(factorsOf(formula.node), unit, -1)
    ? `this seems to convert its result to ${unit.text}, which is then done a second time`
    : undefined;
}

function convertedValue({ givens }: Question, formula: PlacedFormula): string | undefined {
  const units = new Map(givens.flatMap((given) => [...given.units]));
  for (const factors of nodesIn(formula.node).map((node) => factorsOf(node))) {
    for (const { node, divides } of factors) {
      const name = pathOf(node) ?? "";
      const unit = units.get(name);
      if (unit && converts(factors, unit, divides ? -1 : 1))
        return `this seems to convert \`${name}\` from ${unit.text}, which has been done already`;
    }
  }
  return undefined;
}

/** Whether one of the bare numbers, alone or with π, is the unit's factor to this power. */
function converts(factors: readonly Factor[], { factor }: Unit, power: number): boolean {
  if (Math.max(factor, 1 / factor) < LEAST_FACTOR) return false;
  const signed = ({ divides }: Factor, value: number): number => (divides ? 1 / value : value);
  const pis = factors.filter(({ node }) => isPi(node)).map((one) => signed(one, Math.PI));
  return factors.some((one) => {
    if (one.node.kind !== "number" || one.node.unit) return false;
    const value = signed(one, one.node.value);
    return [1, ...pis].some((pi) => Math.abs((value * pi) / factor ** power - 1) < CLOSE);
  });
}

function isPi(node: Node): boolean {
  return node.kind === "number"
    ? Math.abs(node.value / Math.PI - 1) < CLOSE
    : pathOf(node) === "pi";
}
