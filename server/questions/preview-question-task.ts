import { withNamedImages } from "../../src/course/questions/authoring/files.js";
import type { DecimalMark } from "../../src/quantity/print-number.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { workOut } from "../../src/question/present/work-out.js";
import type { QuestionSource } from "../../src/question/question.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { renderFragment } from "../pages/templates.js";

interface Order {
  readonly source: QuestionSource;
  readonly variant: number;
  readonly decimalMark?: DecimalMark;
}

export interface Preview {
  /** Images that its text does not name are left out. */
  readonly source: QuestionSource;
  readonly title: string;
  readonly html: string;
}

/** The page is typeset here too, since an author's text can make that slow. */
export default function previewQuestion(order: Order): Preview {
  const { decimalMark } = order;
  const source = withNamedImages(order.source);
  const question = loadQuestion(source);
  // The same numbers as `gradeflux show --seed`.
  const variant = drawVariant(question, String(order.variant));
  const html = renderFragment("questions/preview", {
    statement: presentQuestion(question, variant, { decimalMark }),
    solution: workOut(question, variant, { decimalMark }),
  });
  return { source, title: question.title, html };
}
