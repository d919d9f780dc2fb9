import { numberOrNaN } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { comparisonPoints } from "../../question/draw/comparison-points.js";
import type { ExpressionPart } from "../../question/question.js";
import { WRONG_SIGN } from "../diagnose.js";
import { CORRECT, WRONG, type Judgement } from "../judgement.js";
import { StudentWork } from "../student-work.js";

export function judgeExpression(
  part: ExpressionPart,
  typed: Formula,
  { run }: StudentWork,
): Judgement {
  const points = comparisonPoints(run, part).map(({ at, value, slack }) => ({
    value,
    slack,
    got: numberOrNaN(typed.node, at),
  }));
  const agrees = (sign: number): boolean =>
    points.every(({ value, slack, got }) => Math.abs(sign * got - value) <= slack);
  if (agrees(1)) return CORRECT;
  return agrees(-1) ? { ...WRONG, ...WRONG_SIGN } : WRONG;
}
