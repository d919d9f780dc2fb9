import { InputError } from "../../errors/input-error.js";
import { fillGradebook, type FillOptions } from "../../exchange/sheets/gradebook/fill-gradebook.js";
import type {
  GradeCell,
  GradeSheet,
  WrittenFile,
} from "../../exchange/sheets/gradebook/grade-sheet.js";
import { writeGradebook } from "../../exchange/sheets/gradebook/write-gradebook.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { countWaiting, reviewQueue } from "../hand-ins/review/review-queue.js";
import type { Upload } from "../hand-ins/sheets/import-responses.js";
import { byFamilyName } from "../people/name-order.js";
import { gradebook, type Gradebook } from "./gradebook.js";
import type { Total } from "./scheme/results.js";
import { regradeOffer } from "./regrade/offer.js";
import { courseGradeOf } from "./scheme/course-grade.js";
import { schemeNotices, schemeOf, type Scheme } from "./scheme/scheme.js";

export interface GradebookOptions extends FillOptions {
  /** The instructor's own download, to be filled in. */
  readonly into?: Upload;
  /** Their ids; all that count, if left out. */
  readonly assignments?: readonly string[];
}

export async function exportGradebook(
  course: Course,
  options: GradebookOptions,
  now = Date.now(),
): Promise<WrittenFile> {
  const book = await gradebook(course, undefined, now);
  const chosen = chosenAssignments(book, options.assignments);
  const { into, format } = options;
  // An LMS adds up its own total.
  const scheme = !into && (format === "csv" || format === "xlsx") ? await schemeOf(course) : [];
  const sheet = gradeSheet(book, chosen, scheme);
  const written = into
    ? fillGradebook(sheet, into.bytes, into.file, options)
    : await writeGradebook(sheet, format);

  const graded = book.assignments.map(({ assignment }) => assignment);
  const notices = [...written.notices, ...schemeNotices(scheme, graded)];
  for (const { assignment } of chosen)
    notices.push(
      ...(await unfinished(course, assignment)),
      ...(await regradeOffer(course, assignment)),
    );
  return { bytes: written.bytes, notices };
}

type Columns = Gradebook["assignments"];

function chosenAssignments({ assignments }: Gradebook, ids?: readonly string[]): Columns {
  const known = assignments.map(({ assignment }) => assignment.slug);
  if (known.length === 0) {
    throw new InputError("the course has no homework or exam yet", "Publish one first.");
  }
  const unknown = ids?.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    throw new InputError(
      `there is no graded assignment "${unknown}"`,
      `Choose from ${known.join(", ")}.`,
    );
  }
  return assignments.filter(({ assignment }) => !ids || ids.includes(assignment.slug));
}

function gradeSheet(book: Gradebook, chosen: Columns, scheme: Scheme): GradeSheet {
  const columns = chosen.map(({ assignment: { slug, title }, max }) => {
    const isShared =
      book.assignments.filter(({ assignment }) => assignment.title === title).length > 1;
    return { id: slug, title: isShared ? `${title} - ${slug}` : title, max };
  });
  const students = book.rows.map(({ student, grades, entries }) => ({
    ...student,
    coursePercent: courseGradeOf(scheme, entries).percent,
    grades: chosen.map((column) => gradeCell(grades[book.assignments.indexOf(column)], column.max)),
  }));
  return { columns, students: byFamilyName(students), hasCourseGrade: scheme.length > 0 };
}

/** A column has one maximum, so a paper whose picks were worth less is scaled up to it. */
function gradeCell(grade: Total | undefined, max: number): GradeCell {
  if (grade?.excused) return "excused";
  if (!grade?.attempted) return null;
  return grade.max === max || grade.max === 0 ? grade.score : (grade.score * max) / grade.max;
}

async function unfinished(course: Course, assignment: Assignment): Promise<string[]> {
  const waiting = countWaiting(await reviewQueue(course, assignment));
  if (waiting === 0) return [];
  return [
    `"${assignment.title}" has answers that wait for a person (${waiting}), so grades may still change.`,
  ];
}
