import { type Header, headerAt, headerIndex, keyColumn } from "./header.js";
import { headingKey, headingMeaning, KEY_FIELDS } from "./headings.js";
import { stacked } from "./stacked-header.js";
import type { Columns, Row, Table } from "./table.js";

/** A header, and all rows down to the next. */
export interface Stretch {
  readonly header: Row;
  readonly rows: Row[];
}

/** `1a` or `Q2 (b)`. */
const LABEL = /^(q[a-z]*\s*)?\d+\s*\(?[a-h]\b/i;

/** Cuts a sheet at each of its headers. `titles` stand above the first. */
export function stretchesIn(
  table: Table,
  columns: Columns,
): { titles: Row[]; first: Stretch; later: Stretch[] } {
  const { rows, file } = table;
  const best = headerIndex(table, columns);
  const main = stackAround(rows, best, 0);
  const model = headerAt(main.header, rows.slice(main.end, main.end + 1), file, columns);
  const isHeader = headerTest(model);
  // The header with most known words need not be the first.
  const key = headingKey(main.header.cells[keyColumn(model) ?? -1] ?? "");
  const isEarlier = ({ cells }: Row, at: number): boolean =>
    at < main.start - 1 &&
    cells.filter(Boolean).length > 1 &&
    cells.some((cell) => cell && headingKey(cell) === key) &&
    !cells.some((cell) => cell.includes("@"));
  const earlier = rows.slice(0, main.start).findIndex(isEarlier);
  const top = earlier < 0 ? main : stackAround(rows, earlier, 0);

  const first: Stretch = { header: top.header, rows: [] };
  const later: Stretch[] = [];
  let floor = top.end;
  for (let at = top.end; at < rows.length; at += 1) {
    const [row, current] = [rows[at], later.at(-1) ?? first];
    if (!row) continue;
    if (at !== best && !isHeader(row)) {
      current.rows.push(row);
      continue;
    }
    const { header, start, end } = stackAround(rows, at, floor);
    current.rows.length -= at - start;
    later.push({ header: withKeyHeading(header, model), rows: [] });
    [floor, at] = [end, end - 1];
  }
  return { titles: rows.slice(0, top.start), first, later };
}

/** The header of which this row is a part, from `start` to just before `end`. */
function stackAround(
  rows: readonly Row[],
  at: number,
  floor: number,
): { header: Row; start: number; end: number } {
  const own = rows[at] as Row;
  const onTop = at > floor + 1 ? stacked(stacked(rows[at - 2], rows[at - 1]), own) : undefined;
  const withAbove = onTop ?? (at > floor ? stacked(rows[at - 1], own) : undefined);
  let [header, end] = [withAbove ?? own, at + 1];
  for (let taller; end < at + 3 && (taller = stacked(header, rows[end])); end += 1) header = taller;
  return { header, start: at - (onTop ? 2 : withAbove ? 1 : 0), end };
}

/** Tells a further header from a student's row, cheaply, as it is asked of every row. */
function headerTest(model: Header): (row: Row) => boolean {
  const key = keyColumn(model) ?? model.fields.name ?? -1;
  const headings = new Set(
    model.row.cells.filter((cell) => /\p{L}/u.test(cell) && cell.length > 1).map(headingKey),
  );
  const isKey = (cell: string): boolean =>
    KEY_FIELDS.some((field) => field === headingMeaning(cell)?.field);
  return (row) => {
    const own = row.cells[key] ?? "";
    if (/^\d+$/.test(own)) return false;
    if (isSameHeader(row, model.row)) return true;
    if (/^\S*[\d@]\S*$/.test(own) && !headings.has(headingKey(own))) return false;
    const filled = row.cells.filter(Boolean);
    const shared = filled.filter((cell) => headings.has(headingKey(cell)));
    if (shared.length > 1 && shared.length >= filled.length - 1) return true;
    // A login may be "sid", but then no other cell is a heading or a part's label.
    const isLabel = (cell: string): boolean =>
      headingMeaning(cell) !== undefined || LABEL.test(cell);
    const isOwnHeading = own !== "" && own === model.row.cells[key];
    return isOwnHeading
      ? filled.length > 1
      : filled.some(isKey) && filled.filter(isLabel).length > 1;
  };
}

export function isSameHeader(row: Row, header: Row): boolean {
  const { cells } = row.cells.length > header.cells.length ? row : header;
  return cells.every((_, at) => (row.cells[at] ?? "") === (header.cells[at] ?? ""));
}

/** A further header may list only the parts, and leave the students' columns as they were. */
function withKeyHeading(header: Row, model: Header): Row {
  if (header.cells.some((cell) => headingMeaning(cell))) return header;
  const kept = new Set(Object.values(model.fields));
  const cells = header.cells.map((cell, at) => (kept.has(at) ? (model.row.cells[at] ?? "") : cell));
  return { ...header, cells };
}
