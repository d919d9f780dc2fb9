import type { Block } from "../blocks.js";
import { type ColumnUse, columnUses } from "../column-uses.js";
import type { Header } from "../header.js";
import { FIELDS, PERSON_FIELDS } from "../headings.js";
import type { Row } from "../table.js";
import { type AnswerColumn, type AnswerColumns, answerColumns } from "./answer-columns.js";
import { headingMaximum, headingUnit, seemingUnit } from "./heading-unit.js";
import { partLabel, readLabel, type SheetPart } from "./part-label.js";
import { unitRuns, type UnitsAbove } from "./unit-rows.js";

const DITTO = /^(["“”„″]|''|’’)$/;

export interface AnswerCell {
  readonly part: SheetPart;
  typed: string;
  /** For a bare number. */
  readonly unit?: string;
  /** Its cell in a column of units is empty. */
  readonly lacksUnit?: boolean;
  /** A workbook stored it as a number. */
  readonly stored?: boolean;
  /** Its list or section of the sheet, as a notice names it. */
  list?: string;
}

export interface Fault {
  readonly part?: SheetPart;
  readonly typed: string;
  readonly problem: string;
}

export interface AnswerLayout {
  readonly shape: "wide" | "long";
  readonly columns: readonly ColumnUse[];
  /** Those that a sheet with a row for each student has no column for. */
  readonly absent: readonly SheetPart[];
  /** The rows that hold answers. */
  readonly body: readonly Row[];
  readonly read: (row: Row) => { answers: AnswerCell[]; faults: Fault[] };
}

/** Where a sheet keeps its answers, if it has any. */
export function answerLayout(
  header: Block,
  parts: readonly SheetPart[],
  file: string,
  unitsAbove: UnitsAbove,
): AnswerLayout | undefined {
  const { answer, question, part, unit } = header.fields;
  let found = answerColumns(header, parts, file);
  if (found.answers.length === 0) {
    if (answer === undefined) return undefined;
    if ((question ?? part) !== undefined) {
      return {
        shape: "long",
        columns: uses(header, []).map((use) =>
          use.field === "answer"
            ? {
                ...use,
                unit: headingUnit(
                  use.heading,
                  parts.flatMap(({ units }) => units),
                ),
              }
            : use,
        ),
        absent: [],
        body: header.body,
        read: longReader(header, parts),
      };
    }
    const [only, other] = parts;
    if (!only || other) return undefined;
    const own = headingUnit(header.row.cells[answer] ?? "", only.units);
    found = { ...found, answers: [{ column: answer, part: only, unit: own, unitColumn: unit }] };
  }

  const runs = unitRuns(header, found.answers, unitsAbove);
  const unitsOf = new Map(
    runs.flatMap(({ body, answers }) => body.map((row) => [row, answers] as const)),
  );
  return {
    shape: "wide",
    columns: runs.flatMap(({ body, answers }) => uses({ ...header, body }, answers)),
    absent: parts.filter((part) => !found.answers.some((column) => column.part === part)),
    body: [...unitsOf.keys()],
    read: (row) => readWide(row, header, { ...found, answers: unitsOf.get(row) ?? found.answers }),
  };
}

function uses(header: Header, answers: readonly AnswerColumn[]): ColumnUse[] {
  const used = answers.length > 0 ? [...PERSON_FIELDS, "timestamp" as const] : FIELDS;
  return columnUses(header, (column) => {
    const answer = answers.find((found) => [found.column, found.unitColumn].includes(column));
    if (!answer)
      return { field: used.find((field) => header.fields[field] === column), unit: undefined };
    const label = partLabel(answer.part.question, answer.part.id);
    return answer.column === column
      ? { field: label, unit: answer.unit }
      : { field: `${label} unit` };
  });
}

function answerAt(row: Row, { column, part, unit, outOf, unitColumn }: AnswerColumn): AnswerCell {
  const typed = row.cells[column] ?? "";
  // Two strokes may mean inches or "as above", so they become a sign that only a person reads.
  const ownUnit = row.cells[unitColumn ?? -1]?.replace(/^[-–]$/, "").replace(DITTO, "〃");
  return {
    part,
    typed: part.isWritten ? withMaximum(typed, ownUnit || unit, outOf) : typed,
    unit: ownUnit || unit,
    ...(unitColumn !== undefined && !ownUnit && !unit && { lacksUnit: true }),
    stored: row.numeric?.has(column),
  };
}

/** Whatever qualifies a written part's bare points joins them, so that another scale goes to a person. */
function withMaximum(typed: string, unit = "", headed?: string): string {
  if (!/^[\d.,]+$/.test(typed)) return typed;
  const outOf = headingMaximum(unit) ?? (unit ? undefined : headed);
  return outOf ? `${typed}/${outOf}` : `${typed} ${unit}`.trim();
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

/** A unit may follow a row's label, or the heading of the answers. */
function longReader(
  { fields, row: header }: Header,
  parts: readonly SheetPart[],
): AnswerLayout["read"] {
  const known = new Map<string, Pick<AnswerColumn, "part" | "unit" | "outOf"> | undefined>();
  const heading = header.cells[fields.answer ?? -1] ?? "";
  const isOneQuestion = parts.every(({ question }) => question === 1);
  // One that is not understood is kept too, so that its numbers go to a person.
  const unitOf = ({ units }: SheetPart, rest: string): string | undefined =>
    units.length === 0
      ? undefined
      : (headingUnit(rest, units) ?? seemingUnit(rest, units) ?? headingUnit(heading, units));
  return (row) => {
    const cell = (column = -1): string => row.cells[column] ?? "";
    const [question, id] = [cell(fields.question), cell(fields.part)];
    const label = `${question}${/^\d/.test(id) && question ? "." : " "}${id}`.trim();
    if (!known.has(label)) {
      const read =
        readLabel(label, parts) ?? (isOneQuestion ? readLabel(`1 ${label}`, parts) : undefined);
      known.set(
        label,
        read?.part && {
          part: read.part,
          unit: unitOf(read.part, read.rest),
          outOf: headingMaximum(read.rest) ?? headingMaximum(heading),
        },
      );
    }
    const named = known.get(label);
    if (named) {
      const answer = answerAt(row, {
        ...named,
        column: fields.answer ?? -1,
        unitColumn: fields.unit,
      });
      return { answers: [answer], faults: [] };
    }
    const problem = `"${label}" is no part of this assignment`;
    return { answers: [], faults: [{ typed: cell(fields.answer), problem }] };
  };
}
