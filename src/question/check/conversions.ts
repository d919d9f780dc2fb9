import { countOfUnit } from "../../formula/angles.js";
import { Overlay } from "../../formula/bindings.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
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
import { isClose, isUnitFactor, type UnitsInPlay } from "./unit-factors.js";

/** Smaller factors, such as the 4 of πD²/4, are too common to be a sign of anything. */
const LEAST_FACTOR = 20;
const REMEDY =
  "Units are converted for you, so leave out what converts. If the number is meant, give it a step of its own.";
const TURNS = "A speed `N` counts radians, and `N / 1 [rev]` counts turns.";

/** Finds a unit that the author converts by hand, as in `D / 1000`, so that it happens twice. */
export function* conversionFindings(
  question: Question,
  [example]: readonly Solved[],
): Generator<Finding> {
  for (const formula of decidingFormulas(question)) {
    const units = unitsInPlay(question, formula);
    const factor =
      knownFactor(formula, units) ?? (example && factorForPrintedUnits(example.run, formula));
    if (!factor) continue;
    const hasTurns = units.around.some((unit) => countOfUnit(unit).revolutions !== 0);
    yield findingOf("warning", "conversion", {
      problem: `${factor} looks like a factor between units, which are then converted twice`,
      remedy: hasTurns ? `${REMEDY} ${TURNS}` : REMEDY,
      place: question.yaml.place(formula.path),
    });
  }
}

function unitsInPlay(question: Question, formula: PlacedFormula): UnitsInPlay {
  const step = question.steps.find((one) => one.formula === formula);
  const resting = question.parts
    .filter((part) => part.type === "number")
    .filter(({ answer }) => step && needsOf(question, answer).has(step.name));
  const unitsOf = (paths: Iterable<string>): Unit[] =>
    [...paths].flatMap((path) => question.units.get(path) ?? []);
  const stated = statedUnit(question, formula);
  const own = [...unitsOf(formula.uses), ...(stated ? [stated] : [])];
  const around = [
    ...own,
    ...unitsOf(needsOf(question, formula)),
    ...resting.map(({ unit }) => unit),
  ];
  return { own, around };
}

/** A bare number, or a pair such as 5/18, that converts one of the units in play. */
function knownFactor({ node }: PlacedFormula, units: UnitsInPlay): string | undefined {
  // A number that is all of its step is meant.
  for (const factors of node.kind === "number" ? [] : productsIn(node)) {
    const bare = factors.flatMap(({ node: one, divides }) =>
      one.kind === "number" && !one.unit ? { value: one.value, divides } : [],
    );
    // The 12 of bh³/12 and wL²/12 is no foot.
    const single = bare.find(({ value, divides }) =>
      factors.length === 1
        ? value === 100 && units.own.some((unit) => unit.text === "%")
        : !(value === 12 && divides && factors.some(isPower)) &&
          isUnitFactor(value, units, divides && factors.length === 2),
    );
    if (single) return String(single.value);
    const [above, below] = [bare.find((one) => !one.divides), bare.find((one) => one.divides)];
    if (above && below && isUnitFactor(above.value / below.value, { ...units, around: [] }))
      return `${above.value}/${below.value}`;
  }
  return undefined;
}

/** Each whole product once, and each term that stands alone as a product of one. */
function productsIn(node: Node): Factor[][] {
  const factors = factorsOf(node);
  return [factors, ...factors.flatMap((one) => childrenOf(one.node).flatMap(productsIn))];
}

function isPower({ node }: Factor): boolean {
  return node.kind === "binary" && node.operator === "^";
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
    return isBare && isClose(numberOrNaN(node, si) ** (divides ? -1 : 1), needed);
  });
  return factor && formula.text.slice(factor.node.start, factor.node.end);
}
