import type {
  AssignmentSummary,
  AssignmentView,
  QuestionView,
} from "../../src/course/answering/student-view.js";
import { drawFigure } from "../../src/document/figure/draw-figure.js";
import { drawingSvg } from "../../src/document/figure/svg.js";
import { unmarkValues } from "../../src/quantity/print-number.js";
import type { Figure } from "../../src/question/figure/figure.js";

export function summaryJson(summary: AssignmentSummary): object {
  const { opens, due, closes, ends } = summary;
  const onlyForPages = { unanswered: undefined, markedAt: undefined, hasNewReply: undefined };
  return {
    ...summary,
    ...onlyForPages,
    opens: iso(opens),
    due: iso(due),
    closes: iso(closes),
    ends: iso(ends),
  };
}

export function assignmentJson(view: AssignmentView): object {
  const onlyForPages = { revision: undefined, lateAfter: undefined, secondLooks: undefined };
  return { ...summaryJson(view), ...onlyForPages, questions: view.questions.map(questionJson) };
}

function iso(time?: number): string | undefined {
  return time === undefined ? undefined : new Date(time).toISOString();
}

function questionJson({
  number,
  variant,
  grade,
  statement,
  parts,
  solution,
}: QuestionView): object {
  const asked = portable(statement);
  return {
    number,
    variant,
    grade,
    ...asked,
    parts: asked.parts.map(({ points: max, ...part }, index) => ({
      ...part,
      max,
      ...parts[index],
    })),
    solution: solution && portable(solution),
  };
}

/** Leaves out what only our own typesetter understands: figures become SVG, and TeX is plain. */
function portable<T>(value: T): T {
  const text = JSON.stringify(value, (key, item: unknown) => {
    if (typeof item === "string") return unmarkValues(item);
    if (key !== "figure" || !item) return item;
    const drawing = drawFigure(item as Figure);
    return { alt: drawing.alt, svg: drawingSvg(drawing) };
  });
  return JSON.parse(text) as T;
}
