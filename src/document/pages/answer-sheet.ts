import type { PartStatement } from "../../question/present/statement.js";
import { group, rule, type Item } from "../layout/item.js";
import { paragraph } from "../layout/paragraph.js";
import { phrase } from "../layout/phrase.js";
import { row, spaced, tagged, type Column, type LayoutRow } from "../layout/row.js";
import type { Paper } from "../paper.js";
import { plain } from "../prose.js";
import { answerBox, BOX_HEIGHT, UNIT_WIDTH } from "./answer-space.js";
import { SMALL_SIZE } from "./page.js";

// Each question has a block of six places, used or not. Students who were dealt different
// questions thus still have 3b in the same place.
const ACROSS = 2;
const DOWN = 3;
const PITCH = BOX_HEIGHT + 7;
const LABEL_WIDTH = 28;

export function answerSheetRows(paper: Paper, column: Column): LayoutRow[] {
  const blocks = paper.questions.flatMap(({ statement: { parts } }, i) =>
    Array.from({ length: Math.ceil(parts.length / (ACROSS * DOWN)) }, (_, block) => {
      const start = block * ACROSS * DOWN;
      return blockRow(parts.slice(start, start + ACROSS * DOWN), i + 1, column);
    }),
  );
  return [
    ...paragraph([plain("Answer sheet")], { ...tagged(column, "H2"), size: 16 }, "center"),
    ...spaced(10, blocks),
  ];
}

function blockRow(parts: readonly PartStatement[], number: number, column: Column): LayoutRow {
  const width = column.width / ACROSS;
  const places = parts.map((part, i) => {
    const items = place(part, `${number}${part.id}`, { ...tagged(column, "P"), width });
    return group(items, (i % ACROSS) * width, 12 + Math.floor(i / ACROSS) * PITCH);
  });
  return row(DOWN * PITCH + 17, [rule(0, 0, column.width, 0.3, 0.4), ...places]);
}

function place(part: PartStatement, label: string, column: Column): Item[] {
  const { tag, size, width } = column;
  const name = phrase(`${label} `, size, { bold: true, tag, most: LABEL_WIDTH - 4 }).at(0, 15.5);
  if (part.type === "written") {
    const note = phrase("Answer under the question.", SMALL_SIZE, { italic: true, tag });
    return [name, note.at(LABEL_WIDTH, 15.5)];
  }
  const right = part.type === "expression" ? 8 : UNIT_WIDTH + 4;
  return [name, ...answerBox(part, LABEL_WIDTH, width - LABEL_WIDTH - right, column)];
}
