import { withinEffort } from "../../formula/effort.js";
import type { Question } from "../../question/question.js";

/** Units of work for one marking of a question, which its parts share equally. */
const ALLOWANCES = { rerunning: 100_000_000, searching: 4_000_000 };

/** Returns undefined once the work has used up a part's share, so that marking never hangs. */
export function withinAllowance<T>(
  question: Question,
  task: keyof typeof ALLOWANCES,
  work: () => T,
): T | undefined {
  let refusal: Error | undefined;
  const refuse = (): Error => (refusal = new Error("The allowance of work is used up."));
  try {
    return withinEffort(ALLOWANCES[task] / question.parts.length, work, refuse);
  } catch (error) {
    if (refusal && error === refusal) return undefined;
    throw error;
  }
}
