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
