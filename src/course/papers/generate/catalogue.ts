import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Paper, PaperSize } from "../../../document/paper.js";
import { renderPdf } from "../../../document/pdf/render.js";
import { InputError } from "../../../errors/input-error.js";
import type { DecimalMark } from "../../../quantity/print-number.js";
import { drawVariant } from "../../../question/draw/draw.js";
import { presentQuestion } from "../../../question/present/present.js";
import { workOut } from "../../../question/present/work-out.js";
import type { Question } from "../../../question/question.js";
import { loadQuestion } from "../../../question/read/load.js";
import { listBank } from "../../questions/bank.js";
import { findQuestion } from "../../questions/question-files.js";
import { writeWhole } from "./staged-folder.js";

export interface CatalogueOptions {
  readonly topic?: string;
  readonly paperSize?: PaperSize;
  readonly decimalMark?: DecimalMark;
}

/** Writes catalogue.pdf: one variant of each question in the bank, with its solution. */
export async function writeCatalogue(
  out: string,
  { topic, paperSize = "A4", decimalMark }: CatalogueOptions,
): Promise<{ questions: number; notices: string[] }> {
  const questions = bankQuestions(topic).map((question) => {
    const variant = drawVariant(question, "catalogue");
    const statement = presentQuestion(question, variant, { decimalMark });
    return { id: question.id, statement, solution: workOut(question, variant, { decimalMark }) };
  });
  const title = topic ? `Question bank: ${topic}` : "Question bank";
  const paper: Paper = {
    course: "Gradeflux",
    title,
    kind: "catalogue",
    size: paperSize,
    questions,
  };
  const notices: string[] = [];
  const pdf = await renderPdf(paper, { onWarning: (warning) => notices.push(warning) });
  await writeWhole(out, (folder) => writeFile(join(folder, "catalogue.pdf"), pdf));
  return { questions: questions.length, notices };
}

function bankQuestions(topic: string | undefined): Question[] {
  const entries = listBank(topic);
  if (entries.length > 0) return entries.map(({ id }) => loadQuestion(findQuestion(id)));
  throw new InputError(
    `no question has the topic "${topic}"`,
    "`gradeflux list --topics` shows the topics.",
  );
}
