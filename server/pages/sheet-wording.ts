import type { InputError } from "../../src/errors/input-error.js";
import type { ColumnUse } from "../../src/exchange/sheets/column-uses.js";
import type { Field } from "../../src/exchange/sheets/headings.js";
import { columnLetter } from "../../src/exchange/sheets/table.js";
import type { SelectOption } from "./select-option.js";

const LONGEST_HEADING = 60;

const ENCODINGS = {
  "utf-8": "Unicode",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-874": "Thai",
  macintosh: "Western, old Mac",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  "utf-16le": "Unicode, 16 bits",
};

export const encodingOptions: readonly SelectOption[] = Object.entries(ENCODINGS).map(
  ([value, name]) => ({ value, label: `${name} (${value})` }),
);

export const FIELD_NAMES: Record<Field, string> = {
  student_id: "Student id",
  login: "Login",
  email: "E-mail address",
  paper_code: "Paper code",
  name: "Name",
  first_name: "First name",
  middle_name: "Middle name",
  last_name: "Last name",
  second_last_name: "Second last name",
  preferred_name: "Preferred name",
  section: "Section",
  lms_id: "Id in the LMS",
  timestamp: "Time handed in",
  question: "Question",
  part: "Part",
  answer: "Answer",
  unit: "Unit",
};

export interface ShownColumn extends ColumnUse {
  /** Undefined where it is not used. */
  readonly use?: string;
}

export function shownColumns(columns: readonly ColumnUse[]): ShownColumn[] {
  const names = new Map(Object.entries(FIELD_NAMES));
  return columns.map((column) => ({
    ...column,
    use: column.field && (names.get(column.field) ?? `Answer ${column.field}`),
  }));
}

/** Advice on a spreadsheet names flags in brackets, and a page has a box for each. */
export function withoutFlags(advice: string): string {
  return advice.replace(/ \(--[a-z][^)]*\)/g, "");
}

/** What is wrong with a spreadsheet, as a sentence for a page. */
export function pageProblem({ place, problem, remedy }: InputError): string {
  const line = place?.line ? `, line ${place.line}` : "";
  const where = place ? place.file + line + (/^(is|has|holds) /.test(problem) ? " " : ": ") : "";
  return withoutFlags(`${where}${problem}. ${remedy}`).trim();
}

/** The first option of a box that overrules a guess. It says what the guess was. */
export function guessOption(found: string | undefined, chosen?: string): SelectOption {
  return { value: "", label: chosen ? "Guess" : found ? `Guessed: ${found}` : "None found" };
}

/** A letter survives a change of encoding, and tells two columns of one heading apart. */
export function headingOptions(headings: readonly string[]): SelectOption[] {
  return headings.flatMap((heading, column) => {
    const letter = columnLetter(column);
    const value = headings.some((other) => other.toUpperCase() === letter) ? heading : letter;
    return heading ? [{ value, label: `${letter}: ${heading.slice(0, LONGEST_HEADING)}` }] : [];
  });
}
