import { listAssignments, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import { listStudents, type Student } from "../people/roster.js";
import { pointsOf } from "../questions/outline.js";
import { outlineAt } from "../questions/versions.js";
import { gradeOf, type Grade } from "./score.js";
import { total } from "./total.js";

export type Total = Omit<Grade, "questions" | "addedPoints">;

export interface Gradebook {
  /** Where a pick is uneven, `max` is the most that a paper can be worth, and a grade has its own. */
  readonly assignments: readonly { assignment: Assignment; max: number }[];
  /** Each row's grades are in the order of `assignments`. */
  readonly rows: readonly { student: Student; grades: (Total | undefined)[] }[];
}

/** The enrolled students' grades, or those of some of them. Practice counts for nothing, and is left out. */
export async function gradebook(course: Course, only?: readonly Student[]): Promise<Gradebook> {
  const students = only ?? (await listStudents(course));
  const graded = (await listAssignments(course)).filter(({ kind }) => kind !== "practice");
  const assignments = [];
  const columns: Map<number | null, Total>[] = [];
  for (const assignment of graded) {
    assignments.push({ assignment, max: await mostPoints(course, assignment) });
    columns.push(await totalsByStudent(course, assignment, students));
  }
  const rows = students.map((student) => ({
    student,
    grades: columns.map((column) => column.get(student.id)),
  }));
  return { assignments, rows };
}

async function totalsByStudent(
  course: Course,
  assignment: Assignment,
  students: readonly Student[],
): Promise<Map<number | null, Total>> {
  const totals = new Map<number | null, Total>();
  const wanted = new Set<number | null>(students.map(({ id }) => id));
  const papers = (await listPapers(course, assignment)).filter(({ paper }) =>
    wanted.has(paper.student),
  );
  for await (const work of eachWork(course, papers)) {
    const { score, max, attempted, excused } = gradeOf(assignment, work);
    totals.set(work.paper.student, { score, max, attempted, excused });
  }
  return totals;
}

export async function mostPoints(course: Course, { slots }: Assignment): Promise<number> {
  const points: number[] = [];
  for (const { pick, from } of slots) {
    const questions = await Promise.all(from.map(({ hash }) => outlineAt(course, hash)));
    const worth = questions.map(pointsOf);
    points.push(...worth.sort((a, b) => b - a).slice(0, pick));
  }
  return total(points);
}
