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
import { decidingFormulas, isBareGiven, isFitted, statedUnit } from "./formulas.js";

const DEGREES = /^(?:deg|°)$/;
const DEGREE_SIGN = /^[\s$]*(?:°|deg|\^\{?\\circ)/;
const MOST_TURNS = 2;

/** Finds a bare number of degrees or percent, as in `cos(90 - theta)` or `eta > 80`. */
export function* degreeFindings(
  question: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  let hasFound = false;
  for (const formula of decidingFormulas(question)) {
    const nodes = nodesIn(formula.node);
    const angle = nodes.flatMap((node) => bareDegrees(question, examples, node)).at(0);
    const bare = angle ?? nodes.flatMap((node) => barePercentages(question, node)).at(0);
    if (!bare) {
      yield* slopesPerDegree(question, formula);
      continue;
    }
    hasFound = true;
    const written = formula.text.slice(bare.start, bare.end);
    const inDegrees =
      bare.kind === "number"
        ? `Write \`${written} [deg]\`, or \`${written} [rad]\`.`
        : "Give it `unit: deg`, or `unit: rad`.";
    yield findingOf("warning", "degrees", {
      problem: `\`${written}\` has no unit, so it is taken for ${angle ? "radians" : "a fraction"}`,
      remedy: angle ? inDegrees : `Write \`${written} [%]\`.`,
      place: question.yaml.place(formula.path, bare),
    });
  }
  if (!hasFound) yield* manyTurns(question, examples);
}

function bareDegrees(question: Question, examples: readonly Solved[], node: Node): Node[] {
  const isSaidInDegrees = (path: string): boolean =>
    question.templates.some(({ source }) =>
      source
        .split(`{{${path}}}`)
        .slice(1)
        .some((after) => DEGREE_SIGN.test(after)),
    );
  const seemsDegrees = (one: Node, least: number): boolean => {
    if (one.kind === "number") return !one.unit && one.value >= (isFitted(one) ? TURN : least);
    const path = pathOf(one) ?? "";
    return (
      isBareGiven(question, path) &&
      (isSaidInDegrees(path) ||
        examples.some(({ run }) => Math.abs(Number(run.given[path])) > TURN))
    );
  };

  if (node.kind === "call" && TAKES_AN_ANGLE.includes(node.name)) {
    // The 2 of sin(ωt + 2) is a phase in radians.
    return childrenOf(node).flatMap((angle) =>
      [...termsOf(angle), ...fullTurnsIn(angle)].filter((one) =>
        seemsDegrees(one, one === angle ? 1 : TURN),
      ),
    );
  }
  const alike = alikeIn(node);
  return alike.some((term) => isAnAngle(question, term))
    ? alike.filter((one) => seemsDegrees(one, 1))
    : [];
}

function barePercentages({ units }: Question, node: Node): Node[] {
  const alike = alikeIn(node);
  if (!alike.some((one) => units.get(pathOf(one) ?? "")?.text === "%")) return [];
  // 100 is found as a conversion, and small numbers may well be fractions.
  return alike.filter(
    (one) => one.kind === "number" && !one.unit && one.value >= 3 && one.value !== 100,
  );
}

/** The values that a node adds, compares or chooses between, which must all be in one unit. */
function alikeIn(node: Node): Node[] {
  const isComparison = node.kind === "binary" && /[<>=]/.test(node.operator);
  const isExtreme = node.kind === "call" && ["min", "max"].includes(node.name);
  return isComparison || isExtreme ? childrenOf(node).flatMap(termsOf) : termsOf(node);
}

/** Half an angle is an angle too. */
function isAnAngle(question: Question, term: Node): boolean {
  const [only, another] = factorsOf(term).filter(({ node }) => node.kind !== "number" || node.unit);
  if (!only || another) return false;
  const { node } = only;
  if (node.kind === "call" && node.name === "abs")
    return childrenOf(node)
      .flatMap(termsOf)
      .some((one) => isAnAngle(question, one));
  const step = question.steps.find(({ name, unit }) => name === pathOf(node) && !unit);
  if (step) return termsOf(step.formula.node).some((one) => isAnAngle(question, one));
  return node.kind === "call"
    ? GIVES_AN_ANGLE.includes(node.name)
    : isInDegrees(question, pathOf(node) ?? "");
}

/** A fitted line such as `0.2 + 0.11 * alpha`, whose slope is for each degree. */
function* slopesPerDegree(question: Question, formula: PlacedFormula): Generator<Finding> {
  if (countOfUnit(statedUnit(question, formula)).angle !== 0) return;
  const angleIn = (node: Node): string | undefined =>
    pathsIn(node).find((path) => isInDegrees(question, path));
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

function isInDegrees({ units }: Question, path: string): boolean {
  return DEGREES.test(units.get(path)?.text ?? "");
}
