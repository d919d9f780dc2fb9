import { group, type Item } from "./item.js";
import { row, stack, type LayoutRow } from "./row.js";

/** The most that one room to work may grow by, in points. */
const MOST_GROWTH = 170;

/** Shares rows out among pages of a height. */
export function paginate(all: readonly LayoutRow[], height: number): Item[][] {
  const rows = all.map((each) => fitted(each, height));
  const pages: Item[][] = [];
  for (let start = 0; start < rows.length;) {
    const { end, left } = bestBreak(rows, start, height);
    pages.push(stack(grown(rows.slice(start, end), left)).items);
    start = end;
  }
  return pages;
}

function bestBreak(
  rows: readonly LayoutRow[],
  start: number,
  height: number,
): { end: number; left: number } {
  let best = { end: start + 1, left: 0, cost: Infinity };
  let left = height;
  for (const [i, next] of rows.slice(start).entries()) {
    const cost = (left / height) ** 2 + next.breakCost;
    if (i > 0 && cost <= best.cost) best = { end: start + i, left, cost };
    left -= next.height + (i > 0 ? next.above : 0);
    if (left < 0) return best;
  }
  return { end: rows.length, left };
}

function grown(rows: readonly LayoutRow[], left: number): LayoutRow[] {
  const share = Math.min(MOST_GROWTH, left / rows.filter((each) => each.grows).length);
  return rows.map((each) => (each.grows ? { ...each, height: each.height + share } : each));
}

function fitted(tall: LayoutRow, height: number): LayoutRow {
  if (tall.height <= height) return tall;
  return row(height, [group(tall.items, 0, 0, height / tall.height)]);
}
