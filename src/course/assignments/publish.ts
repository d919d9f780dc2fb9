import { InputError } from "../../errors/input-error.js";
import { upsertAssignment } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { audit } from "../audit.js";
import { changeSettings, inTransaction, storeCourse, type Act, type Course } from "../course.js";
import { total } from "../grades/score.js";
import { Dealer, spareHolder } from "../papers/dealer.js";
import { issuePapers } from "../papers/issue.js";
import { listPapers } from "../papers/work.js";
import { enrol, listStudents, type Enrolment, type RosterChanges } from "../people/roster.js";
import { saveVersion } from "../questions/versions.js";
import type { CourseSettings } from "../settings.js";
import type { Draft } from "./assignment-file.js";
import {
  assignmentFrom,
  findAssignment,
  pinsOf,
  type Assignment,
  type Slot,
} from "./assignment.js";
import { pinSlots, withVersions, type LoadedPin } from "./pins.js";
import { describeChanges, rearrange, refuseNewKind } from "./republish.js";

/** What is given here is changed together with the assignment, or not at all. */
export interface PublishOptions {
  readonly roster?: readonly Enrolment[];
  readonly dropMissing?: boolean;
  readonly settings?: Partial<CourseSettings>;
  /** How many unnamed papers there should be, those issued before included. */
  readonly spares?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Publication {
  /** As it now is. */
  readonly course: Course;
  readonly assignment: Assignment;
  /** How many papers are new. */
  readonly issued: number;
  readonly roster?: RosterChanges;
  /** Ids of questions whose text differs from the issued version, which stays until a regrade. */
  readonly edited: readonly string[];
  readonly notices: readonly string[];
}

/** Stores an assignment and issues papers to those who have none. It is safe to repeat. */
export async function publish(
  outer: Course,
  draft: Draft,
  act: Act,
  options: PublishOptions = {},
): Promise<Publication> {
  checkSlug(draft.slug);
  const written = pinSlots(draft.slots);
  const questions = new Map(pinsOf(written).map(({ hash, question }) => [hash, question]));
  const dealer = new Dealer(outer.secret, draft.slug, questions);
  await drawAhead(outer, draft.slug, written, dealer, options);

  return inTransaction(outer, async (planned) => {
    const unchanged = await storeCourse(planned);
    await lockCourse(unchanged.db, unchanged.id);
    const course = await changeSettings(unchanged, options.settings ?? {});
    const before = await findAssignment(course, draft.slug);
    if (before && before.kind !== draft.kind) await refuseNewKind(course, before);

    const assignment = await store(course, draft, written, before, act);
    const rearranged = before ? await rearrange(course, before, assignment, dealer, act) : [];
    const { dropMissing, spares } = options;
    const roster =
      options.roster &&
      (await enrol(course, options.roster, act, { dropMissing, except: draft.slug }));
    const issued = await issuePapers(course, assignment, { spares, dealer });

    const summary = before ? describeChanges(before, assignment) : `Published ${draft.title}.`;
    if (summary)
      await audit(course, act, [{ action: "publish", summary, assignment: assignment.id }]);
    const pinned = new Map(pinsOf(assignment.slots).map(({ id, hash }) => [id, hash]));
    const edited = pinsOf(written).filter(({ id, hash }) => pinned.get(id) !== hash);
    const notices = [...rearranged, ...unevenPicks(written), ...dealer.warnings];
    return {
      course: { ...course, db: outer.db },
      assignment,
      issued,
      roster,
      edited: edited.map(({ id }) => id),
      notices,
    };
  });
}

/** Drawing is the slow part, and students' answers should not wait behind it for the database. */
async function drawAhead(
  course: Course,
  slug: string,
  written: readonly Slot[],
  dealer: Dealer,
  { roster = [], onProgress }: PublishOptions,
): Promise<void> {
  const before = await findAssignment(course, slug);
  const slots = withVersions(written, before?.slots ?? []);
  const students = [...(await listStudents(course)), ...roster];
  const holders = new Set(students.map(({ studentId }) => studentId));
  for (const { student } of before ? await listPapers(course, before) : []) {
    if (student) holders.delete(student.studentId);
  }
  // A question that cannot be drawn is refused now, and not when the first student joins.
  for (const pin of pinsOf(slots)) await dealer.draw(course, pin, spareHolder(1));

  for (const [index, holder] of [...holders].entries()) {
    for (const pin of dealer.picks(slots, holder)) await dealer.draw(course, pin, holder);
    onProgress?.(index + 1, holders.size);
  }
}

async function store(
  course: Course,
  { slug, title, kind, rules }: Draft,
  written: readonly Slot<LoadedPin>[],
  before: Assignment | undefined,
  act: Act,
): Promise<Assignment> {
  for (const { question } of pinsOf(written)) await saveVersion(course, question.source);
  const row = await upsertAssignment(course.db, {
    course: course.id,
    slug,
    title,
    kind,
    slots: JSON.stringify(withVersions(written, before?.slots ?? [])),
    rules: JSON.stringify(rules),
    publishedAt: act.now,
  });
  return assignmentFrom(course, row);
}

function unevenPicks(slots: readonly Slot<LoadedPin>[]): string[] {
  return slots.flatMap(({ pick, from }) => {
    const worth = from.map(({ question }) => total(question.parts.map(({ points }) => points)));
    if (pick === from.length || new Set(worth).size === 1) return [];
    const list = from.map(({ id }, index) => `${id} ${worth[index]}`).join(", ");
    return [
      `The questions of a pick differ in points (${list}), so papers differ in their totals.`,
    ];
  });
}

function checkSlug(slug: string): void {
  if (/^[^./\\\p{Cc}][^/\\\p{Cc}]{0,199}$/u.test(slug)) return;
  throw new InputError(
    `${JSON.stringify(slug)} cannot be an assignment's id`,
    "Use letters, digits and dashes, such as homework-3.",
  );
}
