export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  /** The line of a text file on which the row starts. A cell may hold line breaks. */
  readonly line: number;
  /** Trimmed, in NFC. A row may be shorter than its header. */
  readonly cells: readonly string[];
  /** The cells that a workbook stores as numbers. Their text has a decimal point in any locale. */
  readonly numeric?: ReadonlySet<number>;
  /** The cells under a merged one. Those in its first column repeat its text; the rest are empty. */
  readonly covered?: ReadonlySet<number>;
}

export interface Table {
  readonly file: string;
  /** Those with something in them. */
  readonly rows: readonly Row[];
  /** What had to be guessed, for the user to check. */
  readonly notices: readonly string[];
  readonly layout: TextLayout | WorkbookLayout;
}

export interface TextLayout {
  readonly type: "text";
  readonly encoding: string;
  readonly delimiter: string;
}

export interface WorkbookLayout {
  readonly type: "workbook";
  /** The worksheet's path inside the archive. */
  readonly path: string;
}

export interface SheetOptions {
  /** Overrides the guess at a text file's encoding. */
  readonly encoding?: string;
  /** The name of a workbook's sheet, or of a file in a zip archive. */
  readonly sheet?: string;
  readonly columns?: Columns;
}

/** Where guessing fails: from `student_id` or `1a` to a header or a column's letter. */
export type Columns = Readonly<Record<string, string>>;

/** What is written to a spreadsheet. `null` is an empty cell, which is not zero. */
export type Cell = string | number | null;

export interface CellEdit {
  readonly row: Row;
  readonly column: number;
  readonly value: string | number;
}

/** 0 is A, 26 is AA. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters.toUpperCase()) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}
