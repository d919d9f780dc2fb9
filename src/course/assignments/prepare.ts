import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import { planCourseMoves, type CoursePlan } from "../grades/scheme/course-moves.js";
import { Dealer, spareHolder } from "../papers/dealer.js";
import type { Plan } from "../papers/plan.js";
import type { Enrolment } from "../people/roster.js";
import { requireTypesetting } from "../questions/typesetting.js";
import { loadedQuestion, newVersion, versionHash, type Version } from "../questions/versions.js";
import { checkSettings, type CourseSettings } from "../settings.js";
import type { AssignmentSource } from "./assignment-file.js";
import {
  ANY_STAGE,
  findAssignment,
  pinsOf,
  unstoredAssignment,
  type Assignment,
} from "./assignment.js";
import { currentSlots } from "./current-source.js";
import { formOf } from "./draft-form.js";
import { resultsOf, type EffectOptions, type PaperEffect } from "./effects.js";
import {
  awaitingRegrade,
  correctedInBrowser,
  mergeFile,
  outdatedNotice,
  questionEdits,
  rememberFile,
  type FromFile,
} from "./file-edits.js";
import { hashesIn, pinSlots, withVersions, type WrittenPin } from "./pins.js";
import { planRepublishing } from "./republish.js";
import { closedByRelease } from "./schedule.js";
import { differsIn, SETUP_KEYS, type Setup } from "./setup.js";
import { planArrival, planNewStage } from "./stage-moves.js";
import { requireUnused, TAKEN_BACK } from "./take-back.js";
import { warningsOf } from "./warnings.js";
import { describeWorthChanges, withGradesOf } from "./worth-edits.js";

const UNFINISHED_REPLACED =
  "The file replaces unfinished edits that were made to this draft in the browser.";

export interface PrepareOptions extends EffectOptions {
  readonly settings?: Partial<CourseSettings>;
  readonly roster?: readonly Enrolment[];
  /** Set where it was read from a file, which may be older than an edit in the browser. */
  readonly fromFile?: FromFile;
  /** The stored draft that this publishes, where that gets a new id. */
  readonly replaces?: string;
}

/** All that publishing will store, worked out before its transaction begins. */
export interface Prepared extends Pick<Assignment, "closedAt" | "fromFile"> {
  /** What is stored under its id, at any stage. */
  readonly before?: Assignment;
  readonly setup: Setup;
  /** Those of its questions that it has not issued before. */
  readonly versions: readonly Version[];
  readonly dealer: Dealer;
  /** Left out where no issued paper can be affected. */
  readonly plan?: Plan<PaperEffect>;
  readonly coursePlan: CoursePlan;
  readonly edited: readonly string[];
  readonly notices: readonly string[];
}

export async function prepare(
  course: Course,
  asked: AssignmentSource,
  now: number,
  { fromFile: file, keepNumbers, settings = {}, replaces, roster = [] }: PrepareOptions,
): Promise<Prepared> {
  checkSlug(asked.slug);
  const before = await findAssignment(course, replaces ?? asked.slug, ANY_STAGE);
  refuseArchived(before);
  const stage = asked.draft ? "draft" : "live";
  const listed = pinSlots(asked.slots);
  const graded =
    before && before.stage !== "deleted" && !file ? withGradesOf(before, listed) : listed;
  const written = { ...asked, stage, slots: graded } as const;
  const merged =
    before && before.stage !== "deleted" && file
      ? await mergeFile(course, before, written, file)
      : { setup: written, notices: [] };
  const { title, kind, rules, slots } = merged.setup;
  const isLive = merged.setup.stage === "live";
  const isTakenBack = before?.stage === "live" && !isLive;
  if (isTakenBack) await requireUnused(course, before, "draft");
  // Only work that stays live holds on to the versions that it has issued.
  const live = before?.stage === "live" && isLive ? before : undefined;
  const issued = hashesIn(live?.slots ?? []);
  const pins = pinsOf(written.slots);
  if (!live) pins.push(...(await keptPins(course, before, merged.setup, pins)));
  const unissued = pins.filter(({ id }) => !issued.has(id));
  const corrected = file ? await correctedInBrowser(course, unissued, file) : undefined;
  const newer = [...(corrected ?? [])].map(([id, source]) => [id, versionHash(source)] as const);
  const hashes = new Map([...pins.map(({ id, hash }) => [id, hash] as const), ...issued, ...newer]);
  const setup = {
    title,
    kind,
    rules,
    stage: merged.setup.stage,
    slots: withVersions(slots, hashes),
  };
  const { edited, outdated } =
    live && file
      ? await questionEdits(course, live, pins, file)
      : {
          edited: pins
            .filter(({ id, hash }) => (issued.get(id) ?? hash) !== hash)
            .map(({ id }) => id),
          outdated: [],
        };

  const versions = pins
    .filter(({ id }) => !issued.has(id) || edited.includes(id))
    .map(({ id, source }) => newVersion(corrected?.get(id) ?? source));
  const dealer = new Dealer(
    { ...course, ...checkSettings(settings) },
    asked.slug,
    new Map(versions.map((version) => [version.hash, version])),
  );
  // A question that cannot be drawn or typeset is refused now, and not when a student meets it.
  for (const pin of pinsOf(setup.slots).filter(({ id }) => !issued.has(id))) {
    await dealer.draw(course, pin, spareHolder(1));
    await requireTypesetting(loadedQuestion(await dealer.versionOf(course, pin)));
  }

  const stillClosedAt = live && !movesDeadlineAhead(live, setup, now) ? live.closedAt : null;
  const closedAt = live
    ? closedByRelease({ ...live, ...setup, closedAt: stillClosedAt }, now).closedAt
    : null;
  const { timeZone = course.timeZone } = settings;
  const fromFile = file ? rememberFile(before, written, edited) : (before?.fromFile ?? null);
  const replacesForm =
    before?.stage === "draft" &&
    formOf(before).problem !== undefined &&
    (fromFile !== before.fromFile || SETUP_KEYS.some((key) => differsIn(key, before, setup)));
  const touchesPapers =
    before &&
    isLive &&
    (!live ||
      keepNumbers === true ||
      SETUP_KEYS.some((key) => key !== "title" && differsIn(key, before, setup)) ||
      describeWorthChanges(before, setup).length > 0 ||
      String(before.rules.toTheSecond) !== String(rules.toTheSecond));
  const plan = touchesPapers
    ? await planRepublishing(
        course,
        // The papers of work that was taken back are empty.
        live ?? { ...before, slots: [] },
        { ...before, ...setup, closedAt },
        { dealer, keepNumbers, now },
      )
    : undefined;
  const stored = before ?? unstoredAssignment(course, asked.slug);
  const coursePlan = await (isTakenBack
    ? planNewStage(course, before, "draft", now)
    : isLive && !live
      ? planArrival(course, { ...stored, ...setup }, dealer, now)
      : planCourseMoves(course, resultsOf(plan?.items ?? []), now));
  return {
    before,
    setup,
    versions,
    dealer,
    closedAt,
    edited,
    fromFile,
    plan,
    coursePlan,
    notices: [
      ...(asked.notices ?? []),
      ...merged.notices,
      ...[...outdated, ...(corrected?.keys() ?? [])].map(outdatedNotice),
      ...(live && file ? await awaitingRegrade(course, live) : []),
      ...(isTakenBack ? [TAKEN_BACK] : []),
      ...(replacesForm ? [UNFINISHED_REPLACED] : []),
      ...(await warningsOf(course, { setup, before, dealer, now, timeZone, roster })),
    ],
  };
}

/** Only a new deadline in the future reopens what staff, or a release, have closed. */
function movesDeadlineAhead(before: Setup, after: Setup, now: number): boolean {
  return (["due", "closes"] as const).some(
    (key) => differsIn(key, before, after) && (after.rules[key] ?? now) > now,
  );
}

/** A draft's questions that the browser listed, where the file's own list does not have them. */
async function keptPins(
  course: Course,
  before: Assignment | undefined,
  { slots }: Setup,
  written: readonly WrittenPin[],
): Promise<WrittenPin[]> {
  const lacking = pinsOf(slots).filter(({ id }) => !written.some((pin) => pin.id === id));
  if (!before || lacking.length === 0) return [];
  const listed = pinsOf(pinSlots(await currentSlots(course, before)));
  return listed.filter(({ id }) => lacking.some((pin) => pin.id === id));
}

function refuseArchived(before?: Assignment): void {
  if (before?.stage !== "archived") return;
  throw new InputError(
    `${before.title} is archived`,
    "Bring it back on its page in the browser, or publish this under another name.",
  );
}

function checkSlug(slug: string): void {
  if (/^[^./\\\p{Cc}][^/\\\p{Cc}]{0,199}$/u.test(slug)) return;
  throw new InputError(
    `${JSON.stringify(slug)} cannot be an assignment's id`,
    "Use letters, digits and dashes, such as homework-3.",
  );
}
