import seedrandom from "seedrandom";
import { partLabel } from "../../exchange/sheets/responses/part-label.js";
import { csvText } from "../../exchange/sheets/write-csv.js";
import { packagePath } from "../../package-path.js";
import { readAssignmentFile } from "../assignments/assignment-file.js";
import { publish } from "../assignments/publish.js";
import type { Act, Course } from "../course.js";
import { importResponses } from "../hand-ins/sheets/import-responses.js";
import { loadWork } from "../papers/load-work.js";
import type { PaperWork } from "../papers/work.js";
import { loadedQuestion } from "../questions/versions.js";
import { simulatedAnswers } from "./simulated-answers.js";

const TYPED_UP = 18;
const SPARES = 2;

type SheetRow = Record<string, string>;

/** An exam sat on paper and half marked: there are papers to enter, and some of all to review. */
export async function addPaperExam(course: Course, act: Act): Promise<void> {
  const file = packagePath("templates", "demo", "paper-exam.yaml");
  const source = readAssignmentFile(file, course.timeZone);
  const { assignment } = await publish(course, source, act, { spares: SPARES });
  const papers = await loadWork(course, assignment);
  const rows = withSlips(papers.slice(0, TYPED_UP).map(rowOf));
  const text = csvText([Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))]);
  const upload = { file: "first-pile.csv", bytes: Buffer.from(text) };
  await importResponses(course, assignment, upload, {}, act);
}

function rowOf({ student, questions }: PaperWork): SheetRow {
  const random = seedrandom(`paper ${student?.studentId}`);
  const row: SheetRow = { student_id: student?.studentId ?? "", name: student?.name ?? "" };
  for (const { number, version, variant } of questions) {
    const question = loadedQuestion(version);
    const answers = simulatedAnswers(question, variant, { care: 0.7, random });
    for (const { id, type, points } of question.parts) {
      const given = String(Math.ceil(random() * points));
      row[partLabel(number, id)] = type === "written" ? given : (answers[id] ?? "");
    }
  }
  return row;
}

/** What goes wrong when a pile of papers is typed up, by the row that it befalls. */
const SLIPS: Record<number, (row: SheetRow) => SheetRow[]> = {
  2: (row) => [{ ...row, "1a": `${Number.parseFloat(row["1a"] ?? "")} wats` }],
  4: (row) => [{ ...row, "1b": "see back", "1c": "" }],
  7: (row) => [{ ...row, "1c": "" }],
  9: (row) => [{ ...row, student_id: "s1100" }],
  12: (row) => [{ ...row, "1b": "" }, row],
};

function withSlips(rows: readonly SheetRow[]): SheetRow[] {
  return rows.flatMap((row, index) => SLIPS[index]?.(row) ?? [row]);
}
