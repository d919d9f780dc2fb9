import { TAKES_AN_ANGLE } from "../../formula/functions.js";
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

/** Finds a bare number of degrees, as in `cos(90 - theta)`, which would count as radians. */
export function* degreeFindings(
  question: Question,
  examples: readonly Solved[],
): Generator<Finding> {
  const isInDegrees = (node: Node): boolean =>
    /^(?:deg|°)$/.test(question.units.get(pathOf(node) ?? "")?.text ?? "");
  const isOverATurn = (node: Node): boolean => {
    if (node.kind === "number") return !node.unit && Math.abs(node.value) > TURN;
    const path = pathOf(node) ?? "";
    const isBare = question.givens.some(({ units }) => /^1?$/.test(units.get(path)?.text ?? "?"));
    return isBare && examples.some(({ run }) => Math.abs(Number(run.given[path])) > TURN);
  };

  for (const formula of decidingFormulas(question)) {
    const angles = nodesIn(formula.node).flatMap((node) => {
      if (node.kind === "call" && TAKES_AN_ANGLE.includes(node.name))
        return childrenOf(node).flatMap((angle) => [...termsOf(angle), ...fullTurnsIn(angle)]);
      return termsOf(node).some(isInDegrees) ? termsOf(node) : [];
    });
    const bare = angles.find(isOverATurn);
    if (!bare) continue;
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
}

/** The 360 of `sin(360 * n / 365)`. */
function fullTurnsIn(angle: Node): Node[] {
  return factorsOf(angle)
    .filter(({ node, divides }) => !divides && node.kind === "number" && node.value === 360)
    .map(({ node }) => node);
}
