import type { KnownStudent } from "../match-students.js";

export const GRADEBOOK_FORMATS = [
  "canvas",
  "moodle",
  "blackboard",
  "brightspace",
  "csv",
  "xlsx",
] as const;
export type GradebookFormat = (typeof GRADEBOOK_FORMATS)[number];

export interface GradeColumn {
  readonly id: string;
  readonly title: string;
  readonly max: number;
}

/** `null` is no grade, which is not zero. */
export type GradeCell = number | "excused" | null;

export interface GradedStudent extends KnownStudent {
  readonly firstName: string | null;
  readonly lastName: string | null;
  readonly section: string | null;
  /** One for each column. */
  readonly grades: readonly GradeCell[];
  readonly coursePercent?: number;
}

export interface GradeSheet {
  readonly columns: readonly GradeColumn[];
  readonly students: readonly GradedStudent[];
  /** A plain sheet then ends in a column for it. */
  readonly hasCourseGrade?: boolean;
}

export interface WrittenFile {
  readonly bytes: Uint8Array;
  readonly notices: readonly string[];
}

/** Points as a person would write them: 0.1 + 0.2 is 0.3. */
export function roundPoints(points: number): number {
  return Math.round(points * 10_000) / 10_000;
}

export function someNames(students: readonly { readonly name: string }[]): string {
  const names = students.slice(0, 5).map(({ name }) => name);
  return names.join(", ") + (students.length > 5 ? ` and ${students.length - 5} more` : "");
}
