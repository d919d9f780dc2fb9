import type { Table } from "../table.js";

/** What some languages put between thousands, besides a point or a comma. */
const GROUPING = /[\s'’٬]/g;
const WITH_POINT = /^\d[\d,]*\.\d\d?$/;
const WITH_COMMA = /^\d[\d.]*,\d\d?$/;

/** Whether a download writes 8,5 rather than 8.5. */
export function hasDecimalCommas({ rows, layout }: Table): boolean {
  const shows = (pattern: RegExp): boolean =>
    rows.some(({ cells, numeric }) =>
      cells.some((cell, at) => !numeric?.has(at) && pattern.test(cell.replace(GROUPING, ""))),
    );
  if (shows(WITH_POINT)) return false;
  return shows(WITH_COMMA) || (layout.type === "text" && layout.delimiter === ";");
}

/** Points as an LMS writes them in its user's language: 1,000.00, 1.000,00 or 1 000,00. Else NaN. */
export function readPoints(written: string, decimalComma: boolean): number {
  const text = written.replace(GROUPING, "").replace("٫", ".");
  const mark = decimalMarkIn(text, decimalComma);
  const [whole = "", fraction = "0", ...more] = text.split(mark);
  const isNumber = /^-?(\d+|\d{1,3}([.,]\d{2,3})*[.,]\d{3})$/.test(whole) && more.length === 0;
  return isNumber ? Number(`${whole.replace(/[.,]/g, "")}.${fraction}`) : NaN;
}

function decimalMarkIn(text: string, decimalComma: boolean): string {
  const marks: string[] = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  // Only the rest of the file can tell what 1,000 is.
  if (!last || /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return decimalComma ? "," : ".";
  const isRepeated = marks.indexOf(last) < marks.length - 1;
  return isRepeated === (last === ",") ? "." : ",";
}
