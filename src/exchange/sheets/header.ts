import { InputError } from "../../errors/input-error.js";
import {
  type Field,
  FIELDS,
  headingKey,
  headingMeaning,
  isKnownHeading,
  KEY_FIELDS,
} from "./headings.js";
import { settleNames } from "./names.js";
import { columnIndex, type Columns, type Row, type Table } from "./table.js";

export interface Header {
  readonly row: Row;
  /** The column of each field that the file has. */
  readonly fields: Readonly<Partial<Record<Field, number>>>;
  /** The columns that the user chose for anything else, such as `1a`. */
  readonly chosen: ReadonlyMap<string, number>;
  readonly isCanvas: boolean;
  /** The rows under the header, without those that an LMS adds. */
  readonly body: readonly Row[];
}

/** How far down a header may stand, under titles and notes. */
const SEARCHED_ROWS = 30;

/** Takes the sheet for one list under one row of headings. `readBlocks` sees more. */
export function findHeader(table: Table, columns: Columns = {}): Header {
  const [row, ...below] = table.rows.slice(headerIndex(table, columns)) as [Row, ...Row[]];
  return headerAt(row, below, table.file, columns);
}

/** The place, among the table's rows, of the likeliest header. */
export function headerIndex(table: Table, columns: Columns): number {
  // A column's letter is no sign of a header: a student may have chosen option B.
  const headings = Object.values(columns).filter((choice) => !/^[A-Z]$/.test(choice));
  const named = new Set(headings.map(headingKey));
  const known = ({ cells }: Row): number =>
    cells.filter((cell) => cell && (isKnownHeading(cell) || named.has(headingKey(cell)))).length;
  const top = table.rows.slice(0, SEARCHED_ROWS);
  const width = (row: Row): number => row.cells.filter(Boolean).length;
  // A note such as "Section, L01" has a known word too, but is narrower than the table.
  const widest = Math.max(...top.map(width));
  const score = (row: Row): number => known(row) * 2 + (width(row) > widest / 2 ? 1 : 0);
  return top.indexOf(top.reduce((best, other) => (score(other) > score(best) ? other : best)));
}

export function headerAt(row: Row, below: readonly Row[], file: string, columns: Columns): Header {
  const keys = row.cells.map(headingKey);
  const isCanvas =
    keys.includes("id") &&
    (keys.includes("sisloginid") ||
      keys.includes("sisuserid") ||
      keys.join().startsWith("student,id,section"));
  const fields = guessFields(row, isCanvas);
  const chosen = new Map<string, number>();
  const chosenFields = new Set<Field | undefined>();
  for (const [target, heading] of Object.entries(columns)) {
    const column = chosenColumn(heading, row, file);
    for (const field of FIELDS) if (fields[field] === column) delete fields[field];
    const field = FIELDS.find((name) => headingKey(name) === headingKey(target));
    if (field) fields[field] = column;
    else chosen.set(target, column);
    chosenFields.add(field);
  }

  const body = below.filter(
    (other) => !repeats(other, row) && !(isCanvas && isCanvasExtra(other, fields)),
  );
  if (holdsIds(fields, body)) [fields.student_id, fields.name] = [fields.name, undefined];
  const isWhole =
    chosenFields.has("name") || /full|complet/i.test(row.cells[fields.name ?? -1] ?? "");
  return { row, fields: settleNames(fields, body, isWhole), chosen, isCanvas, body };
}

/** The column that best says whose each row is. */
export function keyColumn({ fields }: Header): number | undefined {
  return KEY_FIELDS.map((field) => fields[field]).find((column) => column !== undefined);
}

function guessFields({ cells }: Row, isCanvas: boolean): Partial<Record<Field, number>> {
  const fields: Partial<Record<Field, number>> = {};
  const ranks = new Map<Field, number>();
  const isMicrosoftForms = cells.some((cell) =>
    /^(start time|startzeit|heure de début|hora de inicio)$/i.test(cell),
  );
  for (const [column, cell] of cells.entries()) {
    const meaning = headingMeaning(cell);
    // Canvas numbers its users and Microsoft Forms its responses; neither is the student's id.
    if (headingKey(cell) === "id" && (isCanvas || isMicrosoftForms)) {
      if (isCanvas) fields.lms_id = column;
    } else if (meaning && meaning.rank < (ranks.get(meaning.field) ?? Infinity)) {
      fields[meaning.field] = column;
      ranks.set(meaning.field, meaning.rank);
    }
  }
  return fields;
}

/** A column headed "Student" may hold names or ids. */
function holdsIds(
  { name, student_id, login, email }: Header["fields"],
  body: readonly Row[],
): boolean {
  if (name === undefined || (student_id ?? login ?? email) !== undefined) return false;
  return body.every(({ cells }) => /^$|^(?=.*[\d@])\S+$/.test(cells[name] ?? ""));
}

export function chosenColumn(heading: string, header: Row, file: string): number {
  const exact = header.cells.indexOf(heading.trim());
  const alike = header.cells.findIndex((cell) => cell && headingKey(cell) === headingKey(heading));
  const lettered = /^[A-Z]{1,3}$/.test(heading) ? columnIndex(heading) : -1;
  const column = [exact, alike, lettered].find((at) => at >= 0 && at < header.cells.length);
  if (column !== undefined) return column;
  throw new InputError(
    `there is no column "${heading}"`,
    `Give a column's letter, or one of: ${listHeadings(header)}.`,
    { file, line: header.line },
  );
}

export function listHeadings({ cells }: Row): string {
  const headings = cells.filter(Boolean).map((cell) => `"${cell.slice(0, 40)}"`);
  return headings.slice(0, 12).join(", ") + (headings.length > 12 ? ", …" : "");
}

/** Only in a text file can a stray delimiter push cells out of their columns. */
export function overflows(row: Row, header: Header): boolean {
  return !row.numeric && row.cells.slice(header.row.cells.length).some(Boolean);
}

/** Files that were pasted together have their header more than once. */
function repeats(row: Row, header: Row): boolean {
  return header.cells.every((cell, column) => cell === (row.cells[column] ?? ""));
}

/** The posting row, the row of points possible, and the test student. */
function isCanvasExtra({ cells }: Row, fields: Header["fields"]): boolean {
  const cell = (field: Field): string => cells[fields[field] ?? -1] ?? "";
  if (cell("student_id")) return false;
  const name = cell("name") || `${cell("last_name")}, ${cell("first_name")}`;
  if (!cell("lms_id") && !cell("login")) return /^(, $|points possible)/i.test(name);
  return /^(student, test|test student)$/i.test(name) || /^[\da-f]{40}$/.test(cell("login"));
}
