import { tidyCell } from "../cell-text.js";
import { checkSize } from "../limits.js";
import { listed, MOST_LISTED } from "../listing.js";
import { columnLetter, type Row } from "../table.js";
import { plainText, type Run } from "./rich-text.js";

const REMARKS = {
  worded: "Read with the unit or text that the cell's format shows",
  scaled: "Read as shown, in the thousands or millions of the cell's format",
  rounded: "Read with all stored digits, though the cell's format shows fewer",
  currency: "Read without the currency sign of the cell's format",
  struck: "Text that is struck out was not read",
  comment: "Comments were not read",
  merged: "Merged cells count for each of their rows",
  hiddenRow: "Hidden rows were read like the others",
  hiddenColumn: "Hidden columns were read like the others",
};

type Remark = keyof typeof REMARKS;

/** What a cell holds: text, or a number as it is to be read. */
export type Content = readonly Run[] | { readonly text: string; readonly remark?: Remark };

/** Rows count from 1 and columns from 0. Both ends belong to it. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Inside the archive. */
  readonly path: string;
  readonly read: () => { rows: Row[]; notices: string[] };
}

interface GridRow extends Row {
  cells: string[];
  readonly numeric: Set<number>;
  covered?: Set<number>;
}

/** Gathers one sheet of a workbook, within the limits, and all that is to be said about its looks. */
export class Grid {
  readonly #rows: GridRow[] = [];
  readonly #merges: Area[] = [];
  readonly #hiddenRows = new Set<number>();
  readonly #hiddenColumns: (readonly [left: number, right: number])[] = [];
  readonly #remarks = new Map<Remark, { first: (string | number)[]; count: number }>();

  /** Sheets that are in memory together share one `size`. */
  constructor(
    private readonly file: string,
    private readonly size = { rows: 0, cells: 0, remarks: 0 },
  ) {}

  /** Cells come row by row. */
  put(number: number, column: number, content: Content): void {
    const isNumber = "text" in content;
    const text = tidyCell(isNumber ? content.text : plainText(content));
    const isStruck = !isNumber && content.some((run) => run.isStruck && run.text.trim());
    const remark = isNumber ? content.remark : isStruck && "struck";
    if (remark) this.remark(remark, number, column);
    if (!text) return;

    let row = this.#rows.at(-1);
    if (row?.number !== number) {
      row = { number, line: number, cells: [], numeric: new Set() };
      this.#rows.push(row);
      this.size.rows += 1;
    }
    this.#write(row, column, text, isNumber);
  }

  remark(remark: Remark, row: number, column: number): void {
    // Repeated cells may be remarked on though they hold nothing to read.
    checkSize(this.file, 0, (this.size.remarks += 1));
    this.#note(remark, `${columnLetter(column)}${row}`);
  }

  merge(area: Area): void {
    this.#merges.push(area);
  }

  hideRow(number: number): void {
    this.#hiddenRows.add(number);
  }

  hideColumns(left: number, right: number): void {
    this.#hiddenColumns.push([left, right]);
  }

  /** Call it once, when all is put. */
  finish(): ReturnType<Worksheet["read"]> {
    const rows = this.#rows;
    const places = new Map(rows.map(({ number }, at) => [number, at]));
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    for (const area of this.#merges) this.#fill(area, places.get(area.top) ?? rows.length, width);
    for (const row of rows) {
      row.cells = Array.from(row.cells, (text = "") => text);
      if (this.#hiddenRows.has(row.number)) this.#note("hiddenRow", row.number);
    }
    for (const [left, right] of this.#hiddenColumns) {
      const [from, to] = [left, Math.min(right, width - 1)].map(columnLetter);
      if (left < width) this.#note("hiddenColumn", from === to ? `${from}` : `${from} to ${to}`);
    }
    const notices = [...this.#remarks].map(
      ([remark, { first, count }]) => `${this.file}: ${REMARKS[remark]}: ${listed(first, count)}.`,
    );
    return { rows, notices };
  }

  /** A merged cell's text stands in its first column, once in each row that has any of its own. */
  #fill({ top, left, bottom, right }: Area, start: number, width: number): void {
    const first = this.#rows[start];
    const text = first?.cells[left];
    if (!first || !text) return;
    for (let at = start; ; at += 1) {
      const row = this.#rows[at];
      if (!row || row.number > bottom) break;
      if (at === start + 1) this.remark("merged", top, left);
      for (let column = left; column <= Math.min(right, width - 1); column += 1) {
        if (row === first && column === left) continue;
        this.size.cells += 1;
        const isCopy = column === left;
        this.#write(row, column, isCopy ? text : "", isCopy && first.numeric.has(left));
        (row.covered ??= new Set()).add(column);
      }
    }
  }

  #write(row: GridRow, column: number, text: string, isNumber: boolean): void {
    this.size.cells += Math.max(0, column + 1 - row.cells.length);
    checkSize(this.file, this.size.rows, this.size.cells);
    row.cells[column] = text;
    if (isNumber) row.numeric.add(column);
  }

  #note(remark: Remark, place: string | number): void {
    const places = this.#remarks.get(remark) ?? { first: [], count: 0 };
    if ((places.count += 1) <= MOST_LISTED) places.first.push(place);
    this.#remarks.set(remark, places);
  }
}
