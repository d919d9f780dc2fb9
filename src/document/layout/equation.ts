import { stretches, type TypesetMath } from "../math/typeset-math.js";
import { typeset } from "../math/typeset.js";
import type { Item } from "./item.js";
import { BREAK_COST, inset, row, type Column, type LayoutRow } from "./row.js";

/** A formula is shrunk this far to stay on one line. Beyond that it is broken. */
const LEAST_SCALE = 0.88;
const LEADING = 5;
const HANG = 16;

interface Piece {
  readonly item: Item;
  readonly right: number;
  readonly ascent: number;
  readonly descent: number;
}

/** A displayed formula, centred. */
export function display(tex: string, column: Column): LayoutRow[] {
  const pieces = fit(typeset(tex, true), column);
  const shift = (column.x + column.width - Math.max(...pieces.map((piece) => piece.right))) / 2;
  return rowsOf(pieces.map((piece) => [moved(piece, shift)]));
}

/** `symbol = formula = numbers = result`, going on under the first `=` when a line is full. */
export function equalities(symbol: string, sides: readonly string[], column: Column): LayoutRow[] {
  const first = fit(typeset(symbol, true), { ...column, width: column.width / 2 });
  const rest = inset(column, Math.max(...first.map((piece) => piece.right)) - column.x);
  const lines = first.map((piece) => [piece]);
  let followsBroken = false;
  for (const side of sides) {
    fit(typeset(`{}= ${side}`, true), rest).forEach((piece, i, pieces) => {
      const line = lines.at(-1) ?? [];
      const shift = (line.at(-1)?.right ?? rest.x) - rest.x;
      const fits = piece.right + shift <= column.x + column.width + 0.01;
      if (i === 0 && (shift === 0 || (fits && pieces.length === 1 && !followsBroken)))
        line.push(moved(piece, shift));
      else lines.push([piece]);
      followsBroken = pieces.length > 1;
    });
  }
  return rowsOf(lines);
}

/** The lines of a formula: broken before operators, and scaled where that is not enough. */
function fit(math: TypesetMath, column: Column): Piece[] {
  const formula = { speech: math.speech };
  const isOneLine = math.width * column.size * LEAST_SCALE <= column.width;
  const pieces = stretches(
    math,
    "display",
    isOneLine ? Infinity : (column.width - HANG) / column.size,
  );
  const room = column.width - (pieces.length > 1 ? HANG : 0);
  const size = Math.min(column.size, room / Math.max(0, ...pieces.map((piece) => piece.width)));
  return pieces.map(({ ink, x, width }, i) => {
    const left = column.x + (i > 0 ? HANG : 0);
    return {
      item: { kind: "math", ink, size, x: left - x * size, y: 0, tag: column.tag, formula },
      right: left + width * size,
      ascent: Math.max(math.ascent, 0.75) * size,
      descent: Math.max(math.descent, 0.25) * size,
    };
  });
}

function moved(piece: Piece, shift: number): Piece {
  return { ...piece, item: { ...piece.item, x: piece.item.x + shift }, right: piece.right + shift };
}

function rowsOf(lines: readonly Piece[][]): LayoutRow[] {
  return lines.map((pieces) => {
    const ascent = Math.max(...pieces.map((piece) => piece.ascent));
    const descent = Math.max(...pieces.map((piece) => piece.descent));
    const items = pieces.map(({ item }) => ({ ...item, y: ascent }));
    return { ...row(ascent + descent, items, ascent), above: LEADING, breakCost: BREAK_COST.whole };
  });
}
