import type {
  ImportOptions,
  ImportReport,
} from "../../src/course/hand-ins/sheets/import-responses.js";
import type { GradeChange } from "../../src/course/hand-ins/sheets/mark-hand-ins.js";
import type { Field } from "../../src/exchange/sheets/headings.js";
import { partLabel, type SheetPart } from "../../src/exchange/sheets/responses/part-label.js";
import type { Table } from "../../src/exchange/sheets/table.js";
import {
  encodingOptions,
  FIELD_NAMES,
  guessOption,
  headingOptions,
  shownColumns,
  type ShownColumn,
} from "../pages/sheet-wording.js";

/** A preview keeps the uploaded file under this name, so that any server can take the next step. */
export const UPLOAD = "upload";

/** An import's report, with its long lists cut short. */
interface Outline extends Omit<ImportReport, "parts" | "papers" | "changes"> {
  readonly enrolled: number;
  readonly changeCount: number;
  readonly replacedCount: number;
  readonly reviewCount: number;
  /** The ids of enrolled students who have no row. */
  readonly absent: readonly string[];
  readonly absentCount: number;
  readonly changes: readonly (Omit<GradeChange, "student"> & { name: string; max: number })[];
}

export interface ImportResult {
  readonly slug: string;
  readonly file: string;
  readonly options: ImportOptions;
  readonly isKept: boolean;
  layout?: Table["layout"];
  headings?: readonly string[];
  outline?: Outline;
  problem?: string;
}

const WHO: Field[] = ["student_id", "email", "login", "paper_code", "name", "timestamp"];
const LONG: Field[] = ["question", "part", "answer", "unit"];

const DELIMITERS: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs" };
const DECIMAL_MARKS = { ".": "Point", ",": "Comma", mixed: "Both point and comma" };

const KEEP = [
  { value: "last", label: "The last" },
  { value: "first", label: "The first" },
];
const DATE_ORDERS = [
  { value: "", label: "Guess" },
  { value: "dmy", label: "3 April" },
  { value: "mdy", label: "March 4" },
];

export interface ReadingFacts {
  readonly format: string;
  readonly decimalMark: string;
  readonly columns?: readonly ShownColumn[];
}

interface ColumnBox {
  readonly name: string;
  readonly label: string;
  readonly value?: string;
  readonly options: typeof encodingOptions;
}

export interface ReadingForm {
  readonly groups: readonly { legend: string; boxes: ColumnBox[] }[];
  readonly encodings: typeof encodingOptions | false;
  readonly keep: typeof KEEP;
  readonly dateOrders: typeof DATE_ORDERS;
}

/** How the file was understood. */
export function readingFacts({ layout, outline }: ImportResult): ReadingFacts {
  const text = layout?.type === "text" ? layout : undefined;
  const between = text && (DELIMITERS[text.delimiter] ?? text.delimiter);
  return {
    format: text ? `Text in ${text.encoding}, with ${between} between cells` : "A workbook",
    decimalMark: outline?.decimalMark ? DECIMAL_MARKS[outline.decimalMark] : "None is shown",
    columns: outline && shownColumns(outline.columns),
  };
}

/** The boxes that overrule a guess. */
export function readingForm(result: ImportResult, parts: readonly SheetPart[]): ReadingForm {
  const { options, outline, layout, headings = [] } = result;
  const choices = headingOptions(headings);
  const boxFor = (field: string, label: string): ColumnBox => {
    const value = options.columns?.[field];
    const found = outline?.columns.find((column) => column.field === field)?.heading.slice(0, 40);
    const guess = outline ? guessOption(found, value) : { value: "", label: "Guess" };
    return { name: `column.${field}`, label, value, options: [guess, ...choices] };
  };
  const fieldBox = (field: Field): ColumnBox => boxFor(field, FIELD_NAMES[field]);
  const labels = parts.map(({ question, id }) => partLabel(question, id));
  const groups = [
    { legend: "Whose row it is", boxes: WHO.map(fieldBox) },
    {
      legend: "Answers, with a row for each student",
      boxes: labels.map((label) => boxFor(label, `Answer ${label}`)),
    },
    { legend: "Or with a row for each answer", boxes: LONG.map(fieldBox) },
  ];
  const encoding = layout?.type === "text" ? layout.encoding : undefined;
  return {
    groups: choices.length > 0 ? groups : [],
    encodings: layout?.type !== "workbook" && [
      guessOption(encoding, options.encoding),
      ...encodingOptions,
    ],
    keep: KEEP,
    dateOrders: DATE_ORDERS,
  };
}
