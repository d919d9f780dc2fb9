import type {
  ImportOptions,
  ImportReport,
} from "../../src/course/hand-ins/sheets/import-responses.js";
import type { GradeChange } from "../../src/course/hand-ins/sheets/mark-hand-ins.js";
import type { ColumnUse } from "../../src/exchange/sheets/responses/answer-layout.js";
import { partLabel, type SheetPart } from "../../src/exchange/sheets/responses/part-label.js";
import type { Table } from "../../src/exchange/sheets/table.js";
import { encodingOptions, guessOption, headingOptions } from "../pages/sheet-wording.js";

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
  /** The first cell that is filled under each heading. */
  examples?: readonly string[];
  outline?: Outline;
  problem?: string;
}

const WHO = {
  student_id: "Student id",
  email: "E-mail address",
  login: "Login",
  paper_code: "Paper code",
  name: "Name",
  timestamp: "Time handed in",
};
const LONG = { question: "Question", part: "Part", answer: "Answer", unit: "Unit" };
const OTHERS = {
  first_name: "First name",
  last_name: "Last name",
  section: "Section",
  lms_id: "Id in the LMS",
};
const FIELD_NAMES = new Map(Object.entries({ ...WHO, ...LONG, ...OTHERS }));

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
  readonly columns?: readonly (ColumnUse & { use?: string; example?: string })[];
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
export function readingFacts({ layout, outline, examples = [] }: ImportResult): ReadingFacts {
  const text = layout?.type === "text" ? layout : undefined;
  const between = text && (DELIMITERS[text.delimiter] ?? text.delimiter);
  const columns = outline?.columns.map((column, at) => ({
    ...column,
    use: column.field && (FIELD_NAMES.get(column.field) ?? `Answer ${column.field}`),
    example: examples[at],
  }));
  return {
    format: text ? `Text in ${text.encoding}, with ${between} between cells` : "A workbook",
    decimalMark: outline?.decimalMark ? DECIMAL_MARKS[outline.decimalMark] : "None is shown",
    columns: columns?.filter(({ heading, example }) => heading || example),
  };
}

/** The boxes that overrule a guess. */
export function readingForm(result: ImportResult, parts: readonly SheetPart[]): ReadingForm {
  const { options, outline, layout, headings = [] } = result;
  const choices = headingOptions(headings);
  const boxFor = ([field, label]: readonly [string, string]): ColumnBox => {
    const value = options.columns?.[field];
    const found = outline?.columns.find((column) => column.field === field)?.heading.slice(0, 40);
    const guess = outline ? guessOption(found, value) : { value: "", label: "Guess" };
    return { name: `column.${field}`, label, value, options: [guess, ...choices] };
  };
  const labels = parts.map(({ question, id }) => partLabel(question, id));
  const groups = [
    { legend: "Whose row it is", boxes: Object.entries(WHO).map(boxFor) },
    {
      legend: "Answers, with a row for each student",
      boxes: labels.map((label) => boxFor([label, `Answer ${label}`])),
    },
    { legend: "Or with a row for each answer", boxes: Object.entries(LONG).map(boxFor) },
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
