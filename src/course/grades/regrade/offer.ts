import { selectSomeVariants } from "../../../store/variants.js";
import { pinsOf, type Assignment } from "../../assignments/assignment.js";
import { counted } from "../../counted.js";
import type { Course } from "../../course.js";
import { driftOf, OTHER_KEYS } from "../../papers/drift.js";
import { blankWork } from "../../papers/work.js";
import { versionAt } from "../../questions/versions.js";

/** What a new version of Gradeflux found that it would compute otherwise. */
export interface Differences {
  readonly grades?: number;
  /** Ids of questions to which it gives other keys. */
  readonly keys?: readonly string[];
  /** Why it could not mark the answers again. */
  readonly fault?: string;
}

/** Enough to notice a changed relation. The first opening after an upgrade compares them all. */
const PAPERS_COMPARED = 5;

/** Where this version would not compute what was issued, as sentences. A regrade settles each. */
export async function regradeOffer(course: Course, assignment: Assignment): Promise<string[]> {
  const {
    grades = 0,
    keys = [],
    fault: unmarkable,
  } = JSON.parse(assignment.differences ?? "{}") as Differences;
  const faults = new Map(keys.map((id) => [id, OTHER_KEYS]));
  for (const { id, hash } of pinsOf(assignment.slots)) {
    const version = await versionAt(course, hash);
    const rows = await selectSomeVariants(course.db, assignment.id, hash, PAPERS_COMPARED);
    const fault = version.question
      ? rows.map((row) => driftOf(blankWork(row, version))).find(Boolean)
      : `no longer loads (${version.fault})`;
    if (fault) faults.set(id, fault);
  }
  const found = [
    ...[...faults].map(([id, fault]) => `The question ${id} ${fault}.`),
    ...(unmarkable
      ? [`This version of Gradeflux cannot mark its answers again (${unmarkable}).`]
      : []),
    ...(grades > 0
      ? [`This version of Gradeflux would give ${counted(grades, "student")} another grade.`]
      : []),
  ];
  if (found.length === 0) return [];
  return [
    `${assignment.title}: ${found.join(" ")} All that was issued stands until you apply a regrade, which shows the changes first.`,
  ];
}
