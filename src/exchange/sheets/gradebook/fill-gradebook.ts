import { InputError } from "../../../errors/input-error.js";
import { isArchive, unpack } from "../archive.js";
import { editText } from "../edit-text.js";
import { findHeader, type Header } from "../header.js";
import { readIdentity, requireIdentityColumn } from "../identity.js";
import { studentMatcher } from "../match-students.js";
import { readTable } from "../read-table.js";
import type { CellEdit, Row, SheetOptions, Table } from "../table.js";
import { editWorkbook } from "../xlsx/edit-workbook.js";
import { WORKBOOK_PATH } from "../xlsx/read-workbook.js";
import {
  type GradebookFormat,
  type GradeColumn,
  type GradedStudent,
  type GradeSheet,
  roundPoints,
  someNames,
  type WrittenFile,
} from "./grade-sheet.js";
import { about, excusalNotices, moodleLimitNotices } from "./import-notices.js";
import { gradeHeading, isHeadingOf, maxInHeading } from "./lms-headings.js";
import { hasDecimalCommas, readPoints } from "./lms-numbers.js";

export interface FillOptions extends SheetOptions {
  readonly format: GradebookFormat;
  /** Scales each score to the points that the gradebook's column is out of. */
  readonly scale?: boolean;
}

interface Download {
  readonly table: Table;
  readonly header: Header;
  readonly matched: readonly { readonly row: Row; readonly student: GradedStudent }[];
  readonly decimalComma: boolean;
  readonly notices: string[];
}

/** Writes grades into the instructor's own download, and changes no other cell. */
export function fillGradebook(
  sheet: GradeSheet,
  bytes: Uint8Array,
  file: string,
  options: FillOptions,
): WrittenFile {
  const download = readDownload(sheet, bytes, file, options);
  const { table, header, matched, decimalComma, notices } = download;
  const { cells } = header.row;
  // Brightspace's marker must stay last.
  const end =
    table.layout.type === "text" && /^End-of-Line/i.test(cells.at(-1) ?? "")
      ? cells.length - 1
      : cells.length;

  let added = 0;
  const edits = sheet.columns.flatMap((column, index) => {
    const existing = existingColumn(column, header, file);
    if (existing !== undefined) return gradeEdits(download, column, index, existing, options);
    const at = end + added++;
    const heading = gradeHeading(column, options.format);
    notices.push(
      `${file} has no column for "${column.title}", so one was added. To fill another, name it (--column ${column.id}="HEADING").`,
    );
    const points = pointsRow(table, header);
    return [
      { row: header.row, column: at, value: heading },
      ...(points ? [{ row: points, column: at, value: column.max }] : []),
      ...gradeEdits(download, column, index, at, options, true),
    ];
  });

  const students = matched.map(({ student }) => student);
  if (!header.isCanvas) notices.push(...excusalNotices({ ...sheet, students }));
  if (options.format === "moodle") notices.push(...moodleNotices(download, edits));

  const { layout } = table;
  const edited =
    layout.type === "workbook"
      ? editWorkbook(bytes, file, layout.path, edits, Object.values(header.fields))
      : editText(bytes, layout, {
          edits,
          decimalComma,
          inserted: {
            at: end,
            count: added,
            rows: table.rows.slice(table.rows.indexOf(header.row)),
          },
        });
  return { bytes: edited, notices };
}

function readDownload(
  sheet: GradeSheet,
  bytes: Uint8Array,
  file: string,
  options: FillOptions,
): Download {
  if (isArchive(bytes) && !unpack(bytes, file).has(WORKBOOK_PATH)) {
    throw new InputError(
      "is an OpenDocument file or a zip archive, which cannot be filled in",
      "Download or save the gradebook as XLSX or CSV, and give that file, unzipped.",
      { file },
    );
  }
  const table = readTable(bytes, file, options);
  const header = findHeader(table, options.columns);
  requireIdentityColumn(header, file, ["student_id", "login", "email", "lms_id"]);
  for (const target of header.chosen.keys()) {
    if (sheet.columns.some(({ id }) => id === target)) continue;
    const ids = sheet.columns.map(({ id }) => id).join(", ");
    throw new InputError(`there is no assignment "${target}"`, `Choose from ${ids}.`, { file });
  }

  const notices = [...table.notices];
  const match = studentMatcher(sheet.students);
  const matched = header.body.flatMap((row) => {
    const found = match(readIdentity(row, header));
    if (!found.student) notices.push(`${file}:${row.line} was left as it was: ${found.problem}.`);
    else if (found.doubt) notices.push(`${file}:${row.line} was ${found.doubt}.`);
    return found.student ? [{ row, student: found.student }] : [];
  });
  if (matched.length === 0) {
    throw new InputError(
      "has no student of this course",
      'Check that it is the right download, or name its id column (--column student_id="HEADING").',
      { file },
    );
  }
  const present = new Set(matched.map(({ student }) => student));
  const absent = sheet.students.filter((student) => !present.has(student));
  if (absent.length > 0) notices.push(`${file} has no row for ${someNames(absent)}.`);
  return { table, header, matched, decimalComma: hasDecimalCommas(table), notices };
}

function existingColumn(column: GradeColumn, header: Header, file: string): number | undefined {
  const chosen = header.chosen.get(column.id);
  if (chosen !== undefined) return chosen;
  const { cells, line } = header.row;
  const taken = new Set([...Object.values(header.fields), ...header.chosen.values()]);
  const found = [...cells.keys()].filter(
    (at) => !taken.has(at) && isHeadingOf(column, cells[at] ?? ""),
  );
  if (found.length < 2) return found[0];
  throw new InputError(
    `${found.map((at) => `"${cells[at]}"`).join(" and ")} could each be "${column.title}"`,
    `Name one by its heading or its letter (--column ${column.id}="HEADING").`,
    { file, line },
  );
}

function gradeEdits(
  download: Download,
  { title, max }: GradeColumn,
  index: number,
  column: number,
  options: FillOptions,
  isNew = false,
): CellEdit[] {
  const { table, header, matched, notices } = download;
  const old = (row: Row): string => (isNew ? "" : (row.cells[column] ?? ""));
  const theirMax = isNew ? max : statedMax(download, column);
  if (options.scale && !theirMax) {
    notices.push(
      `${table.file} does not say what "${title}" is out of, so its points were not converted: they are out of ${max}.`,
    );
  } else if (!options.scale && theirMax && theirMax !== max) {
    notices.push(
      `"${title}" is out of ${max} here and ${theirMax} in ${table.file}. The points were written as they are, but can be converted (--scale).`,
    );
  }
  const converted = (grade: number): number =>
    options.scale && theirMax && max > 0 ? (grade * theirMax) / max : grade;
  return matched.flatMap(({ row, student }): CellEdit[] => {
    const grade = student.grades[index] ?? null;
    if (grade === null) return [];
    if (grade === "excused") return header.isCanvas ? [{ row, column, value: "EX" }] : [];
    if (/^(EX|excused|exempt)$/i.test(old(row)) || (header.isCanvas && old(row) === "N/A")) {
      notices.push(
        `${table.file}:${row.line} keeps "${old(row)}" for "${title}", though ${student.name} has ${roundPoints(grade)} here.`,
      );
      return [];
    }
    const value = roundPoints(converted(grade));
    return !isNew && pointsIn(download, row, column) === value ? [] : [{ row, column, value }];
  });
}

function pointsRow({ rows }: Table, { isCanvas }: Header): Row | undefined {
  return isCanvas ? rows.find(({ cells }) => cells.includes("Points Possible")) : undefined;
}

/** What a column is out of. NaN if the download does not say. */
function statedMax(download: Download, column: number): number {
  const { table, header, decimalComma } = download;
  const inHeading = maxInHeading(header.row.cells[column] ?? "");
  if (inHeading) return readPoints(inHeading, decimalComma);
  const row = pointsRow(table, header);
  return row ? pointsIn(download, row, column) : NaN;
}

function pointsIn({ decimalComma }: Download, { cells, numeric }: Row, column: number): number {
  const text = cells[column] ?? "";
  return numeric?.has(column) ? Number(text) : readPoints(text, decimalComma);
}

function moodleNotices({ header, matched }: Download, edits: readonly CellEdit[]): string[] {
  const column = header.fields.student_id;
  const unnumbered = matched.filter(({ row }) => column !== undefined && !row.cells[column]);
  return [
    ...about(
      unnumbered.map(({ student }) => student),
      (names) => `In Moodle, map by e-mail address: there is no ID number for ${names}.`,
    ),
    ...moodleLimitNotices(edits.map(({ value }) => value)),
  ];
}
