import type { AssignmentSummary } from "../../src/course/answering/student-view.js";
import { DAY } from "../../src/course/times.js";
import type { OtherCourse } from "../http/session.js";

/** Work is soon due, and marks are new, for this long. */
const WEEK = 7 * DAY;

interface Entry extends AssignmentSummary {
  readonly isUnfinished: boolean;
  readonly isNewlyMarked: boolean;
}

/** What the template `answering/assignments` shows. */
export interface ListPage {
  readonly groups: readonly { heading: string; entries: readonly Entry[] }[];
  /** Such as "2 not finished". */
  readonly toDo: readonly string[];
  readonly otherCourses: readonly OtherCourse[];
}

export function listPage(
  all: readonly AssignmentSummary[],
  now: number,
  otherCourses: readonly OtherCourse[] = [],
): ListPage {
  const summaries = all.map((each) => ({
    ...each,
    isUnfinished: isOwed(each) && each.unanswered !== 0,
    isNewlyMarked: (each.markedAt ?? -Infinity) > now - WEEK,
  }));
  const counts = {
    "due within a week": all.filter(
      (each) => isOwed(each) && each.state !== "late" && (each.due ?? Infinity) < now + WEEK,
    ),
    overdue: summaries.filter(({ isUnfinished, state }) => isUnfinished && state === "late"),
    "not finished": summaries.filter(({ isUnfinished }) => isUnfinished),
    "newly marked": summaries.filter(({ isNewlyMarked }) => isNewlyMarked),
  };
  const toDo = Object.entries(counts).flatMap(([words, { length }]) =>
    length > 0 ? `${length} ${words}` : [],
  );
  const current = summaries.filter(({ state }) => state !== "closed");
  const groups = [
    { heading: "Open now", entries: current.filter(({ kind }) => kind !== "practice") },
    { heading: "Practice", entries: current.filter(({ kind }) => kind === "practice") },
    { heading: "Closed", entries: summaries.filter(({ state }) => state === "closed").reverse() },
  ];
  return { groups: groups.filter(({ entries }) => entries.length > 0), toDo, otherCourses };
}

function isOwed({ state, kind, excused }: AssignmentSummary): boolean {
  return state !== "closed" && kind !== "practice" && !excused;
}
