import { rerun, type Departure } from "../question/draw/run.js";
import type { ChoicePart } from "../question/question.js";
import { withinAllowance } from "./carry/allowance.js";
import { inferredSlips } from "./carry/infer-slip.js";
import { choiceShowsWork } from "./carry/new-givens.js";
import { fromExpressions } from "./expression/carry-expression.js";
import { CARRIED, CORRECT, NOT_CARRIED, SAME_SLIP, WRONG, type Judgement } from "./judgement.js";
import { spoken } from "./spoken.js";
import type { StudentWork } from "./student-work.js";

export function judgeChoice(
  part: ChoicePart,
  key: string,
  chosen: string,
  work: StudentWork,
): Judgement {
  if (chosen === key) return CORRECT;
  const option = part.options.find(({ id }) => id === chosen);
  const right = part.options.find(({ id }) => id === key);
  if (!option || !right) return WRONG;
  const { run } = work;
  let lacksWork = false;
  const follows = (departures: Iterable<Departure>, condition = option.right): boolean => {
    for (const from of departures) {
      if (!rerun(run, condition, from)) continue;
      if (choiceShowsWork(work, from, condition, right.right)) return true;
      lacksWork = true;
    }
    return false;
  };
  const isCarried = (): boolean =>
    follows(work.departures([option.right])) ||
    [...fromExpressions(work, option.right)].some(({ formula, from }) => follows([from], formula));
  if (withinAllowance(run.question, "rerunning", isCarried)) return CARRIED;
  if (
    withinAllowance(run.question, "searching", () =>
      follows(inferredSlips(work, part, option.right)),
    )
  )
    return SAME_SLIP;
  if (lacksWork) return { ...NOT_CARRIED, diagnosis: optionDiagnosis(chosen) };
  const feedback =
    option.say && option.right.uses.length === 0
      ? spoken(option.say, work)
      : "This is not the right option.";
  return { ...WRONG, feedback, diagnosis: optionDiagnosis(chosen) };
}

/** The diagnosis of having chosen this wrong option. */
export function optionDiagnosis(id: string): string {
  return `option ${id}`;
}
