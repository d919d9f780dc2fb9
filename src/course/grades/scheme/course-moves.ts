import type { Assignment } from "../../assignments/assignment.js";
import type { AuditEntry } from "../../audit.js";
import type { Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { groupBy } from "../../group-by.js";
import { listStudents, type Student } from "../../people/roster.js";
import { gradebook, gradedAssignments } from "../gradebook.js";
import { courseGradeOf } from "./course-grade.js";
import { anyoneHasGrade, entryOf, isUndated, type Entry } from "./entries.js";
import { hasGrade, storedResults, type Result } from "./results.js";
import { schemeOf } from "./scheme.js";

// A course grade can move where no score does: work becomes due or excused, or changes category,
// and another assignment is then the lowest. So an action says what it does to each result, and
// this file works out the rest.

/** In per cent. Undefined is no course grade. */
export interface CourseMove {
  readonly student: Student;
  readonly before?: number;
  readonly after?: number;
}

/** One paper before and after an action. Work that appears or goes differs in its stage. */
export interface ResultChange {
  /** Undefined for a spare. */
  readonly student: Student | undefined;
  readonly before: Result;
  readonly after: Result;
}

export interface CoursePlan {
  readonly moves: readonly CourseMove[];
  /** Call it in the transaction, before writing. It reads only the students who are new to it. */
  confirm(course: Course, changes?: readonly ResultChange[]): Promise<readonly CourseMove[]>;
}

interface EntryChange {
  readonly student: Student;
  readonly before?: Entry;
  readonly after?: Entry;
}

/** How these changes move course grades. Call it before the transaction that makes them. */
export async function planCourseMoves(
  outer: Course,
  planned: readonly ResultChange[],
  now: number,
): Promise<CoursePlan> {
  const untouched = new Map<number, readonly Entry[]>();

  async function movesOf(course: Course, changes = planned): Promise<CourseMove[]> {
    const scheme = changes.length > 0 ? await schemeOf(course) : [];
    if (scheme.length === 0) return [];
    const touched = groupBy(changes, ({ before }) => before.assignment.id);
    const entries: EntryChange[] = [];
    for (const own of touched.values()) entries.push(...(await entryChanges(course, own, now)));
    const byStudent = groupBy(entries, ({ student }) => student.id);
    const students = [...byStudent.values()].flatMap((own) => own.find(differs)?.student ?? []);

    const unread = students.filter(({ id }) => !untouched.has(id));
    if (unread.length > 0) {
      const others = (await gradedAssignments(course)).filter(({ id }) => !touched.has(id));
      for (const row of (await gradebook(course, unread, now, others)).rows)
        untouched.set(row.student.id, row.entries);
    }
    return students.flatMap((student) => {
      const [before, after] = (["before", "after"] as const).map((side) => {
        const own = (byStudent.get(student.id) ?? []).flatMap((change) => change[side] ?? []);
        return courseGradeOf(scheme, [...(untouched.get(student.id) ?? []), ...own]).percent;
      });
      return before === after ? [] : { student, before, after };
    });
  }
  return { moves: await movesOf(outer), confirm: movesOf };
}

/** The changes are all of one assignment. */
async function entryChanges(
  course: Course,
  changes: readonly ResultChange[],
  now: number,
): Promise<EntryChange[]> {
  const enrolled = changes.flatMap(({ student, ...sides }) =>
    student?.droppedAt === null ? { student, ...sides } : [],
  );
  const [first] = enrolled;
  if (!first) return [];
  const { assignment } = first.before;
  const named = new Set(enrolled.map(({ student }) => student.id));
  const byOthers =
    [assignment, first.after.assignment].some(isUndated) &&
    (await anyoneHasGrade(course, assignment, named));
  const wasGraded = byOthers || enrolled.some(({ before }) => hasGrade(before));
  const isGraded = byOthers || enrolled.some(({ after }) => hasGrade(after));
  // Work without a deadline counts for all or for none, so one excusal can reach the whole class.
  if (wasGraded !== isGraded && isUndated(assignment)) {
    const classmates = (await listStudents(course)).filter(({ id }) => !named.has(id));
    for (const { student, result } of await storedResults(course, assignment, classmates))
      enrolled.push({ student, before: result, after: result });
  }
  return enrolled.map(({ student, before, after }) => ({
    student,
    before: counts(before.assignment) ? entryOf(before, { now, isGraded: wasGraded }) : undefined,
    after: counts(after.assignment) ? entryOf(after, { now, isGraded }) : undefined,
  }));
}

function counts({ stage, kind }: Assignment): boolean {
  return stage === "live" && kind !== "practice";
}

function differs({ before, after }: EntryChange): boolean {
  if (before?.percent !== after?.percent) return true;
  return before?.percent !== undefined && before.category !== after?.category;
}

/** Names these moves, for `expect`. Empty where there are none. */
export function courseToken(moves: readonly CourseMove[]): string {
  const percents = moves.map(({ student, before, after }) => [student.id, before, after]);
  return moves.length > 0 ? fingerprint(percents) : "";
}

export function courseMoveEntries(
  moves: readonly CourseMove[],
  entry: Pick<AuditEntry, "action" | "assignment">,
): AuditEntry[] {
  return moves.map((move) => ({
    ...entry,
    student: move.student.id,
    summary: `Course grade: ${describeCourseMove(move)}`,
  }));
}

export function describeCourseMove({ before, after }: CourseMove): string {
  const text = (percent?: number): string =>
    percent === undefined ? "none" : `${Number(percent.toFixed(2))}%`;
  return `${text(before)} → ${text(after)}`;
}
