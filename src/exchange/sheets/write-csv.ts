import { guardFormula } from "./cell-text.js";
import type { Cell } from "./table.js";

/** Without it, Excel reads UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = "\uFEFF";

const PIECE_LENGTH = 30_000;
const NEEDS_CARE = /^[\s'=+\-@]|[",;\t\r\n]/;

/** A whole file, in which no text can run as a formula. */
export function csvText(rows: Iterable<readonly Cell[]>): string {
  return [...csvPieces(rows)].join("");
}

/** The same in pieces, so that a large file need never be whole in memory. */
export function* csvPieces(rows: Iterable<readonly Cell[]>): Generator<string> {
  let piece = BYTE_ORDER_MARK;
  for (const row of rows) {
    piece += csvLine(row);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export function csvLine(row: readonly Cell[]): string {
  return `${row.map(csvCell).join(",")}\n`;
}

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === null ? "" : String(cell);
  if (!NEEDS_CARE.test(cell)) return cell;
  const text = guardFormula(cell);
  // Where the list separator is a semicolon, an unquoted one would start a new, unguarded cell.
  return /[",;\t\r\n]/.test(text) ? quoted(text) : text;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
