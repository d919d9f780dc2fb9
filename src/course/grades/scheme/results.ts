import { selectPapers } from "../../../store/papers.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Sitter } from "../../assignments/schedule.js";
import type { Course } from "../../course.js";
import { eachWork } from "../../papers/load-work.js";
import type { Student } from "../../people/roster.js";
import { gradeOf, type Grade } from "../score.js";

export type Total = Omit<Grade, "questions" | "addedPoints">;

/** All that the course grade needs of one paper. It is small enough to keep for a whole class. */
export interface Result {
  readonly assignment: Assignment;
  readonly sitter: Sitter;
  readonly total: Total;
}

export function resultOf(
  assignment: Assignment,
  { paper, accommodation }: Sitter,
  { score, max, attempted, excused }: Total,
): Result {
  const total = { score, max, attempted, excused };
  return { assignment, sitter: { paper, accommodation }, total };
}

export function hasGrade({ total }: Result): boolean {
  return total.attempted && !total.excused;
}

/** Of those of these students who have a paper. */
export async function storedResults(
  course: Course,
  assignment: Assignment,
  students: readonly Student[],
): Promise<{ student: Student; result: Result }[]> {
  const filter = students.length === 1 ? { student: students[0]?.id } : {};
  const held = new Map(
    (await selectPapers(course.db, assignment, filter)).map((paper) => [paper.student, paper]),
  );
  const papers = students.flatMap((student) => {
    const paper = held.get(student.id);
    return paper ? { paper, student } : [];
  });
  const results = [];
  for await (const work of eachWork(course, papers, { withoutWording: true })) {
    const result = resultOf(assignment, work, gradeOf(assignment, work));
    if (work.student) results.push({ student: work.student, result });
  }
  return results;
}
