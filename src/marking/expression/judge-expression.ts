import { numberOrNaN } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { replaceNodes, withTree } from "../../formula/replace-nodes.js";
import { headOf, pathOf, type Node } from "../../formula/syntax.js";
import { nearPoints } from "../../question/draw/comparison-points.js";
import { formulasOf } from "../../question/draw/needs.js";
import { rerun, type Run } from "../../question/draw/run.js";
import type { ExpressionPart } from "../../question/question.js";
import { withinAllowance } from "../carry/allowance.js";
import { WRONG_SIGN } from "../diagnose.js";
import { CARRIED, CORRECT, WRONG, type Judgement } from "../judgement.js";
import type { StudentWork } from "../student-work.js";
import { compareFunctions } from "./compare-functions.js";
import { isEqual } from "./find-uses.js";
import { hasSameTerms } from "./same-terms.js";
import { substanceOf, WrongExpression } from "./wrong-expression.js";

export function judgeExpression(
  part: ExpressionPart,
  typed: Formula,
  work: StudentWork,
): Judgement {
  if (hasSameTerms(part.answer.node, typed.node)) return CORRECT;
  const { run } = work;
  const likeness = compareFunctions(run, part, typed);
  if (likeness === "same") return CORRECT;
  const isCarried = withinAllowance(run.question, "rerunning", () => follows(part, typed, work));
  work.expressions.push(new WrongExpression(run, part, typed));
  if (isCarried) return CARRIED;
  return likeness === "negative" ? { ...WRONG, ...WRONG_SIGN } : WRONG;
}

/** Whether the formula is right for the student's own earlier numbers or expressions. */
function follows(part: ExpressionPart, typed: Formula, work: StudentWork): boolean {
  const { run } = work;
  const isSame = (own: Run, answer = part.answer): boolean =>
    compareFunctions(own, { ...part, answer }, typed) === "same" &&
    substanceOf(run, part, typed) !== "none";
  return (
    work.expressions.some((earlier) => {
      const answer = builtOn(earlier, part, run);
      return answer !== undefined && isSame(run, answer);
    }) || ownNumbers(part, work).some((own) => isSame(own))
  );
}

/** The part's answer with an earlier wrong expression in place of each piece that is the right one. */
function builtOn(
  earlier: WrongExpression,
  part: ExpressionPart,
  run: Run,
): ExpressionPart["answer"] | undefined {
  if (earlier.substance === "none") return undefined;
  const points = nearPoints(run, part).slice(0, 3);
  const isEarlier = (node: Node): boolean =>
    part.answer.types.get(node)?.kind === "number" &&
    points.every((at) => isEqual(numberOrNaN(earlier.part.answer.node, at), numberOrNaN(node, at)));
  // Typing the same formula again shows no work.
  if (isEarlier(part.answer.node)) return undefined;
  let isUsed = false;
  const tree = replaceNodes(part.answer.node, (node) => {
    if (pathOf(node) !== undefined || !isEarlier(node)) return undefined;
    isUsed = true;
    return earlier.typed.node;
  });
  return isUsed ? withTree(part.answer, tree) : undefined;
}

/** The run with the student's own values for the steps that stand as numbers in the answer. */
function ownNumbers(part: ExpressionPart, work: StudentWork): Run[] {
  if (part.numbers.size === 0) return [];
  const { run } = work;
  const departures = work.departures(formulasOf(part)).filter((from) => !work.restsOnAbsurd(from));
  return departures.map((from) => {
    const si = new Map(run.si);
    for (const name of [...part.numbers.keys()].map(headOf)) {
      const formula = withTree(part.answer, { kind: "name", name, start: 0, end: 0 });
      const value = rerun(run, formula, from);
      if (value !== undefined) si.set(name, value);
    }
    return { ...run, si };
  });
}
