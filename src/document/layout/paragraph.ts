import type { Inline } from "../prose.js";
import { shape } from "../text/shape.js";
import { atomsOf, type Atom, type Measure } from "./atoms.js";
import { breakLines, SPACE, type Line } from "./break-lines.js";
import type { Item } from "./item.js";
import { inPrintedOrder } from "./printed-order.js";
import { BREAK_COST, row, type Column, type LayoutRow } from "./row.js";

export type Align = "justify" | "left" | "center" | "right";

/** In em: the room above and below the baseline of a line of plain text. */
const STRUT = { ascent: 0.92, descent: 0.36 };
/** In em. A line that would need wider spaces is left ragged. */
const WIDEST_SPACE = 0.8;
const OFFSET = { justify: 0, left: 0, center: 0.5, right: 1 };

/** Many paragraphs are the same on every paper. One that comes a second time keeps its lines. */
const settings = new WeakMap<readonly Inline[], { key: string; lines?: readonly LayoutRow[] }>();

export function paragraph(
  content: readonly Inline[],
  column: Column,
  align: Align = "justify",
): LayoutRow[] {
  if (content.length === 0) return [];
  const { x, width, size, tag } = column;
  const key = `${width} ${size} ${align}`;
  const known = settings.get(content);
  const lines =
    (known?.key === key && known.lines) ||
    inPrintedOrder(breakLines(atomsOf(content, column), width, size)).map((line) =>
      setLine(line, column, align),
    );
  settings.set(content, { key, lines: known && lines });

  return lines.map(({ height, items, baseline }, i) => {
    const set = row(height, [{ kind: "group", items, x, y: 0, tag }], baseline);
    // No first or last line is left alone on a page.
    if (i > 0)
      set.breakCost = i === 1 || i === lines.length - 1 ? BREAK_COST.kept : BREAK_COST.line;
    return set;
  });
}

/** The width of some content on one line, and that of its widest word. */
export function extent(content: readonly Inline[], size: number): { least: number; most: number } {
  const atoms = atomsOf(content, { width: Infinity, size });
  const most = place(atoms, 0, 0, SPACE.natural * size).width;
  return { least: Math.max(0, ...atoms.map((atom) => atom.width)), most };
}

function setLine({ atoms, width, spaces, last }: Line, measure: Measure, align: Align): LayoutRow {
  const { size } = measure;
  const slack = measure.width - width;
  const filling = SPACE.natural * size + slack / Math.max(spaces, 1);
  const fills = slack < 0 || (align === "justify" && !last && filling <= WIDEST_SPACE * size);
  const ascent = Math.max(STRUT.ascent * size, ...atoms.map((atom) => atom.ascent + 1));
  const descent = Math.max(STRUT.descent * size, ...atoms.map((atom) => atom.descent + 1));
  const x = fills ? 0 : slack * OFFSET[align];
  const { items } = place(atoms, x, ascent, fills ? filling : SPACE.natural * size);
  return row(ascent + descent, items, ascent);
}

function place(
  atoms: readonly Atom[],
  left: number,
  y: number,
  gap: number,
): { items: Item[]; width: number } {
  const items: Item[] = [];
  let x = left;
  let end = left;
  for (const { content, size, width, space } of atoms) {
    if ("runs" in content) items.push({ kind: "text", runs: content.runs, size, x, y });
    else
      items.push({
        kind: "math",
        ink: content.ink,
        size,
        x: x - content.x,
        y,
        formula: content.formula,
      });
    end = x + width;
    // A real space lets a screen reader tell the words apart.
    if (space) items.push({ kind: "text", runs: shape(" ", space), size, x: end, y });
    x = end + (space ? gap : 0);
  }
  return { items, width: end - left };
}
