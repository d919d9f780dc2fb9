import { KEPT, listAssignments, type Assignment } from "../../course/assignments/assignment.js";
import type { Course } from "../../course/course.js";
import { groupBy } from "../../course/group-by.js";
import { requeueFailures, selectColumns, selectGrades } from "../../store/lti-grades.js";
import { selectMembers } from "../../store/lti-links.js";
import { countFailedGrades } from "../../store/open-items.js";
import { isSpare } from "./columns.js";

export interface ColumnReport {
  readonly id: number;
  readonly assignment: Assignment;
  readonly sent: number;
  readonly waiting: number;
  readonly refused: number;
  readonly failures: readonly Failure[];
  /** The names of those for whom the LMS holds another grade than it was sent. */
  readonly differing: readonly string[];
  /** Why the column could not be read back. */
  readonly unreadable: string | null;
  /** It gets no grades, as they go to another column. */
  readonly spare: boolean;
  /** An earlier column gets the same grades. */
  readonly repeats: boolean;
}

/** Grades that failed in the same way. */
interface Failure {
  readonly problem: string;
  readonly names: readonly string[];
  /** When the first is tried again, if that happens by itself. */
  readonly nextTry?: number;
}

export async function reportColumns(course: Course): Promise<ColumnReport[]> {
  const columns = await selectColumns(course.db, course.id);
  const members = await selectMembers(course.db, { course: course.id });
  const names = new Map(members.map(({ id, name }) => [id, name]));
  const reports: ColumnReport[] = [];
  for (const assignment of await listAssignments(course, KEPT)) {
    const own = columns.filter((column) => column.assignment === assignment.id);
    for (const column of own) {
      const { id, unreadable } = column;
      const grades = await selectGrades(course.db, id);
      const count = (state: string): number => grades.filter((row) => row.state === state).length;
      const failures = [...groupBy(grades, ({ problem }) => problem)].flatMap(([problem, rows]) => {
        if (problem === null) return [];
        const due = rows.filter(({ state }) => state === "waiting").map(({ dueAt }) => dueAt);
        const nextTry = due.length > 0 ? Math.min(...due) : undefined;
        return [{ problem, nextTry, names: rows.flatMap(({ member }) => names.get(member) ?? []) }];
      });
      const counts = { sent: count("sent"), waiting: count("waiting"), refused: count("refused") };
      const differing = grades.flatMap(
        ({ state, member }) => (state === "differs" && names.get(member)) || [],
      );
      const spare = isSpare(column, own);
      const repeats = !spare && column !== own.find((each) => !isSpare(each, own));
      reports.push({ id, assignment, ...counts, failures, differing, unreadable, spare, repeats });
    }
  }
  return reports;
}

export function countFailures(course: Course): Promise<number> {
  return countFailedGrades(course.db, course.id);
}

export function retryFailures(course: Course, now: number): Promise<void> {
  return requeueFailures(course.db, course.id, now);
}

/** Whether an assignment has columns in the LMS that follow its grades, and ones that no longer do. */
export async function columnsOf(
  course: Course,
  assignment: Assignment,
): Promise<{ isInLms: boolean; hasStoppedColumn: boolean }> {
  const columns = await selectColumns(course.db, course.id, { stopped: true });
  const own = columns.filter((column) => column.assignment === assignment.id);
  return {
    isInLms: own.some(({ stopped }) => !stopped),
    hasStoppedColumn: own.some(({ stopped }) => stopped),
  };
}
