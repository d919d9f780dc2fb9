import type { Method } from "../question/question.js";
import type { Verdict } from "./marks.js";

export interface Judgement {
  readonly verdict: Verdict;
  /** The share of the part's points. */
  readonly credit: number;
  readonly feedback: string;
  readonly diagnosis?: string;
  /** The listed way that the student took. */
  readonly method?: Method;
  /** The listed mistake fits the answer tightly, and not merely within the tolerance. */
  readonly isExact?: boolean;
  /** An inferred slip leads to this wrong answer, though it shows too little work to be carried. */
  readonly fitsSlip?: boolean;
}

export const CORRECT: Judgement = { verdict: "correct", credit: 1, feedback: "Correct." };

export const CARRIED: Judgement = {
  verdict: "carried",
  credit: 1,
  feedback: "This follows from your earlier answers.",
};

export const WRONG: Judgement = {
  verdict: "wrong",
  credit: 0,
  feedback: "This is not right. Check your working.",
};

export const SAME_SLIP: Judgement = {
  ...CARRIED,
  feedback: "This follows from the same slip as an earlier answer.",
};

export const NOT_CARRIED: Judgement = {
  ...WRONG,
  feedback:
    "This follows from an earlier wrong answer, but with that number it cannot show this part's own work.",
};
