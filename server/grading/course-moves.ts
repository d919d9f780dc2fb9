import type { CourseMove } from "../../src/course/grades/scheme/course-moves.js";
import type { Visit } from "../http/visit.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";

/** For the partial `grading/course-moves`. */
export interface CourseMovesView {
  readonly count: number;
  readonly items: readonly CourseMove[];
  readonly paging?: Paging;
}

export function courseMovesView(
  visit: Visit,
  moves: readonly CourseMove[],
): CourseMovesView | undefined {
  if (moves.length === 0) return undefined;
  // No link leads back to the answer to a form, so that lists them all.
  const listed = visit.req.method === "GET" ? pageOfRows(visit, moves) : { items: moves };
  return { count: moves.length, ...listed };
}
