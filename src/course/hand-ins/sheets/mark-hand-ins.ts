import type { SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import { chunks } from "../../../store/chunks.js";
import type { Course } from "../../course.js";
import { gradedParts, type GradedPaper } from "../../grades/graded-paper.js";
import { gradeOf, type Grade } from "../../grades/score.js";
import { hasWork, workOn, type HeldPaper, type PaperWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { openParts, type ReviewItem } from "../review/review-item.js";
import { applyCells, type Applied, type Applying, type SheetCell } from "./apply-cells.js";
import { saveApplied } from "./save-applied.js";
import { isFilled, partsInUse, type HandIn } from "./sort-rows.js";

const PAPERS_AT_A_TIME = 100;

export interface GradeChange {
  readonly student: Student;
  /** Null is no grade. */
  readonly before: number | null;
  readonly after: number | null;
}

export interface Marking extends Applying {
  readonly dryRun?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

interface Marked {
  readonly papers: GradedPaper[];
  readonly changes: GradeChange[];
  readonly review: ReviewItem[];
}

/** Goes through the class a few papers at a time, so that only the results stay in memory. */
export async function markHandIns(
  course: Course,
  papers: readonly HeldPaper[],
  handIns: ReadonlyMap<number, HandIn>,
  marking: Marking,
): Promise<Marked> {
  const enrolled = papers.flatMap((held) =>
    held.student?.droppedAt === null ? [handIns.get(held.student.id)?.owner ?? held] : [],
  );
  const unused = unusedParts([...handIns.values()]);
  const marked: Marked = { papers: [], changes: [], review: [] };
  for (const chunk of chunks(enrolled, PAPERS_AT_A_TIME)) {
    const applied = (await workOn(course, chunk)).map((work) => {
      const handIn = work.student && handIns.get(work.student.id);
      const cells = cellsOf(handIn, unused);
      const result = applyCells(work, cells, marking);
      report(marked, { before: work, handIn, cells, ...result }, marking);
      return result;
    });
    if (!marking.dryRun) await saveApplied(course, marking.assignment, applied, marking.act);
    marking.onProgress?.(marked.papers.length, enrolled.length);
  }
  return marked;
}

/** A part that is blank for the whole class is being entered elsewhere, and clears nothing. */
function unusedParts(handIns: readonly HandIn[]): (part: SheetPart) => boolean {
  const used = partsInUse(handIns.flatMap(({ rows }) => rows));
  const students = handIns.filter(({ rows }) => rows.some(isFilled)).length;
  return (part) => students > 1 && !used.has(part);
}

function cellsOf(handIn: HandIn | undefined, isUnused: (part: SheetPart) => boolean): SheetCell[] {
  const cells: SheetCell[] = [];
  for (const { row, answers, submittedAt } of handIn?.rows.some(isFilled) ? handIn.rows : []) {
    for (const { part, typed, unit } of answers) {
      if (!isUnused(part))
        cells.push({ row, question: part.question, part: part.id, typed, unit, submittedAt });
    }
  }
  return cells;
}

interface Result extends Applied {
  readonly before: PaperWork;
  readonly handIn: HandIn | undefined;
  readonly cells: readonly SheetCell[];
}

function report(marked: Marked, result: Result, { assignment }: Marking): void {
  const { work, before } = result;
  const { student } = work;
  if (!student) return;
  const grade = gradeOf(assignment, work);
  const score = grade.attempted ? grade.score : null;
  marked.papers.push({
    student,
    score,
    max: grade.max,
    parts: result.handIn || grade.attempted ? gradedParts(work, grade) : [],
  });
  marked.review.push(...result.review, ...toReview(student, result, grade));
  if (result.submissions.length > 0 || result.points.length > 0) {
    const earlier = before.questions.some(hasWork) ? gradeOf(assignment, before).score : null;
    marked.changes.push({ student, before: earlier, after: score });
  }
}

function toReview(
  { studentId, name }: Student,
  { work, handIn, cells }: Result,
  grade: Grade,
): ReviewItem[] {
  const firstRow = handIn?.rows[0];
  if (cells.length === 0) {
    if (grade.excused || firstRow?.faults.length) return [];
    const cause = firstRow
      ? `blank: the row of ${name} has no answers`
      : `missing: no row in this file for ${name}`;
    const outcome = grade.attempted ? "the earlier grade stands" : "there is no grade";
    return [{ row: firstRow?.row, studentId, typed: "", problem: `${cause}, so ${outcome}` }];
  }
  return openParts(work, grade).map(({ question, part, typed, problem }) => {
    const cell = cells.find((each) => each.question === question && each.part === part);
    return { row: (cell ?? firstRow)?.row, studentId, question, part, typed, problem };
  });
}
