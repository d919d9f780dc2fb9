import { drawFigure } from "../../document/figure/draw-figure.js";
import { typeset } from "../../document/math/typeset.js";
import { InputError } from "../../errors/input-error.js";
import { markAnswers } from "../../marking/mark.js";
import { checkQuestion } from "../../question/check/check.js";
import { findingOf, type Report } from "../../question/check/finding.js";
import type { QuestionSource } from "../../question/question.js";
import { loadQuestion } from "../../question/read/load.js";

export const CHECKED_VARIANTS = 1000;

/** A question that does not even load gives a report too, with that as its one finding. */
export function checkSource(source: QuestionSource, variants = CHECKED_VARIANTS): Report {
  try {
    const question = loadQuestion(source);
    return checkQuestion(question, variants, {
      typeset,
      drawFigure,
      mark: (variant, typed) => markAnswers(question, variant, typed, { decimalMark: "." }),
    });
  } catch (error) {
    return failedReport(source, error);
  }
}

export function failedReport(
  { id, file }: Pick<QuestionSource, "id" | "file">,
  error: unknown,
): Report {
  if (!(error instanceof InputError)) throw error;
  const finding = findingOf("error", "invalid", error);
  return { id, file, findings: [{ ...finding, file: finding.file || file }], parts: [] };
}
