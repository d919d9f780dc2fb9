import { type GradedStudent, type GradeSheet, someNames } from "./grade-sheet.js";

// What an instructor must know before giving a file to an LMS.

/** Moodle's import refuses a higher grade, unless the site allows unlimited ones. */
const MOODLE_MOST = 100;

/** A notice that names some students, if there are any. */
export function about(
  students: readonly GradedStudent[],
  notice: (names: string) => string,
): string[] {
  return students.length > 0 ? [notice(someNames(students))] : [];
}

/** Of the systems' files, only Canvas's can say "excused". */
export function excusalNotices({ columns, students }: GradeSheet): string[] {
  return columns.flatMap(({ title }, index) =>
    about(
      students.filter(({ grades }) => grades[index] === "excused"),
      (names) => `The file cannot say who is excused from "${title}". Excuse by hand: ${names}.`,
    ),
  );
}

export function blankCellNotices(lms: string, students: readonly GradedStudent[]): string[] {
  return about(
    students,
    (names) =>
      `Some cells are blank, and ${lms} clears a grade that it has there: ${names}. To keep those, have your own download filled in (--into), or take one assignment at a time (--assignment).`,
  );
}

export function moodleLimitNotices(grades: readonly unknown[]): string[] {
  if (!grades.some((grade) => typeof grade === "number" && grade > MOODLE_MOST)) return [];
  return [
    `Some grades are over ${MOODLE_MOST}. Moodle may refuse the file, unless its administrator allows higher grades.`,
  ];
}
