import { basename } from "node:path";
import type { ColumnUse } from "../../../exchange/sheets/column-uses.js";
import type { SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import {
  readResponses,
  type Responses,
} from "../../../exchange/sheets/responses/read-responses.js";
import type { DateOrder } from "../../../exchange/sheets/responses/timestamps.js";
import type { SheetOptions } from "../../../exchange/sheets/table.js";
import { selectHeldRows } from "../../../store/held-rows.js";
import { getAssignment, type Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import type { GradedPaper } from "../../grades/graded-paper.js";
import { requireAsPreviewed, type Previewed } from "../../grades/preview.js";
import { basisOf, untilSettled } from "../../papers/plan.js";
import type { ReviewItem } from "../review/review-item.js";
import { contentOf, decisionsIn, saveHeldRows } from "./held-rows.js";
import { markHandIns, type GradeChange, type MarkedHandIn } from "./mark-hand-ins.js";
import { loadOwnerFinder } from "./row-owners.js";
import { saveWrites } from "./save-applied.js";
import { sheetParts } from "./sheet-parts.js";
import { partsInUse, sortRows, type Keep, type SortedRows } from "./sort-rows.js";

export interface Upload {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface ImportOptions extends SheetOptions, Previewed {
  readonly keep?: Keep;
  readonly dateOrder?: DateOrder;
  /** Reads and marks, but records nothing. */
  readonly dryRun?: boolean;
  /** Is given the report before anything is recorded. If it throws, nothing is. */
  readonly beforeSaving?: (report: ImportReport) => void;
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
  /** Names these changes, for `expect`. */
  readonly token: string;
}

/** Marks a spreadsheet of answers and records what differs, wholly or not at all. */
export function importResponses(
  course: Course,
  { slug }: Assignment,
  upload: Upload,
  options: ImportOptions,
  act: Act,
): Promise<ImportReport> {
  return untilSettled(async () =>
    importInto(course, await getAssignment(course, slug), upload, options, act),
  );
}

async function importInto(
  outer: Course,
  assignment: Assignment,
  upload: Upload,
  options: ImportOptions,
  act: Act,
): Promise<ImportReport> {
  const parts = await sheetParts(outer, assignment);
  const responses = readResponses(upload.bytes, upload.file, parts, {
    ...options,
    decimalMark: outer.decimalMark ?? undefined,
    timeZone: outer.timeZone,
    around: assignment.rules.due ?? act.now,
  });
  const { rows, decimalMark, isReport } = responses;
  const basis = await basisOf(outer, assignment);
  const findOwner = await loadOwnerFinder(
    outer,
    basis.papers,
    rows.map(({ identity }) => identity),
  );
  const decisions = decisionsIn(await selectHeldRows(outer.db, assignment.id));
  const sorted = sortRows(responses, {
    assignment,
    findOwner,
    decisions,
    keep: options.keep ?? "last",
  });
  const marking = { assignment, decimalMark, isReport, act, onProgress: options.onProgress };
  const plan = await markHandIns(outer, basis, sorted.handIns, marking);
  const read = { ...responses, notices: [...responses.notices, ...plan.notices] };
  const planned = reportOf(read, parts, sorted, plan.items);
  options.beforeSaving?.(planned);
  if (options.dryRun) return planned;

  return inTransaction(outer, async (course) => {
    const marked = await plan.confirm(course);
    const report = marked === plan.items ? planned : reportOf(read, parts, sorted, marked);
    // A second click finds nothing left to record, which needs no new preview.
    if (report.changes.length > 0) requireAsPreviewed(options, report.token);
    const file = basename(upload.file);
    await saveWrites(
      course,
      assignment,
      marked.map(({ writes }) => writes),
      act,
    );
    await holdRows(course, assignment, { ...responses, file }, sorted, act);
    await auditImport(course, assignment, file, report.changes, act);
    return report;
  });
}

function reportOf(
  { shape, columns, decimalMark, notices, rows }: Responses,
  parts: readonly SheetPart[],
  sorted: SortedRows,
  marked: readonly MarkedHandIn[],
): ImportReport {
  const place = ({ row }: ReviewItem): number => row ?? Number.MAX_SAFE_INTEGER;
  const changes = marked.flatMap(({ change }) => change ?? []);
  return {
    shape,
    columns,
    decimalMark,
    notices,
    changes,
    rowCount: rows.length,
    parts: parts.map(({ question, id }) => ({ question, id })),
    matched: sorted.handIns.size,
    papers: marked.flatMap(({ paper }) => paper ?? []),
    review: [...sorted.review, ...marked.flatMap(({ review }) => review)].sort(
      (a, b) => place(a) - place(b),
    ),
    token: fingerprint(changes.map(({ student, before, after }) => [student.id, before, after])),
  };
}

async function holdRows(
  course: Course,
  assignment: Assignment,
  { rows, file, decimalMark }: Responses & { readonly file: string },
  { leftOver, handIns }: SortedRows,
  act: Act,
): Promise<void> {
  const inUse = partsInUse(leftOver.length > 0 ? rows : []);
  const held = leftOver.map(({ row, problem }) => ({
    ...contentOf(row, inUse),
    assignment: assignment.id,
    file,
    row: row.row,
    decimalMark: decimalMark ?? null,
    problem,
  }));
  const counted = [...handIns.values()].flatMap((handIn) => handIn.rows);
  const before = await selectHeldRows(course.db, assignment.id);
  await saveHeldRows(course, { before, held, counted }, act);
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
