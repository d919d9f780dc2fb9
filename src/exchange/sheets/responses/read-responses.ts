import { InputError } from "../../../errors/input-error.js";
import { decimalMarkShown } from "../../../quantity/decimal-mark.js";
import type { DecimalMark } from "../../../quantity/print-number.js";
import { findHeader, type Header, listHeadings, overflows } from "../header.js";
import { type Identity, readIdentity, requireIdentityColumn } from "../identity.js";
import { readTable } from "../read-table.js";
import type { Row, SheetOptions } from "../table.js";
import {
  type AnswerCell,
  type AnswerLayout,
  answerLayout,
  type ColumnUse,
  type Fault,
} from "./answer-layout.js";
import { partLabel, type SheetPart } from "./part-label.js";
import { readTimes, type TimeOptions } from "./timestamps.js";

export interface ResponseRow {
  readonly row: number;
  readonly identity: Identity;
  readonly submittedAt?: number;
  readonly answers: readonly AnswerCell[];
  /** What a person must look at, whoever the row belongs to. */
  readonly faults: readonly Fault[];
}

export interface Responses {
  /** `wide` has a row for each student, `long` a row for each answer. */
  readonly shape: "wide" | "long";
  readonly columns: readonly ColumnUse[];
  readonly rows: readonly ResponseRow[];
  readonly decimalMark?: DecimalMark | "mixed";
  /** Our own marks.csv or review.csv, which repeats text without the header that it stood under. */
  readonly isReport: boolean;
  readonly notices: readonly string[];
}

export interface ResponseOptions extends SheetOptions, TimeOptions {
  /** The course's setting, which goes before what the file shows. */
  readonly decimalMark?: DecimalMark;
}

export function readResponses(
  bytes: Uint8Array,
  file: string,
  parts: readonly SheetPart[],
  options: ResponseOptions,
): Responses {
  const table = readTable(bytes, file, options);
  const header = findHeader(table, options.columns);
  requireIdentityColumn(header, file, [
    "student_id",
    "login",
    "email",
    "lms_id",
    "paper_code",
    "name",
    "last_name",
  ]);
  const layout = answerLayout(header, parts, file);
  if (!layout) throw noAnswers(header, parts, file);
  if (layout.body.length === 0) {
    throw new InputError("has a header but no rows", "Add a row for each student.", { file });
  }

  const { rows, notice } = readRows(header, layout, options);
  const decimalMark = options.decimalMark ?? decimalMarkShown(typedNumbers(rows));
  if (table.layout.type === "workbook") respellNumbers(rows, decimalMark);
  const notices = [...table.notices, ...layout.notices, ...(notice ? [notice] : [])];
  if (decimalMark === "mixed") {
    notices.push(
      `${file} has both decimal points and decimal commas. A cell that could be either goes to review.`,
    );
  }
  const isReport = /,typed,(read_as|problem)\b/.test(header.row.cells.join());
  return { shape: layout.shape, columns: layout.columns, rows, decimalMark, isReport, notices };
}

function readRows(
  header: Header,
  layout: AnswerLayout,
  options: TimeOptions,
): { rows: ResponseRow[]; notice?: string } {
  const stamp = ({ cells }: Row): string => cells[header.fields.timestamp ?? -1] ?? "";
  const times = readTimes(layout.body.map(stamp), options);
  const widths = layout.body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usualWidth = Math.max(header.row.cells.length, widths[(widths.length - 1) >> 1] ?? 0);
  const rows = layout.body.map((row): ResponseRow => {
    const identity = readIdentity(row, header);
    if (overflows(row, header)) {
      return { row: row.number, identity, answers: [], faults: [overflowFault(row)] };
    }
    const { answers, faults } = layout.read(row);
    if (row.cells.length > usualWidth && !row.numeric) {
      const problem = "the row is longer than the others: check that no comma has split a cell";
      faults.push({ typed: row.cells.join(" | "), problem });
    }
    const submittedAt = times.byText.get(stamp(row));
    if (stamp(row) && submittedAt === undefined) {
      const problem = "the time cannot be read, so the row counts as on time";
      faults.push({ typed: stamp(row), problem });
    }
    return { row: row.number, identity, submittedAt, answers, faults };
  });
  return { rows, notice: times.notice };
}

function* typedNumbers(rows: readonly ResponseRow[]): Generator<string> {
  for (const { answers } of rows) {
    for (const { part, typed, stored } of answers) if (!stored && part.units.length) yield typed;
  }
}

/** A workbook's own numbers are never in doubt, so they are spelt as the file will be read. */
function respellNumbers(rows: readonly ResponseRow[], mark: Responses["decimalMark"]): void {
  for (const answer of rows.flatMap(({ answers }) => answers)) {
    if (!answer.stored || answer.part.units.length === 0) continue;
    if (mark === ",") answer.typed = answer.typed.replace(".", ",");
    if (mark === "mixed") answer.typed = answer.typed.replace(/^-?[1-9]\d{0,2}\.\d{3}\b/, "$&0");
  }
}

/** An unquoted decimal comma shifts every later cell, so none of them can be trusted. */
function overflowFault({ cells }: Row): Fault {
  const problem =
    'the row has more cells than the header, and was not marked; put a cell with a comma in "quotes"';
  return { typed: cells.join(" | "), problem };
}

function noAnswers(header: Header, parts: readonly SheetPart[], file: string): InputError {
  const labels = parts.map(({ question, id }) => partLabel(question, id));
  return new InputError(
    `no column holds answers; the header has ${listHeadings(header.row)}`,
    `Head the columns ${labels.join(", ")}, or say which they are (--column ${labels[0]}="HEADING").`,
    { file, line: header.row.line },
  );
}
