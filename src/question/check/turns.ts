import { countAngles, countOfUnit, type AngleCount } from "../../formula/angles.js";
import { nodesIn, type Node } from "../../formula/syntax.js";
import {
  doubtBetween,
  doubtInUnit,
  isTimeAlone,
  type TurnDoubt,
} from "../../formula/turn-doubts.js";
import type { Unit } from "../../quantity/unit.js";
import { neededBy } from "../draw/needs.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, statedUnit } from "./formulas.js";
import { textbookDoubt } from "./textbook-turns.js";

/** Finds where turns may have been taken for radians, which puts a key out by a factor of 2π. */
export function turnFindings(question: Question): Finding[] {
  const counts = new Map<string, AngleCount>();
  for (const { units } of question.givens)
    for (const [path, unit] of units) counts.set(path, countOfUnit(unit));
  const deciding = decidingFormulas(question);
  const findings: Finding[] = [];

  const examine = (formula: PlacedFormula, unit: Unit | undefined): AngleCount => {
    const countOf = (node: Node): AngleCount =>
      countAngles(node, formula, (path) => counts.get(path));
    const count = countOf(formula.node);
    const doubt =
      doubtInSums(formula, countOf) ??
      (unit && doubtInUnit(count, unit, isTimed(question, formula))) ??
      textbookDoubt(question, formula, count);
    if (doubt && deciding.includes(formula)) {
      const place = question.yaml.place(formula.path);
      findings.push(findingOf(doubt.isCertain ? "error" : "warning", "turns", { ...doubt, place }));
    }
    // A unit with an angle or a hertz settles what the value counts from here on.
    const stated = countOfUnit(unit ?? (doubt && statedUnit(question, formula)));
    return doubt || stated.angle !== 0 || stated.hertz !== 0 ? stated : count;
  };

  for (const { name, formula, unit } of question.steps) {
    const printed = question.printed.has(name) ? question.units.get(name) : undefined;
    counts.set(name, examine(formula, unit ?? printed));
  }
  for (const part of question.parts) {
    if (part.type === "number") examine(part.answer, part.unit);
    if (part.type === "choice") for (const { right } of part.options) examine(right, undefined);
  }
  return findings;
}

/** A speed in rpm that is added to a frequency in hertz, or compared with one. */
function doubtInSums(
  { node }: PlacedFormula,
  countOf: (node: Node) => AngleCount,
): TurnDoubt | undefined {
  return nodesIn(node)
    .map((one) =>
      one.kind === "binary" && !["*", "/", "^", "and", "or"].includes(one.operator)
        ? doubtBetween(countOf(one.left), countOf(one.right))
        : undefined,
    )
    .find(Boolean);
}

/** Whether it follows from times and counts alone, as a speed from a period does. */
function isTimed(question: Question, formula: PlacedFormula): boolean {
  return [...neededBy(question, [formula])].every((path) => {
    const unit = question.units.get(path);
    return !unit || isTimeAlone(unit.dimension);
  });
}
