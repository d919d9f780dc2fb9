import { tidy } from "../../../marking/points.js";
import { mean, sum } from "../statistics/moments.js";
import type { Entry } from "./entries.js";
import { sameCategory, type Category, type Scheme } from "./scheme.js";

export interface CategoryGrade extends Category {
  readonly entries: readonly (Entry & { readonly dropped: boolean })[];
  /** Undefined while nothing in it counts. */
  readonly percent?: number;
  /** Its part of the course grade in per cent, once the weights are shared among those that count. */
  readonly share: number;
  /** Fewer were dropped than the scheme says, so that one still counts. */
  readonly keepsBest: boolean;
}

export interface CourseGrade {
  /** Undefined while nothing counts. */
  readonly percent?: number;
  readonly categories: readonly CategoryGrade[];
  /** Those whose category is not in the scheme. They do not count. */
  readonly outside: readonly Entry[];
}

/** Every page and export takes a student's course grade from here. */
export function courseGradeOf(scheme: Scheme, entries: readonly Entry[]): CourseGrade {
  const isIn = ({ name }: Category, { category }: Entry): boolean => sameCategory(name, category);
  const graded = scheme.map((category) =>
    categoryGrade(
      category,
      entries.filter((entry) => isIn(category, entry)),
    ),
  );
  const weights = sum(graded.map(({ percent, weight }) => (percent === undefined ? 0 : weight)));
  const categories = graded.map((category) => ({
    ...category,
    share: category.percent === undefined || weights === 0 ? 0 : (category.weight * 100) / weights,
  }));
  const percent = sum(categories.map(({ percent = 0, share }) => (percent * share) / 100));
  return {
    percent: weights > 0 ? tidy(percent) : undefined,
    categories,
    outside: entries.filter((entry) => !scheme.some((category) => isIn(category, entry))),
  };
}

function categoryGrade(
  category: Category,
  entries: readonly Entry[],
): Omit<CategoryGrade, "share"> {
  const lowestFirst = entries
    .filter(({ percent }) => percent !== undefined)
    .sort((one, other) => (one.percent ?? 0) - (other.percent ?? 0));
  const dropped = lowestFirst.slice(0, -1).slice(0, category.dropLowest);
  return {
    ...category,
    entries: entries.map((entry) => ({ ...entry, dropped: dropped.includes(entry) })),
    percent: mean(lowestFirst.slice(dropped.length).map(({ percent = 0 }) => percent)),
    keepsBest: lowestFirst.length > 0 && dropped.length < category.dropLowest,
  };
}
