import type { ProseTable } from "../prose.js";
import { group, rule } from "./item.js";
import { extent, paragraph } from "./paragraph.js";
import { BREAK_COST, row, stack, tagged, type Column, type LayoutRow } from "./row.js";

/** In em, on each side of a cell. */
const PADDING = 0.6;
const RULE_GAP = 3;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Centred, with rules above, under the heading and below, and none between columns. */
export function table(source: ProseTable, outer: Column): LayoutRow[] {
  const { widths, size } = columnWidths(source, outer);
  const padding = PADDING * size;
  const width = sum(widths) + 2 * padding * widths.length;
  const left = outer.x + (outer.width - width) / 2;
  const column = tagged({ ...outer, size }, "Table");

  return source.rows.map((cells, i) => {
    const line = tagged(column, "TR");
    const set = cells.map((content, j) => {
      const x = left + sum(widths.slice(0, j)) + (2 * j + 1) * padding;
      const cell = tagged({ ...line, x, width: (widths[j] ?? 0) + 0.01 }, i === 0 ? "TH" : "TD");
      const rows = paragraph(content, cell, source.align[j]);
      // An empty cell still holds its place for a screen reader.
      return rows.length > 0
        ? stack(rows)
        : row(0, [{ kind: "text", runs: [], size, x, y: 0, tag: cell.tag }]);
    });
    const isLast = i === source.rows.length - 1;
    const baseline = (i < 2 ? RULE_GAP : 1) + Math.max(...set.map((cell) => cell.baseline));
    const below = Math.max(...set.map((cell) => cell.height - cell.baseline));
    const height = baseline + below + (i === 0 || isLast ? RULE_GAP - 1 : 0);
    const items = set.map((cell) => group(cell.items, 0, baseline - cell.baseline));
    if (i === 0) items.push(rule(left, 0, width, 0.8));
    if (i === 0 || isLast) items.push(rule(left, height, width, isLast ? 0.8 : 0.4));
    return {
      ...row(height, items, baseline),
      breakCost: i === 1 ? BREAK_COST.kept : BREAK_COST.whole,
    };
  });
}

/** Cells wrap when the table is too wide, and the type shrinks when even their words do not fit. */
function columnWidths(
  { rows, align }: ProseTable,
  column: Column,
): { widths: number[]; size: number } {
  const extents = align.map((_, j) => rows.map((cells) => extent(cells[j] ?? [], 1)));
  const least = extents.map((cells) => Math.max(...cells.map((cell) => cell.least)));
  const most = extents.map((cells) => Math.max(...cells.map((cell) => cell.most)));
  const padding = 2 * PADDING * align.length;
  const size = Math.min(column.size, column.width / (sum(least) + padding));
  const spare = column.width / size - padding - sum(least);
  const share = Math.min(1, Math.max(0, spare) / (sum(most) - sum(least) || 1));
  return {
    size,
    widths: least.map((width, j) => size * (width + share * ((most[j] ?? 0) - width))),
  };
}
