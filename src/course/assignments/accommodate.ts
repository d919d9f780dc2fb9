import { InputError } from "../../errors/input-error.js";
import { NotFoundError } from "../../errors/refusals.js";
import { upsertAccommodation } from "../../store/assignments.js";
import { updatePaper } from "../../store/papers.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { requireAsPreviewed } from "../grades/preview.js";
import {
  planCourseMoves,
  type CourseMove,
  type CoursePlan,
} from "../grades/scheme/course-moves.js";
import { Dealer } from "../papers/dealer.js";
import { basisOf, planPapers, untilSettled, type Plan } from "../papers/plan.js";
import { VariantWrites } from "../papers/variant-writes.js";
import { storedTerms, type Accommodation, type PaperWork, type Standing } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { MINUTE, timeText } from "../times.js";
import { getAssignment, type Assignment } from "./assignment.js";
import {
  effectOn,
  effectsOf,
  resultsOf,
  saveEffects,
  type EffectOptions,
  type Effects,
  type PaperEffect,
} from "./effects.js";
import { isOnPaper, ORDINARY_SITTER, scheduleOf, stateOf } from "./schedule.js";
import { rulesFor } from "./sections.js";

const MOST_EXTRA = 100_000;

const OUT_OF_TIME =
  "Their own clock has run out, so they still cannot answer. Give extra minutes, or let them start again.";
const STILL_CLOSED = "It has closed, so they still cannot start. Give an extension too.";
const MAKE_UP =
  "On paper, an extension is a make-up. They see neither the exam nor their marks until it ends. Where their numbers stay the same, its answers replace the first ones.";
const FIRST_DEADLINE = "The class has no deadline, so this gives one to this student alone.";

export interface NewTerms extends Partial<Omit<Accommodation, keyof Standing>> {
  /** Lets a student who has started or finished sit the assignment afresh. */
  readonly restart?: boolean;
}

export interface TermsPreview extends Effects {
  readonly notices: readonly string[];
}

/** What `accommodate` would do. */
export async function previewTerms(
  course: Course,
  { slug }: Assignment,
  student: Student,
  changes: NewTerms,
  now: number,
  options: EffectOptions = {},
): Promise<TermsPreview> {
  const { plan, coursePlan } = await planTerms(course, slug, student, changes, now, options);
  return previewOf(plan.items, coursePlan.moves, changes);
}

/** Changes what is named and keeps the rest. `due: undefined` takes an extension back. */
export function accommodate(
  outer: Course,
  { slug }: Assignment,
  student: Student,
  changes: NewTerms,
  act: Act,
  options: EffectOptions = {},
): Promise<TermsPreview> {
  return untilSettled(async () => {
    const { assignment, plan, coursePlan } = await planTerms(
      outer,
      slug,
      student,
      changes,
      act.now,
      options,
    );
    return inTransaction(outer, async (course) => {
      const planned = await plan.confirm(course);
      const courseMoves = await coursePlan.confirm(course, resultsOf(planned));
      const preview = previewOf(planned, courseMoves, changes);
      requireAsPreviewed(options, preview.token);
      const keys = { assignment: assignment.id, student: student.id };
      for (const {
        after: { paper, accommodation: terms },
      } of planned) {
        await upsertAccommodation(course.db, { ...storedTerms(terms), ...keys });
        await updatePaper(course.db, paper.id, {
          startedAt: paper.startedAt,
          finishedAt: paper.finishedAt,
        });
        const summary = describeTerms({ ...terms, restart: changes.restart }, course.timeZone);
        await audit(course, act, [{ action: "accommodate", summary, ...keys }]);
      }
      await saveEffects(course, assignment, planned, courseMoves, "accommodate", act);
      return preview;
    });
  });
}

interface PlannedTerms extends PaperEffect {
  readonly after: PaperWork;
  readonly notices: readonly string[];
}

async function planTerms(
  course: Course,
  slug: string,
  student: Student,
  { restart, ...changes }: NewTerms,
  now: number,
  { keepNumbers }: EffectOptions,
): Promise<{ assignment: Assignment; plan: Plan<PlannedTerms>; coursePlan: CoursePlan }> {
  const assignment = await getAssignment(course, slug);
  const basis = await basisOf(course, assignment, student.id);
  if (basis.papers.length === 0)
    throw new NotFoundError(`${student.name} has no paper for ${assignment.title}.`);
  const dealer = new Dealer(course, slug);
  const plan = await planPapers(course, basis, (work): PlannedTerms => {
    const { paper, accommodation: before } = work;
    const accommodation = { ...before, ...changes };
    check(assignment, accommodation, changes);
    const hasMoreTime =
      (accommodation.due ?? 0) > (before.due ?? 0) ||
      accommodation.extraMinutes > before.extraMinutes;
    const clock = {
      startedAt: restart ? null : paper.startedAt,
      finishedAt: restart || hasMoreTime ? null : paper.finishedAt,
    };
    const after = { ...work, accommodation, paper: { ...paper, ...clock } };
    const effect = effectOn(
      { assignment, work },
      { assignment, work: after },
      new VariantWrites(paper.id),
      { dealer, keepNumbers, now },
    );
    const isOutOfTime =
      hasMoreTime &&
      effect.isClosed &&
      stateOf(assignment, { ...ORDINARY_SITTER, accommodation }, now) === "ready";
    const hadNoDeadline =
      !isOnPaper(assignment) &&
      scheduleOf(assignment, { ...ORDINARY_SITTER, accommodation: before }).ends === undefined &&
      rulesFor(assignment.rules, before.section).due === undefined;
    const notices = [
      ...(isOutOfTime ? [OUT_OF_TIME] : []),
      ...(restart && effect.isClosed ? [STILL_CLOSED] : []),
      ...(isOnPaper(assignment) && effect.wasClosed && !effect.isClosed ? [MAKE_UP] : []),
      ...(hadNoDeadline && changes.due !== undefined ? [FIRST_DEADLINE] : []),
    ];
    return { ...effect, after, notices };
  });
  return {
    assignment,
    plan,
    coursePlan: await planCourseMoves(course, resultsOf(plan.items), now),
  };
}

function previewOf(
  planned: readonly PlannedTerms[],
  courseMoves: readonly CourseMove[],
  changes: NewTerms,
): TermsPreview {
  return {
    ...effectsOf(planned, courseMoves, changes),
    notices: planned.flatMap(({ notices }) => notices),
  };
}

function check(assignment: Assignment, terms: Accommodation, { due }: NewTerms): void {
  const rules = rulesFor(assignment.rules, terms.section);
  for (const extra of [terms.extraMinutes, terms.extraAttempts]) {
    if (Number.isInteger(extra) && extra >= 0 && extra <= MOST_EXTRA) continue;
    throw new InputError(`cannot give ${extra} extra`, "Give a whole number, 0 or more.");
  }
  if (due !== undefined && due + MINUTE <= (rules.due ?? rules.closes ?? due)) {
    const whom = rules === assignment.rules ? "all" : "their section";
    throw new InputError(
      `the extension ends before the deadline for ${whom}`,
      "Choose a later time.",
    );
  }
}

export function describeTerms(terms: Accommodation & NewTerms, zone: string): string {
  const { due, extraMinutes, extraAttempts, excused } = terms;
  const facts = [
    due !== undefined && `Extension to ${timeText(due, zone)}.`,
    extraMinutes > 0 && `Extra minutes: ${extraMinutes}.`,
    extraAttempts > 0 && `Extra attempts: ${extraAttempts}.`,
    excused && "Excused.",
    terms.restart && "May start again.",
  ];
  return facts.filter(Boolean).join(" ") || "The same rules as for everyone.";
}
