import type { Solution, WorkedPart, WorkedStep } from "../../question/present/statement.js";
import type { Markdown } from "../../question/template.js";
import { blocks, hanging, prose } from "../layout/blocks.js";
import { figureRows } from "../layout/drawing.js";
import { display, equalities } from "../layout/equation.js";
import { box, group } from "../layout/item.js";
import { extent, paragraph } from "../layout/paragraph.js";
import {
  BREAK_COST,
  inset,
  kept,
  row,
  spaced,
  stack,
  tagged,
  type Column,
  type LayoutRow,
} from "../layout/row.js";
import { readMarkdown } from "../markdown.js";
import { typeset } from "../math/typeset.js";
import { plain, type Inline } from "../prose.js";
import { rubricLines } from "./points.js";

const STEP_INDENT = 16;
const FRAME = { x: 7, y: 4 };
/** A page may end between any two steps. */
const STEP_BREAK = BREAK_COST.block;

export function solutionRows(solution: Solution, column: Column): LayoutRow[] {
  const list = tagged(column, "L");
  const parts = solution.parts.flatMap((part) =>
    spaced(
      12,
      hanging(`(${part.id})`, list, (body) => partRows(part, body)),
      BREAK_COST.part,
    ),
  );
  return [
    ...paragraph([plain("Solution", { bold: true })], tagged(column, "H3"), "left"),
    ...kept(5, parts),
    ...spaced(14, figureRows(solution.figure, column), BREAK_COST.line),
  ];
}

function partRows(part: WorkedPart, column: Column): LayoutRow[] {
  return [
    ...part.steps.flatMap((step) => spaced(7, stepRows(step, column), STEP_BREAK)),
    ...spaced(6, prose(part.say, column)),
    ...kept(8, answerRows(part.answer, column)),
    ...spaced(7, listRows("Rubric", rubricLines(part.rubric), { ...column, size: 10 })),
    ...spaced(7, listRows("Common mistakes", part.mistakes, { ...column, size: 10 })),
  ];
}

function stepRows({ say, relations, symbol, equals }: WorkedStep, column: Column): LayoutRow[] {
  return [
    ...prose(say, column),
    ...relations.flatMap(({ title, tex, inputs }) => [
      ...kept(4, relationRows(title, tex, column)),
      ...kept(4, prose(inputs, column)),
    ]),
    ...kept(5, equalities(symbol, equals, inset(column, STEP_INDENT))),
  ];
}

/** The equation follows its title on one line where it can. */
function relationRows(title: string, tex: string, column: Column): LayoutRow[] {
  const name = [plain(`${title}:`, { italic: true })];
  const rows = paragraph(name, tagged(column, "P"), "left");
  const rest = inset(column, extent(name, column.size).most + 10);
  const width = typeset(tex, true).width * column.size;
  if (width > rest.width) return [...rows, ...kept(4, display(tex, column))];

  const both = [stack(rows), stack(display(tex, { ...rest, width: width + 0.01 }))];
  const baseline = Math.max(...both.map((each) => each.baseline));
  const below = Math.max(...both.map((each) => each.height - each.baseline));
  const items = both.map((each) => group(each.items, 0, baseline - each.baseline));
  return [row(baseline + below, items, baseline)];
}

/** An answer of one paragraph is framed. A longer one only has a heading. */
function answerRows(answer: Markdown, column: Column): LayoutRow[] {
  const content = readMarkdown(answer);
  const [first] = content;
  if (!first) return [];
  const label = plain("Answer: ", { bold: true });
  if (content.length > 1 || first.kind !== "paragraph") {
    return [...paragraph([label], tagged(column, "P")), ...kept(3, blocks(content, column))];
  }
  const line: Inline[] = [label, ...first.content];
  const inner = tagged(inset(column, FRAME.x, FRAME.x), "P");
  const text = stack(paragraph(line, inner, "left"));
  const width = Math.min(inner.width, extent(line, column.size).most) + 2 * FRAME.x;
  const height = text.height + 2 * FRAME.y;
  const items = [group(text.items, 0, FRAME.y), box(column.x, 0, width, height, 0.5)];
  return [row(height, items, text.baseline + FRAME.y)];
}

function listRows(title: string, lines: readonly Markdown[], column: Column): LayoutRow[] {
  if (lines.length === 0) return [];
  const list = tagged(column, "L");
  const items = lines.flatMap((line) =>
    spaced(
      1,
      hanging("•", list, (body) => prose(line, body)),
    ),
  );
  return [...paragraph([plain(title, { italic: true })], tagged(column, "P")), ...kept(1, items)];
}
