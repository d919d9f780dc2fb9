import { countOfUnit } from "../../formula/angles.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { GIVES_AN_ANGLE, TAKES_AN_ANGLE } from "../../formula/functions.js";
import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
  pathsIn,
  termsOf,
  type Node,
} from "../../formula/syntax.js";
import { TURN } from "../../quantity/turns.js";
import type { Solved } from "../draw/solve.js";
import type { PlacedFormula, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas, isFitted, statedUnit } from "./formulas.js";

const DEGREES = /^(?:deg|°)$/;
const MOST_TURNS = 2;

/** Finds a bare number of degrees, as in `cos(90 - theta)`, which would count as radians. */
export function* degreeFindings(
  question: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  const isInDegrees = (node: Node): boolean =>
    DEGREES.test(question.units.get(pathOf(node) ?? "")?.text ?? "") ||
    (node.kind === "call" && GIVES_AN_ANGLE.includes(node.name));
  // Half an angle is an angle too.
  const isAnAngle = (term: Node): boolean => {
    const [only, another] = factorsOf(term).filter(
      ({ node }) => node.kind !== "number" || node.unit,
    );
    return only !== undefined && !another && isInDegrees(only.node);
  };
  const isOverATurn = (node: Node): boolean => {
    if (node.kind === "number") return !node.unit && Math.abs(node.value) > TURN;
    const path = pathOf(node) ?? "";
    const isBare = question.givens.some(({ units }) => /^1?$/.test(units.get(path)?.text ?? "?"));
    return isBare && examples.some(({ run }) => Math.abs(Number(run.given[path])) > TURN);
  };

  let hasFound = false;
  for (const formula of decidingFormulas(question)) {
    const angles = nodesIn(formula.node).flatMap((node) => {
      if (node.kind === "call" && TAKES_AN_ANGLE.includes(node.name))
        return childrenOf(node).flatMap((angle) => [...termsOf(angle), ...fullTurnsIn(angle)]);
      return termsOf(node).some(isAnAngle) ? termsOf(node) : [];
    });
    const bare = angles.find(isOverATurn);
    if (!bare) {
      yield* slopesPerDegree(question, formula);
      continue;
    }
    hasFound = true;
    const written = formula.text.slice(bare.start, bare.end);
    yield findingOf("warning", "degrees", {
      problem: `\`${written}\` has no unit, so it is taken for radians`,
      remedy:
        bare.kind === "number"
          ? `Write \`${written} [deg]\`, or \`${written} [rad]\`.`
          : "Give it `unit: deg`, or `unit: rad`.",
      place: question.yaml.place(formula.path, bare),
    });
  }
  if (!hasFound) yield* manyTurns(question, examples);
}

/** A fitted line such as `0.2 + 0.11 * alpha`, whose slope is for each degree. */
function* slopesPerDegree(question: Question, formula: PlacedFormula): Generator<Finding> {
  if (countOfUnit(statedUnit(question, formula)).angle !== 0) return;
  const angleIn = (node: Node): string | undefined =>
    pathsIn(node).find((path) => DEGREES.test(question.units.get(path)?.text ?? ""));
  for (const term of sumsIn(formula.node)) {
    const factors = factorsOf(term).map(({ node }) => node);
    const [variable, another] = factors.filter((node) => node.kind !== "number");
    const hasUnit = nodesIn(term).some((node) => node.kind === "number" && node.unit);
    if (!variable || another || hasUnit || !factors.some(isFitted)) continue;
    const name = nodesIn(variable).every(({ kind }) => kind !== "call") && angleIn(variable);
    if (!name) continue;
    yield findingOf("warning", "degrees", {
      problem: `\`${name}\` is given in degrees, but here it counts radians`,
      remedy: `For its number of degrees write \`${name} / 1 [deg]\`, and for radians \`${name} / 1 [rad]\`.`,
      place: question.yaml.place(formula.path, term),
    });
    return;
  }
}

/** The terms of a formula, and those of the brackets that it multiplies by. */
function sumsIn(node: Node): Node[] {
  return termsOf(node).flatMap((term) => [
    term,
    ...factorsOf(term).flatMap((one) => (termsOf(one.node).length > 1 ? sumsIn(one.node) : [])),
  ]);
}

/** An answer in degrees that winds round and round, though nothing in it is said to turn. */
function* manyTurns(question: Question, examples: readonly Solved[]): Generator<Finding> {
  for (const part of question.parts) {
    if (part.type !== "number" || !DEGREES.test(part.unit.text)) continue;
    const formulas = [part.answer, ...question.steps.map(({ formula }) => formula)];
    const units = [
      ...question.givens.flatMap(({ units }) => [...units.values()]),
      ...formulas
        .flatMap(({ node }) => nodesIn(node))
        .map((one) => ("unit" in one ? one.unit : undefined)),
    ];
    if (units.some((unit) => countOfUnit(unit).angle !== 0 || countOfUnit(unit).hertz !== 0))
      continue;
    const isWound = ({ run }: Solved): boolean =>
      Math.abs(numberOrNaN(part.answer.node, run.si)) > MOST_TURNS * TURN;
    if (!examples.some(isWound)) continue;
    yield findingOf("warning", "degrees", {
      problem: `this is taken for radians, and comes to more than ${MOST_TURNS * 360}°`,
      remedy: "If it counts degrees, multiply it by `1 [deg]`. If radians, by `1 [rad]`.",
      place: question.yaml.place(part.answer.path),
    });
  }
}

/** The 360 of `sin(360 * n / 365)`. */
function fullTurnsIn(angle: Node): Node[] {
  return factorsOf(angle)
    .filter(({ node, divides }) => !divides && node.kind === "number" && node.value === 360)
    .map(({ node }) => node);
}
