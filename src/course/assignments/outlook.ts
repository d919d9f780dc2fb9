import type { Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { courseToken, type CourseMove } from "../grades/scheme/course-moves.js";
import { Dealer } from "../papers/dealer.js";
import { newVersion, saveVersion } from "../questions/versions.js";
import { freeSlug, slugOf } from "../slug.js";
import type { AssignmentSource } from "./assignment-file.js";
import { ANY_STAGE, listAssignments, pinsOf, type Assignment } from "./assignment.js";
import { sourceOf } from "./current-source.js";
import { isUnnamed } from "./drafts.js";
import { pinSlots, withVersions } from "./pins.js";
import { planArrival } from "./stage-moves.js";
import { warningsOf } from "./warnings.js";

/** What publishing a stored draft would publish. */
export interface Outlook {
  /** For `publish`, under the id that it will have. */
  readonly source: AssignmentSource;
  /** The draft with the newest edit of each question. */
  readonly assignment: Assignment;
  readonly warnings: readonly string[];
  readonly courseMoves: readonly CourseMove[];
  /** Changes whenever the draft, one of its questions, a warning or a course move does. */
  readonly token: string;
}

/** Throws an InputError if the draft is not ready. */
export async function outlookOf(course: Course, draft: Assignment, now: number): Promise<Outlook> {
  const source = await sourceOf(course, draft);
  const pinned = pinSlots(source.slots);
  const known = new Set(pinsOf(draft.slots).map(({ hash }) => hash));
  // An upgrade may have brought a text of the bank's that is not stored yet.
  for (const pin of pinsOf(pinned))
    if (!known.has(pin.hash)) await saveVersion(course, newVersion(pin.source), now);
  const assignment = { ...draft, slots: withVersions(pinned, new Map()) };

  const others = await listAssignments(course, ANY_STAGE);
  const slug = isUnnamed(draft.slug)
    ? freeSlug(slugOf(draft.title) || "assignment", others)
    : draft.slug;
  const dealer = new Dealer(course, slug);
  const { timeZone } = course;
  const warnings = await warningsOf(course, {
    setup: assignment,
    before: draft,
    dealer,
    timeZone,
    now,
  });
  const { moves: courseMoves } = await planArrival(course, assignment, dealer, now);
  const token = fingerprint(draft.revision, assignment.slots, warnings, courseToken(courseMoves));
  return { source: { ...source, slug }, assignment, warnings, courseMoves, token };
}
