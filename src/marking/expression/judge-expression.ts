import type { Formula } from "../../formula/formula.js";
import type { ExpressionPart } from "../../question/question.js";
import { WRONG_SIGN } from "../diagnose.js";
import { CORRECT, WRONG, type Judgement } from "../judgement.js";
import type { StudentWork } from "../student-work.js";
import { compareFunctions } from "./compare-functions.js";

export function judgeExpression(
  part: ExpressionPart,
  typed: Formula,
  { run }: StudentWork,
): Judgement {
  const likeness = compareFunctions(run, part, typed);
  if (likeness === "same") return CORRECT;
  return likeness === "negative" ? { ...WRONG, ...WRONG_SIGN } : WRONG;
}
