import type { PartStatement } from "../../question/present/statement.js";
import type { Markdown } from "../../question/template.js";
import { hanging, prose } from "../layout/blocks.js";
import { box, rule, type Item } from "../layout/item.js";
import { paragraph } from "../layout/paragraph.js";
import { phrase } from "../layout/phrase.js";
import {
  BREAK_COST,
  kept,
  row,
  spaced,
  tagged,
  type Column,
  type LayoutRow,
} from "../layout/row.js";
import type { Paper } from "../paper.js";
import { plain, type Inline } from "../prose.js";
import { SMALL_SIZE, TEXT_SIZE } from "./page.js";

export const BOX_HEIGHT = 24;
/** Kept to the right of every box, so that the boxes line up. */
export const UNIT_WIDTH = 62;
const BOX_WIDTH = { number: 124, choice: 40, expression: 280 };
const LINE_PITCH = 22;

export function optionRows(
  options: readonly { id: string; text: Markdown }[],
  column: Column,
): LayoutRow[] {
  const list = tagged(column, "L");
  return options.flatMap(({ id, text }) =>
    spaced(
      2,
      hanging(`${id}.`, list, (body) => prose(text, body)),
      BREAK_COST.whole,
    ),
  );
}

/** In small type: the unit and the tolerance, or the symbols to use. */
export function requestRows(part: PartStatement, column: Column): LayoutRow[] {
  return paragraph(request(part), { ...tagged(column, "P"), size: SMALL_SIZE }, "left");
}

/** What follows a part's words on a paper that is still to be answered. */
export function answerRows(
  part: PartStatement,
  label: string,
  paper: Paper,
  column: Column,
): LayoutRow[] {
  const isExam = paper.kind === "exam";
  if (part.type === "written")
    return writingLines(Math.min(12, (isExam ? 4 : 2) + Math.ceil(part.points)), column);

  const height = Math.min(150, 50 + 20 * part.points);
  const room = kept(
    0,
    isExam && part.type !== "choice" ? [{ ...row(height, []), grows: true }] : [],
  );
  if (paper.answerSheet) return [...kept(1, requestRows(part, column)), ...room];

  const width = BOX_WIDTH[part.type];
  const left = column.x + column.width - UNIT_WIDTH - width;
  const tag = tagged(column, "P").tag;
  const name = phrase(`${label} `, SMALL_SIZE, { bold: true, tag, most: 60 });
  const items = [
    name.at(left - name.width - 6, 15.5),
    ...answerBox(part, left, width, { ...column, tag }),
  ];
  if (part.type === "number") {
    const most = left - name.width - 18 - column.x;
    const tolerance = phrase(`${part.tolerance} `, SMALL_SIZE, { italic: true, tag, most });
    items.unshift(tolerance.at(left - name.width - 16 - tolerance.width, 15.5));
  }
  const symbols = part.type === "expression" ? requestRows(part, column) : [];
  return [...kept(1, symbols), ...room, ...kept(5, [row(BOX_HEIGHT, items)])];
}

/** A box at the top of a row, with the part's unit beside it. */
export function answerBox(part: PartStatement, x: number, width: number, { tag }: Column): Item[] {
  const unit = phrase(part.type === "number" ? part.unit : "", TEXT_SIZE, {
    tag,
    most: UNIT_WIDTH - 6,
  });
  return [box(x, 0, width, BOX_HEIGHT), unit.at(x + width + 6, 15.5)];
}

function writingLines(count: number, { x, width }: Column): LayoutRow[] {
  return Array.from({ length: count }, () =>
    row(LINE_PITCH, [rule(x, LINE_PITCH, width, 0.3, 0.4)]),
  ).flatMap((line) => kept(0, [line]));
}

function request(part: PartStatement): Inline[] {
  const words = (text: string): Inline => plain(text, { italic: true });
  if (part.type === "number") {
    const unit = part.unit ? [words(" in "), plain(part.unit), words(",")] : [];
    return [words("Answer"), ...unit, words(` ${part.tolerance}.`)];
  }
  if (part.type !== "expression" || part.symbols.length === 0) return [];
  const symbols = part.symbols.flatMap(({ tex }, i, all): Inline[] => [
    { kind: "math", tex, display: false },
    words(i === all.length - 1 ? "." : i === all.length - 2 ? " and " : ", "),
  ]);
  return [words("Answer in terms of "), ...symbols];
}
