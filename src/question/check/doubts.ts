import type { Solved } from "../draw/solve.js";
import type { Question } from "../question.js";
import { unitFindings } from "./asked-units.js";
import { celsiusFindings, offsetFindings, riseFindings } from "./celsius.js";
import { celsiusFormFindings } from "./celsius-forms.js";
import { conversionFindings } from "./conversions.js";
import { degreeFindings } from "./degrees.js";
import type { Finding } from "./finding.js";
import { misprints } from "./misprints.js";
import { negativeRemainders, roundingFindings } from "./rounding.js";
import { contradictions } from "./stated-values.js";
import { turnFindings } from "./turns.js";

/** Where a formula or a text may mean something other than its author thinks. */
export function doubts(question: Question, examples: readonly Solved[]): Finding[] {
  const turns = turnFindings(question);
  const products = [...celsiusFindings(question, examples)];
  return [
    ...turns,
    // `N / 60` is a doubt about turns, with a remedy of its own.
    ...[...conversionFindings(question, examples)].filter(
      ({ line }) => !turns.some((one) => one.line === line),
    ),
    ...degreeFindings(question, examples),
    ...offsetFindings(question, examples),
    ...riseFindings(question),
    ...unitFindings(question),
    ...products,
    ...[...celsiusFormFindings(question, examples)].filter(
      ({ line }) => !products.some((one) => one.line === line),
    ),
    ...roundingFindings(question, examples),
    ...negativeRemainders(question, examples),
    ...misprints(question, examples),
    ...contradictions(question),
  ];
}
