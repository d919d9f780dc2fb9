import { basename } from "node:path";
import type { ColumnUse } from "../../../exchange/sheets/responses/answer-layout.js";
import type { SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import {
  readResponses,
  type Responses,
} from "../../../exchange/sheets/responses/read-responses.js";
import type { DateOrder } from "../../../exchange/sheets/responses/timestamps.js";
import type { SheetOptions } from "../../../exchange/sheets/table.js";
import { selectHeldRows } from "../../../store/held-rows.js";
import type { Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import type { GradedPaper } from "../../grades/graded-paper.js";
import { listPapers, lockPapers } from "../../papers/work.js";
import type { ReviewItem } from "../review/review-item.js";
import { contentOf, decisionsIn, saveHeldRows } from "./held-rows.js";
import { markHandIns, type GradeChange } from "./mark-hand-ins.js";
import { loadOwnerFinder } from "./row-owners.js";
import { sheetParts } from "./sheet-parts.js";
import { partsInUse, sortRows, type Keep } from "./sort-rows.js";

export interface Upload {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface ImportOptions extends SheetOptions {
  readonly keep?: Keep;
  readonly dateOrder?: DateOrder;
  /** Reads and marks, but records nothing. */
  readonly dryRun?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Plain data, and the same whether or not it was recorded. */
export interface ImportReport {
  readonly shape: Responses["shape"];
  readonly columns: readonly ColumnUse[];
  readonly decimalMark: Responses["decimalMark"];
  readonly notices: readonly string[];
  readonly rowCount: number;
  /** The number of students who have a row. */
  readonly matched: number;
  readonly parts: readonly Pick<SheetPart, "question" | "id">[];
  /** Every enrolled student, with all that is recorded for them after this file. */
  readonly papers: readonly GradedPaper[];
  /** The students for whom the file holds something new. */
  readonly changes: readonly GradeChange[];
  readonly review: readonly ReviewItem[];
}

/** Marks a spreadsheet of answers and records what differs, wholly or not at all. */
export async function importResponses(
  outer: Course,
  assignment: Assignment,
  { file, bytes }: Upload,
  options: ImportOptions,
  act: Act,
): Promise<ImportReport> {
  const parts = await sheetParts(outer, assignment);
  const responses = readResponses(bytes, file, parts, {
    ...options,
    decimalMark: outer.decimalMark ?? undefined,
    timeZone: outer.timeZone,
    around: assignment.rules.due ?? act.now,
  });
  const run = (course: Course): Promise<Outcome> =>
    markResponses(course, assignment, { ...responses, file: basename(file) }, options, act);
  const { shape, columns, decimalMark, notices } = responses;
  const outcome = await (options.dryRun ? run(outer) : inTransaction(outer, run));
  return {
    shape,
    columns,
    decimalMark,
    notices,
    rowCount: responses.rows.length,
    parts: parts.map(({ question, id }) => ({ question, id })),
    ...outcome,
  };
}

type Outcome = Pick<ImportReport, "matched" | "papers" | "changes" | "review">;

async function markResponses(
  course: Course,
  assignment: Assignment,
  responses: Responses & { readonly file: string },
  { keep = "last", dryRun, onProgress }: ImportOptions,
  act: Act,
): Promise<Outcome> {
  if (!dryRun) await lockPapers(course, assignment);
  const papers = await listPapers(course, assignment, { spares: true, dropped: true });
  const findOwner = await loadOwnerFinder(
    course,
    papers,
    responses.rows.map(({ identity }) => identity),
  );
  const before = await selectHeldRows(course.db, assignment.id);
  const sorted = sortRows(responses, {
    assignment,
    findOwner,
    decisions: decisionsIn(before),
    keep,
  });

  const { file, decimalMark, isReport } = responses;
  const marked = await markHandIns(course, papers, sorted.handIns, {
    assignment,
    decimalMark,
    isReport,
    act,
    dryRun,
    onProgress,
  });
  if (!dryRun) {
    const inUse = partsInUse(sorted.leftOver.length > 0 ? responses.rows : []);
    const held = sorted.leftOver.map(({ row, problem }) => ({
      ...contentOf(row, inUse),
      assignment: assignment.id,
      file,
      row: row.row,
      decimalMark: decimalMark ?? null,
      problem,
    }));
    const counted = [...sorted.handIns.values()].flatMap(({ rows }) => rows);
    await saveHeldRows(course, { before, held, counted }, act);
    await auditImport(course, assignment, file, marked.changes, act);
  }
  const place = ({ row }: ReviewItem): number => row ?? Number.MAX_SAFE_INTEGER;
  return {
    ...marked,
    matched: sorted.handIns.size,
    review: [...sorted.review, ...marked.review].sort((a, b) => place(a) - place(b)),
  };
}

async function auditImport(
  course: Course,
  { id }: Assignment,
  file: string,
  changes: readonly GradeChange[],
  act: Act,
): Promise<void> {
  if (changes.length === 0) return;
  const entry = { action: "import", assignment: id };
  const corrections = changes
    .filter(({ before }) => before !== null)
    .map(({ student, before, after }) => ({
      ...entry,
      student: student.id,
      summary: `${file} changed answers; the score went from ${before} to ${after ?? "none"}`,
    }));
  const summary = `${file} recorded answers for ${changes.length} of the students`;
  await audit(course, act, [{ ...entry, summary }, ...corrections]);
}
