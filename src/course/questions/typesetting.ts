import { InputError } from "../../errors/input-error.js";
import { typesettingFindings } from "../../question/check/typesetting.js";
import { drawVariant } from "../../question/draw/draw.js";
import { runOf } from "../../question/draw/run.js";
import type { Question } from "../../question/question.js";
import { bankQuestion } from "./bank.js";

const VARIANTS = 20;

/** Refuses a question whose TeX or figures do not typeset, before any student can meet it. */
export async function requireTypesetting(question: Question): Promise<void> {
  // The typesetter is slow to load, and the bank's questions have passed already.
  if (bankQuestion(question.id)?.text === question.source.text) return;
  const [{ typeset }, { drawFigure }] = await Promise.all([
    import("../../document/math/typeset.js"),
    import("../../document/figure/draw-figure.js"),
  ]);
  const examples = Array.from({ length: VARIANTS }, (_, seed) =>
    drawVariant(question, String(seed)),
  ).map((variant) => ({ variant, run: runOf(question, variant) }));
  const [fault] = typesettingFindings(question, examples, { typeset, drawFigure }).filter(
    ({ severity }) => severity === "error",
  );
  if (!fault) return;
  const { problem, remedy, file, line, column, excerpt } = fault;
  throw new InputError(problem, remedy, { file, line, column, excerpt });
}
