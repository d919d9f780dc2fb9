import type { RosterChanges } from "../../src/course/people/enrol.js";
import type { RosterRow } from "../../src/course/people/match-roster.js";
import type { Enrolment } from "../../src/course/people/roster.js";
import type { SelectOption } from "../pages/select-option.js";
import {
  encodingOptions,
  FIELD_NAMES,
  guessOption,
  headingOptions,
} from "../pages/sheet-wording.js";
import type { RosterFile, RosterReading } from "./read-roster-task.js";

const ROWS_SHOWN = 300;

export const ROSTER_FIELDS = [
  "student_id",
  "name",
  "first_name",
  "last_name",
  "email",
  "section",
] as const;

/** The boxes in which the instructor can overrule the guessed columns and encoding. */
export interface ReadingChoices {
  readonly columns: readonly {
    name: string;
    label: string;
    value?: string;
    options: readonly SelectOption[];
  }[];
  readonly encodings: readonly SelectOption[] | false;
}

export function readingChoices({ options }: RosterFile, reading: RosterReading): ReadingChoices {
  const headings = headingOptions(reading.headings ?? []);
  const columns = ROSTER_FIELDS.map((field) => {
    const label = FIELD_NAMES[field];
    const value = options.columns?.[field];
    const guess = guessOption(reading.taken?.[field], value);
    return { name: `column.${field}`, label, value, options: [guess, ...headings] };
  });
  const encodings = [guessOption(reading.encoding, options.encoding), ...encodingOptions];
  return {
    columns: headings.length > 0 ? columns : [],
    encodings: !reading.isWorkbook && encodings,
  };
}

export interface RosterRows extends Pick<RosterChanges, "added" | "changed" | "missing"> {
  readonly read: number;
  readonly rows: readonly (Enrolment & { readonly change: string })[];
  readonly unshown: number;
}

/** New and changed students come first, as those are the ones to check. */
export function previewRows({ added, changed, missing, rows: read }: RosterChanges): RosterRows {
  const changes = new Map(changed.map(({ student, details }) => [student, details]));
  const changeIn = ({ student, match }: RosterRow): string => {
    if (!student) return "New";
    if (match === "corrected") return `Id was ${student.studentId}`;
    if (match !== "id") return `Keeps the id ${student.studentId}`;
    const details = changes.get(student);
    if (!details) return "";
    if (details.name) return `Was ${student.name}`;
    return student.droppedAt === null ? "Updated" : "Returns";
  };
  const rows = read
    .map((row) => ({ ...row.entry, change: changeIn(row) }))
    .sort((one, other) => Number(!one.change) - Number(!other.change));
  return {
    added,
    changed,
    missing,
    read: rows.length,
    rows: rows.slice(0, ROWS_SHOWN),
    unshown: Math.max(0, rows.length - ROWS_SHOWN),
  };
}
