import { group, type Item, type Tag } from "./item.js";

/** A strip across the page that is never split: a line, a figure, an answer box. */
export interface LayoutRow {
  readonly height: number;
  /** From the top, for a label that stands beside the row. */
  readonly baseline: number;
  readonly items: Item[];
  /** Space that is dropped at the top of a page. */
  above: number;
  /** What it costs to start a page with this row. */
  breakCost: number;
  /** Room to work, which takes a share of what is left of its page. */
  readonly grows?: boolean;
}

/** Where rows are set, in what size of type, and under which tag. */
export interface Column {
  readonly x: number;
  readonly width: number;
  readonly size: number;
  readonly tag?: Tag;
}

/** Weighed against the square of the share of the page that a break leaves empty. */
export const BREAK_COST = {
  /** Before an exam question, so that nobody turns back a page for its data. */
  welcome: -0.4,
  question: 0,
  part: 0.07,
  block: 0.1,
  line: 0.2,
  lead: 0.25,
  whole: 1,
  kept: 10,
};

export function row(height: number, items: Item[], baseline = height): LayoutRow {
  return { height, baseline, items, above: 0, breakCost: BREAK_COST.block };
}

/** Sets the space above some rows, and what a page break before them costs. */
export function spaced(above: number, rows: LayoutRow[], breakCost?: number): LayoutRow[] {
  const [first] = rows;
  if (!first) return rows;
  first.above = above;
  first.breakCost = breakCost ?? first.breakCost;
  return rows;
}

/** Keeps rows on the page of the one before them. */
export function kept(above: number, rows: LayoutRow[]): LayoutRow[] {
  return spaced(above, rows, BREAK_COST.kept);
}

/** Discourages any page break among some rows. */
export function together(rows: LayoutRow[]): LayoutRow[] {
  for (const each of rows) each.breakCost = Math.max(each.breakCost, BREAK_COST.whole);
  return rows;
}

export function inset({ x, width, size, tag }: Column, left: number, right = 0): Column {
  return { x: x + left, width: width - left - right, size, tag };
}

export function tagged({ x, width, size, tag }: Column, type: string): Column {
  return { x, width, size, tag: { type, parent: tag } };
}

/** Joins rows into one. */
export function stack(rows: readonly LayoutRow[]): LayoutRow {
  let y = 0;
  const items = rows.map(({ items, above, height }, i) => {
    const top = i === 0 ? 0 : y + above;
    y = top + height;
    return group(items, 0, top);
  });
  return row(y, items, rows[0]?.baseline);
}
