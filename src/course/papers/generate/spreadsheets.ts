import { createWriteStream, existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { InputError } from "../../../errors/input-error.js";
import { readTable } from "../../../exchange/sheets/read-table.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import { BYTE_ORDER_MARK, csvLine } from "../../../exchange/sheets/write-csv.js";
import type { Key } from "../../../question/variant.js";
import type { Assignment } from "../../assignments/assignment.js";
import { countedParts, worthOf } from "../../assignments/worth.js";
import type { Course } from "../../course.js";
import { sheetParts } from "../../hand-ins/sheets/sheet-parts.js";
import type { PartOutline } from "../../questions/outline.js";
import { readUserFile } from "../../text-file.js";
import { eachWork } from "../load-work.js";
import type { HeldPaper, PaperWork } from "../work.js";

type Row = (string | number | null)[];

const KEY_HEADER = "student_id,name,paper_code,question,part,answer,unit,low,high,points\n";

/** The text of key.csv, a paper at a time. */
export async function* keySheet(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + KEY_HEADER;
  for await (const work of eachWork(course, papers))
    yield keyRows(assignment, work).map(csvLine).join("");
}

/** The text of responses.csv: a row for each student, and a column for each part on any paper. */
export async function* responseSheet(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
): AsyncGenerator<string> {
  const columns = (await sheetParts(course, assignment)).map(({ question, id }) =>
    partLabel(question, id),
  );
  const blanks = columns.map(() => null);
  yield BYTE_ORDER_MARK + csvLine(["student_id", "name", ...columns]);
  for (const { student } of papers) {
    if (student) yield csvLine([student.studentId, student.name, ...blanks]);
  }
}

export function writeSheet(file: string, text: AsyncIterable<string>): Promise<void> {
  return pipeline(text, createWriteStream(file));
}

/** Whether someone may have typed answers into this response sheet. */
export function isFilledIn(file: string): boolean {
  if (!existsSync(file)) return false;
  try {
    const { rows } = readTable(readUserFile(file), file);
    return rows.slice(1).some(({ cells }) => cells.slice(2).some(Boolean));
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

function keyRows(assignment: Assignment, { student, paper, questions }: PaperWork): Row[] {
  const holder = student ? [student.studentId, student.name] : [null, `Spare ${paper.spare}`];
  return questions.flatMap(({ number, questionId, parts, variant }) =>
    countedParts(parts, worthOf(assignment, questionId)).map((part) => {
      const answer = answerCells(part, variant.keys[part.id]);
      return [...holder, paper.code, number, part.id, ...answer, part.points];
    }),
  );
}

function answerCells(part: PartOutline, key: Key | undefined): Row {
  if (key?.type === "number") {
    return [key.answer, part.unit ?? null, key.low, key.high];
  }
  return [key && "answer" in key ? key.answer : null, null, null, null];
}
