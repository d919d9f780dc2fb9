import type { PartStatement } from "../../question/present/statement.js";
import { hanging, prose } from "../layout/blocks.js";
import { figureRows } from "../layout/drawing.js";
import { paragraph } from "../layout/paragraph.js";
import { phrase } from "../layout/phrase.js";
import {
  BREAK_COST,
  inset,
  kept,
  spaced,
  tagged,
  together,
  type Column,
  type LayoutRow,
} from "../layout/row.js";
import { readInline } from "../markdown.js";
import type { Paper, PaperQuestion } from "../paper.js";
import { plain, restyled } from "../prose.js";
import { answerRows, optionRows, requestRows } from "./answer-space.js";
import { markRows } from "./mark.js";
import { SMALL_SIZE } from "./page.js";
import { pointsText, totalText } from "./points.js";
import { solutionRows } from "./solution.js";

export function takesAnswers({ solution, marks }: PaperQuestion, { kind }: Paper): boolean {
  return !solution && !marks && kind !== "catalogue";
}

export function questionRows(
  question: PaperQuestion,
  number: number,
  paper: Paper,
  column: Column,
): LayoutRow[] {
  const { id, note, statement, solution } = question;
  const title = restyled([plain(`Question ${number}.\u2002`), ...readInline(statement.title)], {
    bold: true,
  });
  const heading = { ...tagged(inset(column, 0, 90), "H2"), size: 12.5 };
  const reference = paper.kind === "catalogue" && id ? [plain(id, { code: true })] : [];
  const list = tagged(column, "L");
  const parts = statement.parts.flatMap((part, i) => {
    const rows = hanging(`(${part.id})`, list, (body) =>
      partRows(part, question, number, paper, body),
    );
    // The first part stays with what it asks about, if it can.
    return spaced(10, rows, i === 0 ? BREAK_COST.lead : BREAK_COST.part);
  });
  return [
    ...withPoints(paragraph(title, heading, "left"), totalText([question]), column),
    ...kept(1, paragraph(reference, { ...tagged(column, "P"), size: SMALL_SIZE }, "left")),
    ...(note ? kept(5, paragraph([plain(note, { bold: true })], tagged(column, "P"), "left")) : []),
    ...kept(5, together(prose(statement.text, column))),
    ...spaced(14, figureRows(statement.figure, column), BREAK_COST.whole),
    ...(statement.text.trim() ? parts : kept(8, parts)),
    ...(solution ? spaced(14, solutionRows(solution, column), BREAK_COST.part) : []),
  ];
}

function partRows(
  part: PartStatement,
  question: PaperQuestion,
  number: number,
  paper: Paper,
  column: Column,
): LayoutRow[] {
  const mark = question.marks?.find(({ id }) => id === part.id);
  const ask = prose(part.ask.trim() || "&nbsp;", inset(column, 0, 58));
  const isOpen = takesAnswers(question, paper);
  return [
    ...withPoints(ask, `[${pointsText(part.points)}]`, column),
    ...kept(6, figureRows(part.figure, column)),
    ...kept(4, part.type === "choice" ? optionRows(part.options, column) : []),
    ...(isOpen
      ? answerRows(part, `${number}${part.id}`, paper, column)
      : kept(0, requestRows(part, column))),
    ...kept(4, mark ? markRows(mark, part, column) : []),
  ];
}

/** Sets points at the right of the first row, in room that the rows have left for them. */
function withPoints(rows: LayoutRow[], points: string, column: Column): LayoutRow[] {
  const [first] = rows;
  const words = phrase(points, SMALL_SIZE, { tag: tagged(column, "P").tag, most: 84 });
  first?.items.push(words.at(column.x + column.width - words.width, first.baseline));
  return rows;
}
