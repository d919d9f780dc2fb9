import { guardFormula } from "../cell-text.js";
import type { Cell } from "../table.js";
import { BYTE_ORDER_MARK, csvText, quoted } from "../write-csv.js";
import { xlsxBytes } from "../xlsx/write-workbook.js";
import {
  type GradebookFormat,
  type GradeCell,
  type GradedStudent,
  type GradeSheet,
  roundPoints,
  type WrittenFile,
} from "./grade-sheet.js";
import { about, blankCellNotices, excusalNotices, moodleLimitNotices } from "./import-notices.js";
import { gradeHeading } from "./lms-headings.js";

interface Layout {
  readonly rows: Cell[][];
  readonly notices: string[];
}

const LAYOUTS = { canvas, moodle, blackboard, brightspace };

export async function writeGradebook(
  sheet: GradeSheet,
  format: GradebookFormat,
): Promise<WrittenFile> {
  const headings = sheet.columns.map((column) => gradeHeading(column, format));
  if (format === "xlsx")
    return { bytes: await xlsxBytes(plain(sheet, headings), "Grades"), notices: [] };
  if (format === "csv") return { bytes: Buffer.from(csvText(plain(sheet, headings))), notices: [] };

  // A row without a grade can only do harm: clear one, or name someone whom the LMS does not know.
  const canExcuse = format === "canvas";
  const hasGrade = ({ grades }: GradedStudent): boolean =>
    grades.some((grade) => (grade === "excused" ? canExcuse : grade !== null));
  const students = sheet.students.filter(hasGrade);
  const { rows, notices } = LAYOUTS[format]({ ...sheet, students }, headings);
  return {
    bytes: Buffer.from(format === "blackboard" ? quotedCsv(rows) : csvText(rows)),
    notices: [
      ...about(
        sheet.students.filter((student) => !hasGrade(student)),
        (names) => `Left out, as they have no grade: ${names}.`,
      ),
      ...(canExcuse ? [] : excusalNotices(sheet)),
      ...about(
        students.filter(hasGuardedKey),
        (names) =>
          `The LMS may not know ${names}: an id or address that starts like a formula is written with ' before it.`,
      ),
      ...notices,
    ],
  };
}

function hasGuardedKey({ studentId, email, login }: GradedStudent): boolean {
  return [studentId, email, login].some((key) => key && guardFormula(key) !== key);
}

function canvas({ columns, students }: GradeSheet, headings: string[]): Layout {
  const rows = students.map((student) => [
    student.lastName && student.firstName
      ? `${student.lastName}, ${student.firstName}`
      : student.name,
    student.lmsId,
    student.studentId,
    student.login,
    student.section,
    ...cells(student, "EX"),
  ]);
  const partlyBlank = students.filter(({ grades }) => grades.includes(null));
  return {
    rows: [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", ...headings],
      ["    Points Possible", null, null, null, null, ...columns.map(({ max }) => max)],
      ...rows,
    ],
    notices: [
      ...blankCellNotices("Canvas", partlyBlank),
      ...columns.flatMap(({ title }, index) =>
        headings[index] === title
          ? []
          : `"${title}" is written as "${headings[index]}": Canvas would take it for a total and drop it.`,
      ),
    ],
  };
}

function moodle({ students }: GradeSheet, headings: string[]): Layout {
  const rows = students.map((student) => [student.studentId, student.email, ...cells(student)]);
  const partlyBlank = students.filter((student) => cells(student).includes(null));
  return {
    rows: [["ID number", "Email address", ...headings], ...rows],
    notices: [
      ...blankCellNotices("Moodle", partlyBlank),
      ...about(
        students.filter(({ email }) => !email),
        (names) => `In Moodle, map by ID number: there is no e-mail address for ${names}.`,
      ),
      ...about(
        students.filter(({ studentId, email }) => studentId.toLowerCase() === email?.toLowerCase()),
        (names) => `In Moodle, map by e-mail address: there is no ID number for ${names}.`,
      ),
      ...moodleLimitNotices(rows.flat()),
    ],
  };
}

function blackboard({ students }: GradeSheet, headings: string[]): Layout {
  const rows = students.map((student) => [
    student.lastName ?? student.name,
    student.firstName,
    student.login ?? student.studentId,
    student.studentId,
    ...cells(student),
  ]);
  return {
    rows: [["Last Name", "First Name", "Username", "Student ID", ...headings], ...rows],
    notices: [
      "Blackboard makes a new text column of each heading without its own id. To fill existing columns, download the Grade Center and have it filled in (--into).",
      ...about(
        students.filter(({ login }) => !login),
        (names) =>
          `Blackboard matches by Username, and the student id stands in for it for ${names}.`,
      ),
    ],
  };
}

function brightspace({ students }: GradeSheet, headings: string[]): Layout {
  const rows = students.map((student) => [`#${student.studentId}`, ...cells(student), "#"]);
  return { rows: [["OrgDefinedId", ...headings, "End-of-Line Indicator"], ...rows], notices: [] };
}

function plain({ students, hasCourseGrade }: GradeSheet, headings: string[]): Cell[][] {
  const rows = students.map((student) => [
    student.studentId,
    student.name,
    student.email,
    student.section,
    ...cells(student, "excused"),
    ...(hasCourseGrade ? [coursePercent(student)] : []),
  ]);
  const last = hasCourseGrade ? ["course_percent"] : [];
  return [["student_id", "name", "email", "section", ...headings, ...last], ...rows];
}

function coursePercent({ coursePercent: percent }: GradedStudent): Cell {
  return percent === undefined ? null : roundPoints(percent);
}

function cells({ grades }: GradedStudent, excused: Cell = null): Cell[] {
  const cell = (grade: GradeCell): Cell =>
    grade === null ? null : grade === "excused" ? excused : roundPoints(grade);
  return grades.map(cell);
}

function quotedCsv(rows: readonly Cell[][]): string {
  const lines = rows.map((row) => row.map((cell) => quoted(guardFormula(String(cell ?? "")))));
  return BYTE_ORDER_MARK + lines.map((line) => `${line.join(",")}\n`).join("");
}
