import type { AssignmentSummary } from "../../src/course/answering/student-view.js";
import type { OtherCourse } from "../http/session.js";

/** What the template `answering/assignments` shows. */
export interface ListPage {
  readonly groups: readonly { heading: string; entries: readonly AssignmentSummary[] }[];
  readonly otherCourses: readonly OtherCourse[];
}

export function listPage(
  summaries: readonly AssignmentSummary[],
  otherCourses: readonly OtherCourse[] = [],
): ListPage {
  const current = summaries.filter(({ state }) => state !== "closed");
  const groups = [
    { heading: "Open now", entries: current.filter(({ kind }) => kind !== "practice") },
    { heading: "Practice", entries: current.filter(({ kind }) => kind === "practice") },
    { heading: "Closed", entries: summaries.filter(({ state }) => state === "closed").reverse() },
  ];
  return { groups: groups.filter(({ entries }) => entries.length > 0), otherCourses };
}
