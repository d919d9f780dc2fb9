import { updateAssignment, upsertAssignment } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { PACKAGE } from "../../version.js";
import { audit } from "../audit.js";
import { changeSettings, inTransaction, storeCourse, type Act, type Course } from "../course.js";
import { requireAsPreviewed } from "../grades/preview.js";
import type { CourseMove } from "../grades/scheme/course-moves.js";
import { dealersFor, drawAhead, issuePapers, spareHolders } from "../papers/issue.js";
import { overtaken, untilSettled } from "../papers/plan.js";
import { enrol, type RosterChanges } from "../people/enrol.js";
import { listStudents } from "../people/roster.js";
import { saveVersion } from "../questions/versions.js";
import { checkSettings } from "../settings.js";
import type { AssignmentSource } from "./assignment-file.js";
import { ANY_STAGE, assignmentFrom, findAssignment, type Assignment } from "./assignment.js";
import { effectsOf, resultsOf, saveEffects, type Effects, type PaperEffect } from "./effects.js";
import { hashesIn } from "./pins.js";
import { prepare, type PrepareOptions, type Prepared } from "./prepare.js";
import { describeChanges, differsIn, type Setup } from "./setup.js";
import { takeBack } from "./take-back.js";

/** What is given here is changed together with the assignment, or not at all. */
export interface PublishOptions extends PrepareOptions {
  readonly dropMissing?: boolean;

  /** How many unnamed papers there should be, those issued before included. */
  readonly spares?: number;

  readonly onProgress?: (done: number, total: number) => void;
}

export interface PublicationPreview {
  /** What differs from the published assignment, as sentences. */
  readonly changes: readonly string[];
  readonly effects: Effects;
  /** Ids of questions whose text differs from the issued version, which stays until a regrade. */
  readonly edited: readonly string[];
  readonly notices: readonly string[];
}

export interface Publication extends PublicationPreview {
  /** As it now is. */
  readonly course: Course;
  readonly assignment: Assignment;
  /** How many papers are new. */
  readonly issued: number;
  readonly roster?: RosterChanges;
}

/** What `publish` would do to the students who already have papers. */
export async function previewPublication(
  course: Course,
  source: AssignmentSource,
  now: number,
  options: PublishOptions = {},
): Promise<PublicationPreview> {
  const prepared = await prepare(course, source, now, options);
  return previewOf(prepared, prepared.plan?.items ?? [], prepared.coursePlan.moves);
}

/** Stores an assignment and, unless it is a draft, issues the missing papers. It is safe to repeat. */
export function publish(
  outer: Course,
  source: AssignmentSource,
  act: Act,
  options: PublishOptions = {},
): Promise<Publication> {
  return untilSettled(async () => {
    const prepared = await prepare(outer, source, act.now, options);
    const { dealer, before, setup } = prepared;
    const { roster: entries, dropMissing, spares, onProgress } = options;
    const newcomers = entries?.map(({ studentId }) => studentId) ?? [];
    const holders = [
      ...(await listStudents(outer)).map(({ studentId }) => studentId),
      ...newcomers,
      ...spareHolders(spares),
    ];
    const isLive = setup.stage === "live";
    await drawAhead(
      outer,
      { id: before?.id ?? 0, course: outer.id, slots: setup.slots },
      dealer,
      isLive ? holders : [],
      onProgress,
    );
    const dealers = await dealersFor(
      { ...outer, ...checkSettings(options.settings ?? {}) },
      newcomers,
      source.slug,
    );

    return inTransaction(outer, async (planned) => {
      const unchanged = await storeCourse(planned);
      await lockCourse(unchanged.db, unchanged.id);
      const current = await findAssignment(unchanged, before?.slug ?? source.slug, ANY_STAGE);
      if (current?.revision !== before?.revision) throw overtaken();
      const papers = (await prepared.plan?.confirm(unchanged)) ?? [];
      // Work that appears or goes has no answers that could have changed meanwhile.
      const results = before?.stage === "live" && isLive ? resultsOf(papers) : undefined;
      const courseMoves = await prepared.coursePlan.confirm(unchanged, results);
      requireAsPreviewed(options, previewOf(prepared, papers, courseMoves).effects.token);
      const course = await changeSettings(unchanged, options.settings ?? {});
      if (before?.stage === "live" && !isLive) await takeBack(course, before, "draft", act.now);
      const assignment = await store(course, source.slug, prepared, act);
      await saveEffects(course, assignment, papers, courseMoves, "rules", act);
      const roster =
        entries &&
        (await enrol(course, entries, act, { dropMissing, except: source.slug, dealers }));
      const issued = isLive ? await issuePapers(course, assignment, { spares, dealer }) : 0;
      return {
        ...previewOf(prepared, papers, courseMoves),
        course: { ...course, db: outer.db },
        assignment,
        issued,
        roster,
      };
    });
  });
}

const PUBLISHED_BEFORE =
  "It has been published before. If its questions have changed since, papers printed then are out of date.";

function previewOf(
  { before, setup, closedAt, edited, notices, dealer }: Prepared,
  papers: readonly PaperEffect[],
  courseMoves: readonly CourseMove[],
): PublicationPreview {
  if (before?.stage !== "live") {
    const reissued = papers.length > 0 ? [PUBLISHED_BEFORE] : [];
    const effects = effectsOf([], courseMoves, setup);
    return { changes: [], edited, effects, notices: [...notices, ...reissued, ...dealer.warnings] };
  }
  const changes = describeChanges(before, setup, before.timeZone);
  const isRearranged =
    differsIn("slots", before, setup) && papers.some(({ writes }) => !writes.isEmpty);
  const outdated = isRearranged
    ? ["The list of questions has changed: papers printed before now are out of date."]
    : [];
  return {
    changes,
    edited,
    effects: effectsOf(papers, courseMoves, [changes, closedAt === null]),
    notices: [...notices, ...outdated, ...dealer.warnings],
  };
}

async function store(
  course: Course,
  slug: string,
  { before, setup, closedAt, fromFile, versions }: Prepared,
  act: Act,
): Promise<Assignment> {
  const pinned = new Set(hashesIn(setup.slots).values());
  for (const version of versions)
    if (pinned.has(version.hash)) await saveVersion(course, version, act.now);
  const { title, kind, slots, rules, stage } = setup;
  // Printing again is no change, and so leaves other people's previews valid.
  const stored = (one: Setup & Pick<Assignment, "closedAt" | "fromFile">): string =>
    JSON.stringify([
      one.title,
      one.kind,
      one.slots,
      one.rules,
      one.stage,
      one.closedAt,
      one.fromFile,
    ]);
  if (before && stored(before) === stored({ ...setup, closedAt, fromFile }))
    return { ...before, timeZone: course.timeZone };
  if (before && (before.stage !== "live" || stage !== "live")) {
    const changes = { slug, stage, form: null, publishedAt: act.now, checkedWith: PACKAGE.version };
    await updateAssignment(course.db, before.id, changes);
  }
  const row = await upsertAssignment(course.db, {
    course: course.id,
    slug,
    title,
    kind,
    stage,
    closedAt,
    fromFile,
    slots: JSON.stringify(slots),
    rules: JSON.stringify(rules),
    publishedAt: act.now,
    checkedWith: PACKAGE.version,
  });
  const summary = summaryOf(before, setup, course.timeZone);
  if (summary) await audit(course, act, [{ action: "publish", summary, assignment: row.id }]);
  return assignmentFrom(course, row);
}

function summaryOf(before: Assignment | undefined, setup: Setup, zone: string): string {
  if (before?.stage === setup.stage) return describeChanges(before, setup, zone).join(" ");
  if (setup.stage === "live") return `Published ${setup.title}.`;
  if (before?.stage === "live") return `Took ${setup.title} back, as a draft.`;
  return `Stored ${setup.title} as a draft.`;
}
