import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import { Dealer, spareHolder } from "../papers/dealer.js";
import type { Plan } from "../papers/plan.js";
import { pointsOf } from "../questions/outline.js";
import { requireTypesetting } from "../questions/typesetting.js";
import { loadedQuestion, newVersion, versionHash, type Version } from "../questions/versions.js";
import { checkSettings, type CourseSettings } from "../settings.js";
import { timeText } from "../times.js";
import type { Draft } from "./assignment-file.js";
import { findAssignment, pinsOf, type Assignment, type Slot } from "./assignment.js";
import type { EffectOptions, PaperEffect } from "./effects.js";
import {
  awaitingRegrade,
  correctedInBrowser,
  mergeFile,
  outdatedNotice,
  questionEdits,
  rememberFile,
  type FromFile,
} from "./file-edits.js";
import { hashesIn, pinSlots, withVersions } from "./pins.js";
import { planRepublishing } from "./republish.js";
import { closedByRelease } from "./schedule.js";
import { differsIn, SETUP_KEYS, type Setup } from "./setup.js";

export interface DraftOptions extends EffectOptions {
  readonly settings?: Partial<CourseSettings>;
  /** Set where the draft was read from a file, which may be older than an edit in the browser. */
  readonly fromFile?: FromFile;
}

/** All that publishing a draft will store, worked out before its transaction begins. */
export interface Prepared extends Pick<Assignment, "closedAt" | "fromFile"> {
  readonly before?: Assignment;
  readonly setup: Setup;
  /** Those of its questions that it has not issued before. */
  readonly versions: readonly Version[];
  readonly dealer: Dealer;
  /** Left out where no issued paper can be affected. */
  readonly plan?: Plan<PaperEffect>;
  readonly edited: readonly string[];
  readonly notices: readonly string[];
}

export async function prepareDraft(
  course: Course,
  draft: Draft,
  now: number,
  { fromFile: file, keepNumbers, settings = {} }: DraftOptions,
): Promise<Prepared> {
  checkSlug(draft.slug);
  const before = await findAssignment(course, draft.slug);
  const issued = hashesIn(before?.slots ?? []);
  const written = { ...draft, slots: pinSlots(draft.slots) };
  const pins = pinsOf(written.slots);
  const merged =
    before && file
      ? await mergeFile(course, before, written, file)
      : { setup: written, notices: [] };
  const { title, kind, rules, slots } = merged.setup;
  const unissued = pins.filter(({ id }) => !issued.has(id));
  const corrected = file ? await correctedInBrowser(course, unissued, file) : undefined;
  const newer = [...(corrected ?? [])].map(([id, source]) => [id, versionHash(source)] as const);
  const setup = { title, kind, rules, slots: withVersions(slots, new Map([...issued, ...newer])) };
  const { edited, outdated } =
    before && file
      ? await questionEdits(course, before, pins, file)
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
    draft.slug,
    new Map(versions.map((version) => [version.hash, version])),
  );
  // A question that cannot be drawn or typeset is refused now, and not when a student meets it.
  for (const pin of pinsOf(setup.slots).filter(({ id }) => !issued.has(id))) {
    await dealer.draw(course, pin, spareHolder(1));
    await requireTypesetting(loadedQuestion(await dealer.versionOf(course, pin)));
  }

  const stillClosedAt = before && !movesDeadlineAhead(before, setup, now) ? before.closedAt : null;
  const closedAt = before
    ? closedByRelease({ ...before, ...setup, closedAt: stillClosedAt }, now).closedAt
    : null;
  const touchesPapers =
    before &&
    (keepNumbers === true ||
      SETUP_KEYS.some((key) => key !== "title" && differsIn(key, before, setup)) ||
      String(before.rules.toTheSecond) !== String(rules.toTheSecond));
  return {
    before,
    setup,
    versions,
    dealer,
    closedAt,
    edited,
    fromFile: file ? rememberFile(before, written, edited) : (before?.fromFile ?? null),
    plan: touchesPapers
      ? await planRepublishing(
          course,
          before,
          { ...before, ...setup, closedAt },
          { dealer, keepNumbers, now },
        )
      : undefined,
    notices: [
      ...(draft.notices ?? []),
      ...merged.notices,
      ...[...outdated, ...(corrected?.keys() ?? [])].map(outdatedNotice),
      ...(before && file ? await awaitingRegrade(course, before) : []),
      ...(await unevenPicks(course, setup.slots, dealer)),
      ...pastDeadline(before, setup, now, settings.timeZone ?? course.timeZone),
    ],
  };
}

/** Only a new deadline in the future reopens what staff, or a release, have closed. */
function movesDeadlineAhead(before: Setup, after: Setup, now: number): boolean {
  return (["due", "closes"] as const).some(
    (key) => differsIn(key, before, after) && (after.rules[key] ?? now) > now,
  );
}

function pastDeadline(
  before: Setup | undefined,
  after: Setup,
  now: number,
  zone: string,
): string[] {
  const key = after.rules.due === undefined ? "closes" : "due";
  const time = after.rules[key] ?? now;
  const isOnline = after.kind !== "exam" || after.rules.opens !== undefined;
  if (time >= now || !isOnline || (before && !differsIn(key, before, after))) return [];
  return [`The deadline, ${timeText(time, zone)}, has already passed.`];
}

async function unevenPicks(
  course: Course,
  slots: readonly Slot[],
  dealer: Dealer,
): Promise<string[]> {
  const notices: string[] = [];
  for (const { from } of slots.filter(({ pick, from }) => pick < from.length)) {
    const worth = await Promise.all(
      from.map(async (pin) => pointsOf((await dealer.versionOf(course, pin)).outline)),
    );
    if (new Set(worth).size === 1) continue;
    const list = from.map(({ id }, index) => `${id} ${worth[index]}`).join(", ");
    notices.push(
      `The questions of a pick differ in points (${list}), so papers differ in their totals.`,
    );
  }
  return notices;
}

function checkSlug(slug: string): void {
  if (/^[^./\\\p{Cc}][^/\\\p{Cc}]{0,199}$/u.test(slug)) return;
  throw new InputError(
    `${JSON.stringify(slug)} cannot be an assignment's id`,
    "Use letters, digits and dashes, such as homework-3.",
  );
}
