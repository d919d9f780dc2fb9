import { countOfUnit } from "../../formula/angles.js";
import { numberOrNaN } from "../../formula/evaluate.js";
import { GIVES_AN_ANGLE, TAKES_AN_ANGLE } from "../../formula/functions.js";
import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
  termsOf,
  type Node,
} from "../../formula/syntax.js";
import { TURN } from "../../quantity/turns.js";
import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";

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
      return termsOf(node).some(isInDegrees) ? termsOf(node) : [];
    });
    const bare = angles.find(isOverATurn);
    if (!bare) continue;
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
