import { unlessTooLong } from "../../formula/effort.js";
import type { Question } from "../../question/question.js";

/** Units of work for one marking of a question, which its parts share equally. */
const ALLOWANCES = { rerunning: 100_000_000, searching: 4_000_000 };

/** Returns undefined once the work has used up a part's share, so that marking never hangs. */
export function withinAllowance<T>(
  question: Question,
  task: keyof typeof ALLOWANCES,
  work: () => T,
): T | undefined {
  return unlessTooLong(ALLOWANCES[task] / question.parts.length, work);
}
