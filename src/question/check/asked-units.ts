import { GIVES_AN_ANGLE } from "../../formula/functions.js";
import { factorsOf, pathOf, type Node } from "../../formula/syntax.js";
import type { NumberPart, Question } from "../question.js";
import { findingOf, type Finding } from "./finding.js";

const ASKS_AN_ANGLE = /angle|degree|direction|phase|°/i;
const ASKS_A_DIFFERENCE = /\b(?:drop|rise|differen|increase|change|by how much)/i;
const NAMES_A_DIFFERENCE = /^(?:d|[dD]elta_?|Δ)T/;

type Doubt = Pick<Finding, "problem" | "remedy">;

/** Finds a part whose unit would have a student's ordinary way to write the answer marked wrong. */
export function* unitFindings(question: Question): Generator<Finding> {
  for (const part of question.parts.filter((one) => one.type === "number")) {
    const step = question.steps.find(({ name }) => name === pathOf(part.answer.node));
    const { node } = step?.formula ?? part.answer;
    const doubt = /^1?$/.test(part.unit.text) ? missingUnit(part, node) : kelvinDifference(part);
    if (doubt)
      yield findingOf("warning", "unit", {
        ...doubt,
        place: question.yaml.place(part.answer.path),
      });
  }
}

function missingUnit({ ask }: NumberPart, node: Node): Doubt | undefined {
  if (node.kind === "call" && GIVES_AN_ANGLE.includes(node.name) && ASKS_AN_ANGLE.test(ask.source))
    return {
      problem: "this angle has no unit, so its key is in radians",
      remedy: "Give the part `unit: deg`, or `unit: rad`.",
    };
  const isTimes100 = factorsOf(node).some(
    ({ node: one, divides }) => one.kind === "number" && one.value === 100 && !divides,
  );
  if (isTimes100 && /per ?cent|%|efficiency/i.test(ask.source))
    return {
      problem: "this percentage has no unit, so an answer typed with % would be marked wrong",
      remedy: 'Leave out the 100, and give the part `unit: "%"`.',
    };
  return undefined;
}

function kelvinDifference({ ask, answer, unit }: NumberPart): Doubt | undefined {
  const isLevelFree = answer.type.kind === "number" && answer.type.level === 0;
  if (unit.temperature !== "absolute" || unit.offset !== 0 || !isLevelFree) return undefined;
  if (!ASKS_A_DIFFERENCE.test(ask.source) && !NAMES_A_DIFFERENCE.test(answer.text))
    return undefined;
  return {
    problem: `this seems to be a difference, but in ${unit.text} the same number in degrees is marked wrong`,
    remedy: "Write the unit delta_K, or delta_degF.",
  };
}
