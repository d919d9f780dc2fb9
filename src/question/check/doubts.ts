import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";
import { celsiusFindings } from "./celsius.js";
import type { Finding } from "./finding.js";
import { misprints } from "./misprints.js";
import { negativeRemainders, roundingFindings } from "./rounding.js";
import { turnFindings } from "./turns.js";

/** Where a formula or a text may mean something other than its author thinks. */
export function doubts(question: Question, examples: readonly Solved[]): Finding[] {
  return [
    ...turnFindings(question),
    ...celsiusFindings(question, examples),
    ...roundingFindings(question, examples),
    ...negativeRemainders(question, examples),
    ...misprints(question, examples),
  ];
}
