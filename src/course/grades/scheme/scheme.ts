import { tidy } from "../../../marking/points.js";
import { selectScheme } from "../../../store/grading-schemes.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { total } from "../total.js";

export interface Category {
  readonly name: string;
  /** In per cent. */
  readonly weight: number;
  readonly dropLowest: number;
}

/** How a course's grades add up to one. A course without a scheme has no categories. */
export type Scheme = readonly Category[];

export async function schemeOf(course: Course): Promise<Scheme> {
  const row = await selectScheme(course.db, course.id);
  return row ? (JSON.parse(row.categories) as Scheme) : [];
}

export async function hasScheme(course: Course): Promise<boolean> {
  return (await schemeOf(course)).length > 0;
}

export function categoryOf({ kind, rules }: Pick<Assignment, "kind" | "rules">): string {
  return rules.category ?? (kind === "exam" ? "Exams" : "Homework");
}

/** `homework` and `Homework` are one category. */
export function sameCategory(one: string, other: string): boolean {
  const plain = (name: string): string => name.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();
  return one === other || plain(one) === plain(other);
}

/** "Homework 30% without the lowest 1, Exams 70%" */
export function schemeText(scheme: Scheme): string {
  const texts = scheme.map(
    ({ name, weight, dropLowest }) =>
      `${name} ${weight}%${dropLowest > 0 ? ` without the lowest ${dropLowest}` : ""}`,
  );
  return texts.join(", ") || "none";
}

type Categorised = Pick<Assignment, "title" | "kind" | "rules">;

/** Warns of an assignment that the scheme leaves out. */
export function outsideNotices(scheme: Scheme, assignments: readonly Categorised[]): string[] {
  const isOutside = (assignment: Categorised): boolean =>
    assignment.kind !== "practice" &&
    !scheme.some(({ name }) => sameCategory(name, categoryOf(assignment)));
  return (scheme.length > 0 ? assignments.filter(isOutside) : []).map(
    (assignment) =>
      `“${assignment.title}” does not count in the course grade: its category, ${categoryOf(assignment)}, is not in the grading scheme. Add that to the scheme, or change the assignment's category.`,
  );
}

/** All in which the course grade may not be what the instructor meant. `graded` are those that can count. */
export function schemeNotices(scheme: Scheme, graded: readonly Categorised[]): string[] {
  if (scheme.length === 0) return [];
  const sum = total(scheme.map(({ weight }) => weight));
  const shares = scheme.map(
    ({ name, weight }) => `${name} ${Number(((weight * 100) / sum).toFixed(1))}%`,
  );
  // Three weights of 33.33% are meant as thirds.
  const weights =
    tidy(Math.abs(sum - 100)) > 0.1
      ? [`The weights add up to ${sum}%, not 100%. They count in proportion: ${shares.join(", ")}.`]
      : [];
  const sizes = scheme.flatMap(({ name, dropLowest }) => {
    const size = graded.filter((assignment) => sameCategory(name, categoryOf(assignment))).length;
    if (size === 0)
      return `${name} has no assignment yet, so the other categories share its weight.`;
    if (size > dropLowest) return [];
    return `${name} drops its lowest ${dropLowest}, but has only ${size} so far. Each student's best one counts.`;
  });
  return [...weights, ...outsideNotices(scheme, graded), ...sizes];
}
