import { updateAssignment, type AssignmentRow } from "../store/assignments.js";
import { isDatabaseFailure } from "../store/failure.js";
import { addOutline } from "../store/question-versions.js";
import type { Database } from "../store/schema.js";
import { PACKAGE } from "../version.js";
import { showsSolution } from "./answering/showing.js";
import { getAssignment, type Assignment } from "./assignments/assignment.js";
import { isOnPaper, isVisible } from "./assignments/schedule.js";
import { findCourse, inTransaction, type Course } from "./course.js";
import { moveOf } from "./grades/moves.js";
import type { Differences } from "./grades/regrade/offer.js";
import { previewRegrade } from "./grades/regrade/regrade.js";
import { stepValues } from "./papers/issued-columns.js";
import { basisOf, planPapers, untilSettled } from "./papers/plan.js";
import { VariantWrites } from "./papers/variant-writes.js";
import { packWording, wordingNow } from "./papers/wording.js";
import type { PaperWork } from "./papers/work.js";
import { faultOf } from "./questions/versions.js";

// An upgrade changes nothing that was issued. On first opening, a new version stores what an older
// one left unstored, and notes where it would compute otherwise, for a regrade to settle.

export async function checkAfterUpgrade(
  db: Database,
  rows: readonly AssignmentRow[],
  now: number,
): Promise<void> {
  for (const row of rows) {
    const course = await findCourse(db, row.course);
    if (course) await untilSettled(() => check(course, row.slug, now));
  }
}

async function check(outer: Course, slug: string, now: number): Promise<void> {
  const assignment = await getAssignment(outer, slug);
  if (assignment.checkedWith === PACKAGE.version) return;
  const plan = await planPapers(outer, await basisOf(outer, assignment), (work) => ({
    writes: completed(outer, assignment, work, now),
    versions: work.questions.map(({ version }) => version),
    moves:
      moveOf({ assignment, work }, { assignment: { ...assignment, earlierRules: 0 }, work }) !==
      undefined,
  }));
  const differences = await differencesIn(outer, slug);

  await inTransaction(outer, async (course) => {
    const papers = await plan.confirm(course);
    for (const { hash, outline } of new Set(papers.flatMap(({ versions }) => versions)))
      await addOutline(course.db, hash, JSON.stringify(outline));
    await VariantWrites.save(
      course.db,
      papers.map(({ writes }) => writes),
    );
    await updateAssignment(course.db, assignment.id, {
      checkedWith: PACKAGE.version,
      // Today's rules take over at once where they move no grade.
      earlierRules: Number(papers.some((paper) => paper.moves)),
      differences: differences ? JSON.stringify(differences) : null,
    });
  });
}

/** A fault in marking must not keep the database from opening, so it is only reported. */
async function differencesIn(course: Course, slug: string): Promise<Differences | undefined> {
  try {
    const { moves, rekeyed } = await previewRegrade(course, slug, []);
    return moves.length + rekeyed.length > 0 ? { grades: moves.length, keys: rekeyed } : undefined;
  } catch (error) {
    if (isDatabaseFailure(error)) throw error;
    return { fault: faultOf(error) };
  }
}

/** Version 0.1 stored no wording, and did not record which solutions it showed. */
function completed(
  course: Course,
  assignment: Assignment,
  paper: PaperWork,
  now: number,
): VariantWrites {
  const writes = new VariantWrites(paper.paper.id);
  const couldSee =
    assignment.checkedWith === null && paper.student && couldSeeSolutions(assignment, paper, now);
  for (const work of paper.questions) {
    if (couldSee && work.shownAt === null) writes.update(work, { shownAt: now });
    if (work.wording !== null || !work.question) continue;

    const wording = wordingNow(work, course.decimalMark ?? undefined);
    const steps = wording?.solution
      ? JSON.stringify(stepValues(work.question, work.variant))
      : null;
    if (wording) writes.update(work, { steps, wording: packWording(wording, work.version) });
  }
  return writes;
}

/** Version 0.1 showed a timed exam even to a student who never started it, and a paper exam to nobody. */
function couldSeeSolutions(assignment: Assignment, work: PaperWork, now: number): boolean {
  const untimed = { ...assignment, rules: { ...assignment.rules, minutes: undefined } };
  return (
    !isOnPaper(assignment) && isVisible(assignment, work, now) && showsSolution(untimed, work, now)
  );
}
