import { partLabel, type SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { gradedParts, type GradedPaper } from "../../grades/graded-paper.js";
import { gradeOf, type Grade } from "../../grades/score.js";
import { planPapers, type Basis, type Plan } from "../../papers/plan.js";
import { hasWork, type PaperWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { openParts, type ReviewItem } from "../review/review-item.js";
import { applyCells, type Applied, type Applying } from "./apply-cells.js";
import { ColumnTally, oddColumnNotice, type OddColumn } from "./odd-columns.js";
import { writesOf, type SheetWrites } from "./save-applied.js";
import type { SheetCell } from "./sheet-history.js";
import { isFilled, partsInUse, type HandIn } from "./sort-rows.js";

export interface GradeChange {
  readonly student: Student;
  /** Null is no grade. */
  readonly before: number | null;
  readonly after: number | null;
}

export interface SheetMarking extends Applying {
  readonly onProgress?: (done: number, total: number) => void;
}

/** What a sheet comes to for one student. Nothing is saved yet. */
export interface MarkedHandIn {
  readonly paper?: GradedPaper;
  readonly change?: GradeChange;
  readonly review: readonly ReviewItem[];
  readonly writes: SheetWrites;
}

export async function markHandIns(
  course: Course,
  basis: Basis,
  handIns: ReadonlyMap<number, HandIn>,
  marking: SheetMarking,
): Promise<Plan<MarkedHandIn> & { readonly notices: readonly string[] }> {
  const papers = basis.papers.flatMap((held) =>
    held.student?.droppedAt === null ? [handIns.get(held.student.id)?.owner ?? held] : [],
  );
  const unused = unusedParts([...handIns.values()]);
  const tally = new ColumnTally();
  const planWith = (odd: readonly OddColumn[]): Promise<Plan<MarkedHandIn>> => {
    const markOne = (work: PaperWork): MarkedHandIn => {
      const handIn = work.student && handIns.get(work.student.id);
      const cells = holding(cellsOf(handIn, unused), odd, work.student);
      const applied = applyCells(work, cells, marking);
      if (odd.length === 0 && !marking.isReport) tally.add(applied.work, cells);
      return outcomeOf({ before: work, handIn, cells, ...applied }, marking);
    };
    const { onProgress } = marking;
    return planPapers(course, basis, markOne, { papers, onProgress, withoutWording: true });
  };
  // Only the whole class shows that a column is odd, and it is then marked once more.
  const plan = await planWith([]);
  const odd = tally.oddColumns();
  return { ...(odd.length > 0 ? await planWith(odd) : plan), notices: odd.map(oddColumnNotice) };
}

function holding(cells: SheetCell[], odd: readonly OddColumn[], student?: Student): SheetCell[] {
  const own = odd.filter(({ students }) => student && students.has(student.id));
  if (own.length === 0) return cells;
  return cells.map((cell) => ({
    ...cell,
    held: own.find(({ label }) => label === partLabel(cell.question, cell.part))?.fault,
  }));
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
    for (const { part, typed, unit, list } of answers) {
      if (!isUnused(part))
        cells.push({ row, question: part.question, part: part.id, typed, unit, submittedAt, list });
    }
  }
  return cells;
}

interface Result extends Applied {
  readonly before: PaperWork;
  readonly handIn: HandIn | undefined;
  readonly cells: readonly SheetCell[];
}

function outcomeOf(result: Result, { assignment, act }: SheetMarking): MarkedHandIn {
  const { work, before, handIn, submissions, points } = result;
  const { student } = work;
  const writes = writesOf(assignment, before, result, act);
  if (!student) return { review: [], writes };
  const grade = gradeOf(assignment, work);
  const score = grade.attempted ? grade.score : null;
  const parts = handIn || grade.attempted ? gradedParts(work, grade) : [];
  const earlier = (): number | null => {
    const old = before.questions.some(hasWork) ? gradeOf(assignment, before) : undefined;
    return old?.attempted ? old.score : null;
  };
  return {
    paper: { student, score, max: grade.max, parts },
    change:
      submissions.length + points.length > 0
        ? { student, before: earlier(), after: score }
        : undefined,
    review: [...result.review, ...toReview(assignment, student, result, grade)],
    writes,
  };
}

function toReview(
  assignment: Assignment,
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
  return openParts(assignment, work, grade).map(({ question, part, typed, problem }) => {
    const cell = cells.find((each) => each.question === question && each.part === part);
    return { row: (cell ?? firstRow)?.row, studentId, question, part, typed, problem };
  });
}
