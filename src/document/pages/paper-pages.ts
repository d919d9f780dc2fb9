import { blocks } from "../layout/blocks.js";
import type { Item } from "../layout/item.js";
import { paginate } from "../layout/paginate.js";
import { paragraph } from "../layout/paragraph.js";
import {
  BREAK_COST,
  inset,
  row,
  spaced,
  tagged,
  type Column,
  type LayoutRow,
} from "../layout/row.js";
import { readMarkdown } from "../markdown.js";
import type { Paper } from "../paper.js";
import { plain, type Style } from "../prose.js";
import { answerSheetRows } from "./answer-sheet.js";
import { framePages, TEXT_SIZE, TEXT_WIDTH, textHeight } from "./page.js";
import { totalText } from "./points.js";
import { questionRows, takesAnswers } from "./question.js";

/** Lays a paper out. Nothing here knows of the file that it goes into. */
export function paperPages(paper: Paper): Item[][] {
  const tag = { type: "Part" };
  const column = { x: 0, width: TEXT_WIDTH, size: TEXT_SIZE, tag };
  const height = textHeight(paper.size);
  const hasSheet = paper.answerSheet && paper.questions.some((each) => takesAnswers(each, paper));

  const breakCost = paper.kind === "exam" ? BREAK_COST.welcome : BREAK_COST.question;
  const questions = paper.questions.flatMap((question, i) => {
    const rows = questionRows(question, i + 1, paper, tagged(column, "Sect"));
    return spaced(22, rows, i === 0 ? BREAK_COST.whole : breakCost);
  });
  const note = hasSheet ? "Write your final answers on the answer sheet at the end." : "";

  const preamble = [
    ...spaced(12, instructionRows(paper.instructions ?? "", column)),
    ...spaced(6, instructionRows(note, column)),
  ];
  const pages = paginate(
    [row(0, []), ...titleRows(paper, column), ...preamble, ...questions],
    height,
  );

  if (hasSheet) {
    // It is handed in alone, so nothing may be printed on its other side.
    if (pages.length % 2 === 1)
      pages.push(
        ...paginate(
          centred("This page is for your working.", column, 10, { italic: true }),
          height,
        ),
      );
    pages.push(...paginate(answerSheetRows(paper, tagged(column, "Sect")), height));
  }
  return framePages(pages, paper, tag);
}

function titleRows(paper: Paper, column: Column): LayoutRow[] {
  const { questions } = paper;
  const isMarked = questions.some(({ marks }) => marks);
  const count = `${questions.length} ${questions.length === 1 ? "question" : "questions"}`;
  const isSolved = !isMarked && questions.some(({ solution }) => solution);
  const facts = [
    isSolved && "Worked solutions",
    paper.subtitle,
    count,
    !isMarked && totalText(questions),
  ];
  return [
    ...spaced(4, centred(paper.course, column, 12)),
    ...spaced(3, centred(paper.title, column, 19, {}, "H1")),
    ...spaced(3, centred(facts.filter(Boolean).join(" · "), column, 10)),
    ...spaced(
      8,
      centred(isMarked ? `Score: ${totalText(questions, paper.addedPoints)}` : "", column, 12, {
        bold: true,
      }),
    ),
  ];
}

/** A single line is centred, as the title is. */
function instructionRows(markdown: string, page: Column): LayoutRow[] {
  const column = { ...inset(page, 26, 26), size: 10 };
  const content = readMarkdown(markdown);
  const rows = blocks(content, column);
  const [first] = content;
  if (rows.length > 1 || first?.kind !== "paragraph") return rows;
  return paragraph(first.content, tagged(column, "P"), "center");
}

function centred(
  text: string,
  column: Column,
  size: number,
  style?: Style,
  type = "P",
): LayoutRow[] {
  return paragraph([plain(text, style)], { ...tagged(column, type), size }, "center");
}
