import { countOfUnit } from "../../formula/angles.js";
import { Overlay } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import {
  factorsOf,
  nodesIn,
  pathOf,
  termsOf,
  type Factor,
  type Node,
} from "../../formula/syntax.js";
import { fromSI, type Unit } from "../../quantity/unit.js";
import { needsOf } from "../draw/needs.js";
import { setValueAt, valueAt } from "../draw/paths.js";
import type { Run } from "../draw/run.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, statedUnit } from "./formulas.js";

/** Smaller factors, such as the 4 of πD²/4, are too common to be a sign of anything. */
const LEAST_FACTOR = 20;
const CLOSE = 2e-3;
const REMEDY =
  "Units are converted for you, so leave out what converts. If the number is meant, give it a step of its own.";
const TURNS = "A speed `N` counts radians, and `N / 1 [rev]` counts turns.";

/** Factors from handbook formulas. Each is in doubt where units like all of these are in play. */
const HANDBOOK: readonly (readonly [factors: number[], ...units: RegExp[]])[] = [
  [[3.6], /km\/h|kph|kW ?h/],
  [[1.467, 5280], /mph|\bmi\b/],
  [[30, 60, 120, 9.55, 0.1047, 9550, 5252, 63025], /rpm|rev/],
  [[32.2], /lb|slug/],
  [[550, 33000, 746, 2545], /hp/],
  [[778, 3412, 3.412], /Btu/],
  [[7.48, 231, 448.8, 8.34, 1714, 3960, 3.785], /gal|gpm/],
  [[2.31, 0.433, 14.7], /psi/],
  [[2.205, 0.4536, 4.448], /lb/],
  [[12, 144, 1728], /ft/, /\bin\b|psi/],
  [[25.4, 2.54], /\bin\b/],
  [[0.3048, 3.281], /ft/],
  [[86400, 1440, 24], /\bday\b/],
  [[60, 3600], /\bmin\b|\bh\b|\bhr\b|[AW]h/],
  [[360], /^(?:deg|°)$/],
  [[1.8], /degF|°F|degR/],
];

/** Finds a unit that the author converts by hand, as in `D / 1000`, so that it happens twice. */
export function* conversionFindings(
  question: Question,
  [example]: readonly Solved[],
): Generator<Finding> {
  for (const formula of decidingFormulas(question)) {
    const found =
      convertedResult(question, formula) ??
      convertedValue(question, formula) ??
      handbookFactor(question, formula) ??
      (example && factorForPrintedUnits(example.run, formula));
    if (!found) continue;
    yield findingOf("warning", "conversion", {
      problem: found,
      remedy: REMEDY + (unitsAround(question, formula).some(isInTurns) ? ` ${TURNS}` : ""),
      place: question.yaml.place(formula.path),
    });
  }
}

function convertedResult(question: Question, formula: PlacedFormula): string | undefined {
  const unit = statedUnit(question, formula);
  return unit && termsOf(formula.node).some((term) => converts(factorsOf(term), unit, -1))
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

function handbookFactor(question: Question, formula: PlacedFormula): string | undefined {
  const inPlay = unitsAround(question, formula);
  const suspects = HANDBOOK.filter(([, ...kinds]) =>
    kinds.every((kind) => inPlay.some((unit) => unit && kind.test(unit.text))),
  ).flatMap(([factors]) => factors);
  const products = nodesIn(formula.node).map((node) => factorsOf(node));
  for (const { node, divides } of products.filter(({ length }) => length > 1).flat()) {
    if (node.kind !== "number" || node.unit) continue;
    // The 12 of bh³/12 and wL²/12 is no foot.
    if (node.value === 12 && divides && formula.text.includes("^")) continue;
    if (suspects.some((factor) => Math.abs(node.value / factor - 1) < CLOSE))
      return `${node.value} looks like a factor between units, which are then converted twice`;
  }
  return undefined;
}

/** Those of all that the formula rests on, and of the parts that rest on it. */
function unitsAround(question: Question, formula: PlacedFormula): (Unit | undefined)[] {
  const step = question.steps.find((one) => one.formula === formula);
  const resting = question.parts
    .filter((part) => part.type === "number")
    .filter(({ answer }) => step && needsOf(question, answer).has(step.name));
  return [
    ...[...needsOf(question, formula)].map((path) => question.units.get(path)),
    ...resting.map(({ unit }) => unit),
    statedUnit(question, formula),
  ];
}

/** The 1000 of `P * t / 1000` is just what watts and hours would need to become kilowatt-hours. */
function factorForPrintedUnits({ question, si }: Run, formula: PlacedFormula): string | undefined {
  if (formula.node.kind !== "binary" || formula.type.kind !== "number") return undefined;
  const unit = statedUnit(question, formula);
  const printed = new Overlay(si);
  for (const path of formula.uses) {
    const [value, own] = [valueAt(si, path), question.units.get(path)];
    if (own && typeof value === "number") setValueAt(printed, path, fromSI(value, own));
  }
  const key = numberOrNaN(formula.node, si);
  const needed = (unit ? fromSI(key, unit) : key) / numberOrNaN(formula.node, printed);
  if (!(Math.max(needed, 1 / needed) >= LEAST_FACTOR)) return undefined;
  const factor = factorsOf(formula.node).find(({ node, divides }) => {
    const isBare = nodesIn(node).every((one) => !("unit" in one && one.unit) && !pathOf(one));
    return isBare && Math.abs(numberOrNaN(node, si) ** (divides ? -1 : 1) / needed - 1) < CLOSE;
  });
  const written = factor && formula.text.slice(factor.node.start, factor.node.end);
  return written && `${written} looks like a factor between units, which are then converted twice`;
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

function isInTurns(unit: Unit | undefined): boolean {
  return countOfUnit(unit).revolutions !== 0;
}
