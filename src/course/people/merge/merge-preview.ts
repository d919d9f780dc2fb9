import type { MemberRow } from "../../../store/lti-links.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { AuditEntry } from "../../audit.js";
import type { Grade } from "../../grades/score.js";
import { keyOf, OWN_DETAIL_NAMES, OWN_DETAILS } from "../likeness.js";
import { nameAndId, type Student } from "../roster.js";

export type GradeTotal = Pick<Grade, "score" | "max" | "attempted" | "excused">;

/** One assignment's grade under each record, where it has a paper, and after the merge. */
export interface MergedGrade {
  readonly assignment: Pick<Assignment, "id" | "slug" | "title">;
  readonly from?: GradeTotal;
  readonly into?: GradeTotal;
  readonly after: GradeTotal;
  /** The id of the record whose paper is kept. */
  readonly keptFrom: string;
  readonly notices: readonly string[];
}

export interface MergePreview {
  /** The record that goes, and the one that stays, as they are before the merge. */
  readonly from: Student;
  readonly into: Student;
  readonly merged: Student;
  readonly grades: readonly MergedGrade[];
  readonly notices: readonly string[];
  readonly token: string;
}

/** What a person should know about the two records themselves. */
export function recordNotices(from: Student, into: Student, parted?: MemberRow): string[] {
  const differing = OWN_DETAIL_NAMES.filter(
    (detail) => from[detail] && into[detail] && keyOf(from, detail) !== keyOf(into, detail),
  );
  return [
    keyOf(from, "name") !== keyOf(into, "name") &&
      "The two names differ. Check that they are one person.",
    ...differing.map(
      (detail) => `The ${OWN_DETAILS[detail]} stays ${into[detail]}, in place of ${from[detail]}.`,
    ),
    (from.droppedAt === null) !== (into.droppedAt === null) &&
      "One of the records was dropped. The merged student is enrolled.",
    parted !== undefined &&
      `Each record is joined to someone in the LMS. Grades go on to the one joined to ${into.studentId}. The other, ${parted.name}, is then joined to nobody and cannot enter from the LMS.`,
  ].filter((notice) => notice !== false);
}

export function totalText(grade: GradeTotal | undefined): string {
  if (!grade) return "no paper";
  const score = grade.attempted ? `${grade.score}/${grade.max}` : "nothing handed in";
  return grade.excused ? `${score}, excused` : score;
}

/** "s1: 2/4; s7: nothing handed in → 2/4, on the paper of s1." */
export function describeMergedGrade({ from, into }: MergePreview, grade: MergedGrade): string {
  const before = `${from.studentId}: ${totalText(grade.from)}; ${into.studentId}: ${totalText(grade.into)}`;
  return `${before} → ${totalText(grade.after)}, on the paper of ${grade.keptFrom}.`;
}

export function mergeEntries(preview: MergePreview): AuditEntry[] {
  const { from, into, grades, notices } = preview;
  const entry = { action: "merge", student: into.id };
  const summary = [`Merged ${nameAndId(from)} into ${nameAndId(into)}.`, ...notices].join(" ");
  return [
    ...grades.map((grade) => ({
      ...entry,
      assignment: grade.assignment.id,
      summary: [describeMergedGrade(preview, grade), ...grade.notices].join(" "),
    })),
    { ...entry, summary },
  ];
}
