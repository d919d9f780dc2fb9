import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { Cell } from "../../../exchange/sheets/table.js";
import type { ImportReport } from "./import-responses.js";

export type Results = Pick<ImportReport, "parts" | "papers" | "review">;

/** The rows of each file that `grade` writes, by its name. */
export const REPORT_FILES = {
  "grades.csv": gradeRows,
  "marks.csv": markRows,
  "review.csv": reviewRows,
};

function* gradeRows({ parts: columns, papers }: Results): Generator<Cell[]> {
  yield [
    "student_id",
    "name",
    "score",
    "max",
    ...columns.map(({ question, id }) => partLabel(question, id)),
  ];
  for (const { student, score, max, parts } of papers) {
    const points = columns.map((column) => {
      const found = parts.find(
        ({ question, part }) => question === column.question && part === column.id,
      );
      return found?.isMarked ? found.points : null;
    });
    yield [student.studentId, student.name, score, max, ...points];
  }
}

function* markRows({ papers }: Results): Generator<Cell[]> {
  yield ["student_id", "question", "part", "typed", "read_as", "verdict", "points", "note"];
  for (const { student, parts } of papers) {
    for (const { question, part, typed, readAs, verdict, points, note } of parts) {
      yield [student.studentId, question, part, typed, readAs, verdict, points, note];
    }
  }
}

function* reviewRows({ review }: Results): Generator<Cell[]> {
  yield ["row", "student_id", "question", "part", "typed", "problem"];
  for (const { row, studentId, question, part, typed, problem } of review) {
    yield [row ?? null, studentId, question ?? null, part ?? null, typed, problem];
  }
}
