import type { RosterChanges } from "../../src/course/people/enrol.js";
import type { RosterEntry } from "../../src/exchange/sheets/roster.js";
import { encodingOptions, guessOption, headingOptions } from "../pages/sheet-wording.js";
import type { RosterFile, RosterReading } from "./read-roster-task.js";

const ROWS_SHOWN = 300;

export const ROSTER_FIELDS = {
  student_id: "Student id",
  name: "Full name",
  first_name: "First name",
  last_name: "Last name",
  email: "E-mail address",
  section: "Section",
} as const;

/** The boxes that overrule a guess. */
export function readingChoices({ options }: RosterFile, reading: RosterReading): object {
  const headings = headingOptions(reading.headings ?? []);
  const columns = Object.entries(ROSTER_FIELDS).map(([field, label]) => {
    const value = options.columns?.[field];
    const guess = guessOption(reading.taken?.[field as keyof typeof ROSTER_FIELDS], value);
    return { name: `column.${field}`, label, value, options: [guess, ...headings] };
  });
  const encodings = [guessOption(reading.encoding, options.encoding), ...encodingOptions];
  return {
    columns: headings.length > 0 ? columns : [],
    encodings: !reading.isWorkbook && encodings,
  };
}

/** New and changed students come first, as those are the ones to check. */
export function previewRows(entries: readonly RosterEntry[], changes: RosterChanges): object {
  const added = new Set(changes.added.map(({ studentId }) => studentId));
  const changed = new Map(changes.changed.map((change) => [change.student.studentId, change]));
  const changeTo = (studentId: string): string => {
    const { student, details } = changed.get(studentId) ?? {};
    if (!student) return added.has(studentId) ? "New" : "";
    if (details?.name) return `Was ${student.name}`;
    return student.droppedAt === null ? "Updated" : "Returns";
  };
  const rows = entries
    .map((entry) => ({ ...entry, change: changeTo(entry.studentId) }))
    .sort((one, other) => Number(!one.change) - Number(!other.change));
  return {
    ...changes,
    read: entries.length,
    rows: rows.slice(0, ROWS_SHOWN),
    unshown: Math.max(0, rows.length - ROWS_SHOWN),
  };
}
