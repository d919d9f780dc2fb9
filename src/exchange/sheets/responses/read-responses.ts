import { InputError } from "../../../errors/input-error.js";
import { decimalMarkShown } from "../../../quantity/decimal-mark.js";
import type { DecimalMark } from "../../../quantity/print-number.js";
import { readBlocks } from "../blocks.js";
import { type ColumnUse, distinctUses, unusedText } from "../column-uses.js";
import { type Header, keyColumn, listHeadings, overflows } from "../header.js";
import { KEY_FIELDS } from "../headings.js";
import { type Identity, readIdentity, requireIdentityColumn } from "../identity.js";
import { quote } from "../listing.js";
import { readTable } from "../read-table.js";
import { columnLetter, type Row, type SheetOptions } from "../table.js";
import { type AnswerCell, type AnswerLayout, answerLayout, type Fault } from "./answer-layout.js";
import { partLabel, type SheetPart } from "./part-label.js";
import { readTimes, type TimeOptions, type Times } from "./timestamps.js";
import { emptyUnitNotices, pointsNotices, unitNotices } from "./unit-notices.js";
import type { UnitsAbove } from "./unit-rows.js";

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
  const { blocks, notices: found } = readBlocks(table, options.columns);
  const unitsAbove: UnitsAbove = new Map();
  const lists = blocks.flatMap((header) => {
    requireIdentityColumn(header, file, [...KEY_FIELDS, "name", "last_name"]);
    const layout = answerLayout(header, parts, file, unitsAbove);
    return layout ? [{ header, layout }] : [];
  });
  if (lists.length === 0) throw noAnswers(blocks[0], parts, file);
  const layouts = lists.map(({ layout }) => layout);
  const shape = layouts.some((layout) => layout.shape === "long") ? "long" : "wide";
  const odd = lists.find(({ layout }) => layout.shape !== shape);
  if (odd) {
    throw new InputError(
      "this list has a row for each student, and another has a row for each answer",
      "Put each list in a file of its own.",
      { file, line: odd.header.row.line },
    );
  }
  const stamps = lists.flatMap(({ header, layout }) =>
    layout.body.map((row) => stampOf(row, header)),
  );
  if (stamps.length === 0) {
    throw new InputError("has a header but no rows", "Add a row for each student.", { file });
  }

  const times = readTimes(stamps, options);
  const rows = joinLists(
    lists.map(({ header, layout }) => readRows(header, layout, times)),
    shape,
  );
  const decimalMark = options.decimalMark ?? decimalMarkShown(typedNumbers(rows));
  if (table.layout.type === "workbook") respellNumbers(rows, decimalMark);
  const columns = distinctUses(layouts.flatMap((layout) => layout.columns));
  const absent = parts
    .filter((part) => layouts.every((layout) => layout.absent.includes(part)))
    .map(({ question, id }) => partLabel(question, id));
  const notices = [
    ...found,
    ...blocks
      .filter((block) => !lists.some(({ header }) => header === block))
      .map(
        ({ row }) =>
          `${file}:${row.line} heads a list without answers, which was left out: ${listHeadings(row)}.`,
      ),
    unusedText(columns),
    ...unitNotices(columns, parts),
    ...emptyUnitNotices(rows),
    ...pointsNotices(columns, parts),
    absent.length > 0 ? `No column was found for ${absent.join(", ")} (--column names one).` : "",
    times.notice ?? "",
  ].filter(Boolean);
  if (decimalMark === "mixed") {
    notices.push(
      `${file} has both decimal points and decimal commas. A cell that could be either goes to review.`,
    );
  }
  const isReport = /,typed,(read_as|problem)\b/.test(blocks[0].row.cells.join());
  return { shape, columns, rows, decimalMark, isReport, notices };
}

function stampOf({ cells }: Row, { fields }: Header): string {
  return cells[fields.timestamp ?? -1] ?? "";
}

/** Where a sheet has a list for each question, a student's rows in them are one hand-in. */
function joinLists(lists: readonly ResponseRow[][], shape: Responses["shape"]): ResponseRow[] {
  if (lists.length === 1 || shape === "long") return lists.flat();
  const rows: ResponseRow[] = [];
  const places = new Map<string, number>();
  for (const row of lists.flat()) {
    const { studentId, login, email, lmsId, paperCode } = row.identity;
    const who = (studentId ?? login ?? email ?? lmsId ?? paperCode)?.toLowerCase();
    const at = who ? (places.get(who) ?? -1) : -1;
    const earlier = rows[at];
    const isMore = row.answers.every(
      ({ part }) => !earlier?.answers.some((cell) => cell.part === part),
    );
    if (earlier && isMore && earlier.submittedAt === row.submittedAt) {
      const answers = [...earlier.answers, ...row.answers];
      rows[at] = { ...earlier, answers, faults: [...earlier.faults, ...row.faults] };
    } else {
      if (who) places.set(who, rows.length);
      rows.push(row);
    }
  }
  return rows;
}

/** A list ends at any row that is no student's, and a column of sections divides it further. */
function listNamer(header: Header): (row: Row, identity: Identity) => string {
  const letter = columnLetter(keyColumn(header) ?? 0);
  let [first, next] = [0, 0];
  return ({ number }, { section }) => {
    if (number !== next) first = number;
    next = number + 1;
    return `${section ? `${quote(section)} of ` : ""}the list from ${letter}${first}`;
  };
}

function readRows(header: Header, layout: AnswerLayout, times: Times): ResponseRow[] {
  const widths = layout.body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usualWidth = Math.max(header.row.cells.length, widths[(widths.length - 1) >> 1] ?? 0);
  const listOf = listNamer(header);
  return layout.body.map((row): ResponseRow => {
    const identity = readIdentity(row, header);
    const list = listOf(row, identity);
    if (overflows(row, header)) {
      return { row: row.number, identity, answers: [], faults: [overflowFault(row)] };
    }
    const { answers, faults } = layout.read(row);
    for (const answer of answers) answer.list = list;
    if (row.cells.length > usualWidth && !row.numeric) {
      const problem = "the row is longer than the others: check that no comma has split a cell";
      faults.push({ typed: row.cells.join(" | "), problem });
    }
    const stamp = stampOf(row, header);
    const submittedAt = times.byText.get(stamp);
    if (stamp && submittedAt === undefined) {
      const problem = "the time cannot be read, so the row counts as on time";
      faults.push({ typed: stamp, problem });
    }
    return { row: row.number, identity, submittedAt, answers, faults };
  });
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
    if (mark === ",") answer.typed = answer.typed.replace(/(?<=\d)\.(?=\d)/, ",");
    if (mark === "mixed")
      answer.typed = answer.typed.replace(/^-?[1-9]\d{0,2}\.\d{3}(?!\d)/, "$&0");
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
