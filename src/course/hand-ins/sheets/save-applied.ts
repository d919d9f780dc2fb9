import { insertSubmissions, type NewSubmission } from "../../../store/submissions.js";
import { rowOf } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Act, Course } from "../../course.js";
import { checkPoints, savePoints, type CheckedPoints } from "../../grades/overrides.js";
import { tieSpare, type TieOptions } from "../../papers/spares.js";
import type { PaperWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import type { Applied } from "./apply-cells.js";
import { FROM_SHEET } from "./written-points.js";

/** What is left to write once a sheet has been applied to one paper. */
export interface SheetWrites {
  /** The spare paper that the student wrote on. */
  readonly spare?: { readonly code: string; readonly student: Student };
  /** As rows already, which keeps the transaction short and a large class small in memory. */
  readonly submissions: readonly NewSubmission[];
  readonly points: readonly CheckedPoints[];
}

export function writesOf(
  assignment: Assignment,
  before: PaperWork,
  { submissions: marked, points }: Applied,
  act: Act,
): SheetWrites {
  const { student, paper } = before;
  const submissions = marked.map(rowOf);
  if (!student) return { submissions, points: [] };
  const check = (change: Applied["points"][number]): CheckedPoints =>
    checkPoints(
      assignment,
      before,
      { ...change, student: student.id },
      { ...act, reason: FROM_SHEET },
    );
  return {
    spare: paper.student === null ? { code: paper.code, student } : undefined,
    submissions,
    points: points.map(check),
  };
}

/** Call it in a transaction that has locked the papers. */
export async function saveWrites(
  course: Course,
  assignment: Assignment,
  all: readonly SheetWrites[],
  act: Act,
  tying?: TieOptions,
): Promise<void> {
  for (const { spare } of all)
    if (spare) await tieSpare(course, assignment, spare.code, spare.student, act, tying);
  await insertSubmissions(
    course.db,
    all.flatMap(({ submissions }) => submissions),
  );
  await savePoints(
    course,
    all.flatMap(({ points }) => points),
    { ...act, reason: FROM_SHEET },
  );
}
