import type { Formula } from "../../formula/formula.js";
import type { ExpressionPart } from "../../question/question.js";
import { WRONG_SIGN } from "../diagnose.js";
import { CORRECT, WRONG, type Judgement } from "../judgement.js";
import type { StudentWork } from "../student-work.js";
import { isSameFunction } from "./compare-functions.js";

export function judgeExpression(
  part: ExpressionPart,
  typed: Formula,
  { run }: StudentWork,
): Judgement {
  if (isSameFunction(run, part, typed)) return CORRECT;
  return isSameFunction(run, part, typed, -1) ? { ...WRONG, ...WRONG_SIGN } : WRONG;
}
