import type { Header } from "../header.js";
import { columnLetter, type Row } from "../table.js";
import {
  type AnswerColumn,
  type AnswerColumns,
  answerColumns,
  withUnitsRow,
} from "./answer-columns.js";
import { partLabel, readLabel, type SheetPart } from "./part-label.js";

export interface AnswerCell {
  readonly part: SheetPart;
  typed: string;
  /** For a bare number. */
  readonly unit?: string;
  /** A workbook stored it as a number. */
  readonly stored?: boolean;
}

export interface Fault {
  readonly part?: SheetPart;
  readonly typed: string;
  readonly problem: string;
}

/** What a column was taken for, to show before anything is recorded. */
export interface ColumnUse {
  readonly letter: string;
  readonly heading: string;
  /** `student_id` or `1a`, as in `SheetOptions.columns`. Undefined where it is not used. */
  readonly field?: string;
  readonly unit?: string;
}

export interface AnswerLayout {
  readonly shape: "wide" | "long";
  readonly columns: readonly ColumnUse[];
  readonly notices: readonly string[];
  /** The rows that hold answers. */
  readonly body: readonly Row[];
  readonly read: (row: Row) => { answers: AnswerCell[]; faults: Fault[] };
}

/** Where a sheet keeps its answers, if it has any. */
export function answerLayout(
  header: Header,
  parts: readonly SheetPart[],
  file: string,
): AnswerLayout | undefined {
  const { answer, question, part, unit } = header.fields;
  let found = answerColumns(header, parts, file);
  if (found.answers.length === 0) {
    if (answer === undefined) return undefined;
    if ((question ?? part) !== undefined) {
      return {
        shape: "long",
        columns: uses(header, []),
        notices: [],
        body: header.body,
        read: longReader(header, parts),
      };
    }
    const [only, other] = parts;
    if (!only || other) return undefined;
    found = { ...found, answers: [{ column: answer, part: only, unitColumn: unit }] };
  }

  const underHeader = withUnitsRow(header, found.answers);
  if (underHeader) found = { ...found, answers: underHeader };
  const body = header.body.slice(underHeader ? 1 : 0);
  const columns = uses(header, found.answers);
  const unused = columns.filter(({ field, heading }) => heading && !field);
  const absent = parts.filter((part) => !found.answers.some((column) => column.part === part));
  const notices = [
    unused.length > 0 &&
      `Columns that were not used: ${unused.map(({ heading }) => `"${heading.slice(0, 40)}"`).join(", ")}.`,
    absent.length > 0 &&
      `No column was found for ${absent.map(({ question, id }) => partLabel(question, id)).join(", ")} (--column names one).`,
  ].filter((notice) => notice !== false);
  return { shape: "wide", columns, notices, body, read: (row) => readWide(row, header, found) };
}

function uses({ row, fields }: Header, answers: readonly AnswerColumn[]): ColumnUse[] {
  return row.cells.map((heading, column) => {
    const answer = answers.find((found) => [found.column, found.unitColumn].includes(column));
    const label = answer && partLabel(answer.part.question, answer.part.id);
    const field =
      label && answer.unitColumn === column
        ? `${label} unit`
        : (label ?? Object.entries(fields).find(([, at]) => at === column)?.[0]);
    return { letter: columnLetter(column), heading, field, unit: answer?.unit };
  });
}

function answerAt(row: Row, { column, part, unit, unitColumn }: AnswerColumn): AnswerCell {
  const ownUnit = unitColumn === undefined ? undefined : row.cells[unitColumn];
  return {
    part,
    typed: row.cells[column] ?? "",
    unit: ownUnit || unit,
    stored: row.numeric?.has(column),
  };
}

function readWide(
  row: Row,
  header: Header,
  found: AnswerColumns,
): ReturnType<AnswerLayout["read"]> {
  const answers: AnswerCell[] = [];
  const faults: Fault[] = [];
  for (const column of found.answers) {
    const answer = answerAt(row, column);
    // A form with sections repeats its titles, and each student fills in one of the columns.
    const twin = answers.at(-1)?.part === answer.part ? answers.pop() : undefined;
    answers.push(twin?.typed ? twin : answer);
    if (twin?.typed && answer.typed && twin.typed !== answer.typed) {
      const problem = `two columns hold this part, and the first ("${twin.typed}") was marked`;
      faults.push({ part: answer.part, typed: answer.typed, problem });
    }
  }
  for (const column of found.strays) {
    const typed = row.cells[column];
    const problem = `the column "${header.row.cells[column]}" is no part of this assignment`;
    if (typed) faults.push({ typed, problem });
  }
  return { answers, faults };
}

function longReader({ fields }: Header, parts: readonly SheetPart[]): AnswerLayout["read"] {
  const known = new Map<string, SheetPart | undefined>();
  const isOneQuestion = parts.every(({ question }) => question === 1);
  return (row) => {
    const cell = (column = -1): string => row.cells[column] ?? "";
    const [question, id] = [cell(fields.question), cell(fields.part)];
    const label = `${question}${/^\d/.test(id) && question ? "." : " "}${id}`.trim();
    if (!known.has(label)) {
      const read =
        readLabel(label, parts) ?? (isOneQuestion ? readLabel(`1 ${label}`, parts) : undefined);
      known.set(label, read?.part);
    }
    const part = known.get(label);
    if (part) {
      const answer = answerAt(row, { column: fields.answer ?? -1, part, unitColumn: fields.unit });
      return { answers: [answer], faults: [] };
    }
    const problem = `"${label}" is no part of this assignment`;
    return { answers: [], faults: [{ typed: cell(fields.answer), problem }] };
  };
}
