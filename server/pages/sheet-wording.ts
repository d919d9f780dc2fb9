import type { InputError } from "../../src/errors/input-error.js";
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
