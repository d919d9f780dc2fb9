import { getAssignment } from "../../src/course/assignments/assignment.js";
import {
  importResponses,
  type ImportOptions,
  type ImportReport,
  type Upload,
} from "../../src/course/hand-ins/sheets/import-responses.js";
import { REPORT_FILES } from "../../src/course/hand-ins/sheets/report-files.js";
import { csvText } from "../../src/exchange/sheets/write-csv.js";
import { InputError } from "../../src/errors/input-error.js";
import { readBlocks } from "../../src/exchange/sheets/blocks.js";
import { MAX_FILE_BYTES } from "../../src/exchange/sheets/limits.js";
import { readTable } from "../../src/exchange/sheets/read-table.js";
import { jobTask } from "../jobs/job-task.js";
import { pageProblem, withoutFlags } from "../pages/sheet-wording.js";
import { UPLOAD, type ImportResult } from "./import-result.js";

const ROWS_SHOWN = 200;

interface Input extends Upload {
  readonly slug: string;
  readonly options: Omit<ImportOptions, "onProgress">;
}

export default jobTask(async ({ course, act, onProgress, saveFile }, input: Input) => {
  const { slug, file, bytes, options } = input;
  const assignment = await getAssignment(course, slug);
  const isKept = options.dryRun === true && bytes.length <= MAX_FILE_BYTES;
  if (isKept) await saveFile(UPLOAD, bytes);

  const result: ImportResult = { slug, file, options, isKept };
  try {
    glanceAt(input, result);
    const report = await importResponses(
      course,
      assignment,
      input,
      { ...options, onProgress },
      act,
    );
    for (const [name, rows] of Object.entries(REPORT_FILES))
      await saveFile(name, csvText(rows(report)));
    result.outline = outlineOf(report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result.problem = pageProblem(error);
  }
  return result;
});

/** Notes as much as can be read: the headings help to mend a file whose answers cannot be. */
function glanceAt({ bytes, file, options }: Input, result: ImportResult): void {
  const table = readTable(bytes, file, options);
  result.layout = table.layout;
  result.headings = readBlocks(table).blocks[0].row.cells;
  result.headings = readBlocks(table, options.columns).blocks[0].row.cells;
}

function outlineOf(report: ImportReport): ImportResult["outline"] {
  const { shape, columns, decimalMark, rowCount, matched, papers, changes, review, token } = report;
  const maxOf = new Map(papers.map(({ student, max }) => [student.id, max]));
  // A grade that is replaced is the one to check.
  const replacing = changes.filter(({ before }) => before !== null);
  const inRows = review.filter(({ row }) => row !== undefined);
  const absent = review.filter(({ row }) => row === undefined).map(({ studentId }) => studentId);
  const shown = [...replacing, ...changes.filter(({ before }) => before === null)];
  return {
    ...{ shape, columns, decimalMark, rowCount, matched, token },
    notices: report.notices.map(withoutFlags),
    enrolled: papers.length,
    changeCount: changes.length,
    replacedCount: replacing.length,
    reviewCount: inRows.length,
    absentCount: absent.length,
    absent: absent.slice(0, ROWS_SHOWN),
    changes: shown.slice(0, ROWS_SHOWN).map(({ student: { id, name, studentId }, ...scores }) => ({
      ...{ name, studentId, ...scores },
      max: maxOf.get(id) ?? 0,
    })),
    review: inRows.slice(0, ROWS_SHOWN),
  };
}
