import { listAssignments, type Assignment } from "../assignments/assignment.js";
import { countedPoints } from "../assignments/worth.js";
import type { Course } from "../course.js";
import { listStudents, type Student } from "../people/roster.js";
import { outlineAt } from "../questions/versions.js";
import { anyoneHasGrade, entryOf, isUndated, type Entry } from "./scheme/entries.js";
import { storedResults, type Total } from "./scheme/results.js";
import { total } from "./total.js";

export interface Gradebook {
  /** Where a pick is uneven, `max` is the most that a paper can be worth, and a grade has its own. */
  readonly assignments: readonly { assignment: Assignment; max: number }[];
  readonly rows: readonly GradebookRow[];
}

export interface GradebookRow {
  readonly student: Student;
  /** In the order of the assignments. */
  readonly grades: readonly (Total | undefined)[];
  /** What a course grade is made from. */
  readonly entries: readonly Entry[];
}

interface Cell {
  readonly total: Total;
  readonly entry: Entry;
}

/** Practice counts for nothing, and is left out. */
export async function gradedAssignments(course: Course): Promise<Assignment[]> {
  return (await listAssignments(course)).filter(({ kind }) => kind !== "practice");
}

/** The enrolled students' grades, or those of some of them. */
export async function gradebook(
  course: Course,
  only?: readonly Student[],
  now = Date.now(),
  graded?: readonly Assignment[],
): Promise<Gradebook> {
  const students = only ?? (await listStudents(course));
  const assignments = [];
  const columns: Map<number, Cell>[] = [];
  for (const assignment of graded ?? (await gradedAssignments(course))) {
    assignments.push({ assignment, max: await mostPoints(course, assignment) });
    columns.push(await cellsByStudent(course, assignment, students, now));
  }
  const rows = students.map((student) => {
    const cells = columns.map((column) => column.get(student.id));
    return {
      student,
      grades: cells.map((cell) => cell?.total),
      entries: cells.flatMap((cell) => cell?.entry ?? []),
    };
  });
  return { assignments, rows };
}

async function cellsByStudent(
  course: Course,
  assignment: Assignment,
  students: readonly Student[],
  now: number,
): Promise<Map<number, Cell>> {
  const isGraded = isUndated(assignment) && (await anyoneHasGrade(course, assignment));
  return new Map(
    (await storedResults(course, assignment, students)).map(({ student, result }) => [
      student.id,
      { total: result.total, entry: entryOf(result, { now, isGraded }) },
    ]),
  );
}

export async function mostPoints(course: Course, { slots }: Assignment): Promise<number> {
  const points: number[] = [];
  for (const { pick, from, points: each } of slots) {
    const worth = await Promise.all(
      from.map(async ({ hash, grade }) =>
        countedPoints(await outlineAt(course, hash), { points: each, grade }),
      ),
    );
    points.push(...worth.sort((a, b) => b - a).slice(0, pick));
  }
  return total(points);
}
