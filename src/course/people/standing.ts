import { InputError } from "../../errors/input-error.js";
import { lockCourse } from "../../store/courses.js";
import { updateStudent } from "../../store/students.js";
import { listAssignments, type Assignment } from "../assignments/assignment.js";
import {
  effectOn,
  effectsOf,
  resultsOf,
  saveEffects,
  type EffectOptions,
  type Effects,
  type PaperEffect,
} from "../assignments/effects.js";
import { scheduleOf, type Schedule } from "../assignments/schedule.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { requireAsPreviewed } from "../grades/preview.js";
import {
  courseMoveEntries,
  courseToken,
  planCourseMoves,
  type CourseMove,
  type CoursePlan,
} from "../grades/scheme/course-moves.js";
import { Dealer } from "../papers/dealer.js";
import { basisOf, overtaken, planPapers, untilSettled, type Plan } from "../papers/plan.js";
import type { RenewalTerms } from "../papers/renewal.js";
import { VariantWrites } from "../papers/variant-writes.js";
import { standingOf, type PaperWork, type Standing } from "../papers/work.js";
import { timeFactorText } from "../times.js";
import { findStudent, type Student } from "./roster.js";

// A student's section and their standing extra time set their times in every assignment, so a
// change of either can move grades, reopen work and lengthen or cut a running clock.

export const MOST_TIME_FACTOR = 5;
const LONGEST_SECTION = 200;

/** What a change does to one assignment whose times it changes. */
export interface RetimedAssignment {
  readonly assignment: Assignment;
  readonly before: Schedule;
  readonly after: Schedule;
  readonly effects: Effects;
}

export interface StandingPreview {
  /** As sentences. Empty where nothing would change. */
  readonly changes: readonly string[];
  readonly assignments: readonly RetimedAssignment[];
  /** From all of the assignments together, whose own effects therefore have none. */
  readonly courseMoves: readonly CourseMove[];
  readonly token: string;
}

type Retimed = PaperEffect & Omit<RetimedAssignment, "effects">;

/** What `setStanding` would do. */
export async function previewStanding(
  course: Course,
  student: Student,
  changes: Standing,
  now: number,
  options: EffectOptions = {},
): Promise<StandingPreview> {
  const { before, after, plans, coursePlan } = await planStanding(
    course,
    student,
    changes,
    now,
    options,
  );
  return previewOf(
    before,
    after,
    plans.flatMap(({ items }) => items),
    coursePlan.moves,
  );
}

/** Changes what is named and keeps the rest. `timeFactor: undefined` takes the extra time back. */
export function setStanding(
  outer: Course,
  student: Student,
  changes: Standing,
  act: Act,
  options: EffectOptions = {},
): Promise<StandingPreview> {
  return untilSettled(async () => {
    const { before, after, plans, coursePlan } = await planStanding(
      outer,
      student,
      changes,
      act.now,
      options,
    );
    return inTransaction(outer, async (course) => {
      await lockCourse(course.db, course.id);
      if (fingerprint(await storedStanding(course, student)) !== fingerprint(before))
        throw overtaken();
      const papers: Retimed[] = [];
      for (const plan of plans) papers.push(...(await plan.confirm(course)));
      const courseMoves = await coursePlan.confirm(course, resultsOf(papers));
      const preview = previewOf(before, after, papers, courseMoves);
      requireAsPreviewed(options, preview.token);
      if (preview.changes.length === 0) return preview;

      const { section = null, timeFactor = null } = after;
      await updateStudent(course.db, student.id, { section, timeFactor });
      const summary = preview.changes.join(" ");
      await audit(course, act, [{ action: "accommodate", summary, student: student.id }]);
      for (const paper of papers.filter(isRetimed))
        await saveEffects(course, paper.assignment, [paper], [], "accommodate", act);
      await audit(course, act, courseMoveEntries(courseMoves, { action: "accommodate" }));
      return preview;
    });
  });
}

/** What another section or time factor would do to one paper. */
export function retime(
  assignment: Assignment,
  work: PaperWork,
  standing: Standing,
  terms: RenewalTerms,
): Retimed {
  const next = { ...work, accommodation: { ...work.accommodation, ...standing } };
  const writes = new VariantWrites(work.paper.id);
  return {
    ...effectOn({ assignment, work }, { assignment, work: next }, writes, terms),
    assignment,
    before: scheduleOf(assignment, work),
    after: scheduleOf(assignment, next),
  };
}

async function planStanding(
  course: Course,
  student: Student,
  changes: Standing,
  now: number,
  { keepNumbers }: EffectOptions,
): Promise<{ before: Standing; after: Standing; plans: Plan<Retimed>[]; coursePlan: CoursePlan }> {
  const before = await storedStanding(course, student);
  const after = checked({ ...before, ...changes });
  const plans: Plan<Retimed>[] = [];
  for (const assignment of (await listAssignments(course)).filter(dependsOnStanding)) {
    const terms = { dealer: new Dealer(course, assignment.slug), keepNumbers, now };
    const basis = await basisOf(course, assignment, student.id);
    plans.push(await planPapers(course, basis, (work) => retime(assignment, work, after, terms)));
  }
  const results = plans.flatMap(({ items }) => resultsOf(items));
  return { before, after, plans, coursePlan: await planCourseMoves(course, results, now) };
}

function dependsOnStanding({ kind, rules }: Assignment): boolean {
  return kind === "exam" || rules.minutes !== undefined || rules.sections !== undefined;
}

async function storedStanding(course: Course, student: Student): Promise<Standing> {
  return standingOf((await findStudent(course, student.id)) ?? student);
}

function checked({ section = "", timeFactor = 1 }: Standing): Standing {
  if (!(timeFactor >= 1 && timeFactor <= MOST_TIME_FACTOR)) {
    throw new InputError(
      `cannot multiply time limits by ${timeFactor}`,
      `Give a number from 1 to ${MOST_TIME_FACTOR}, such as 1.5 for time and a half.`,
    );
  }
  if (section.length > LONGEST_SECTION || /\p{Cc}/u.test(section)) {
    const remedy = `Use one line of up to ${LONGEST_SECTION} characters.`;
    throw new InputError("that cannot be a section's name", remedy);
  }
  return {
    section: section.trim() || undefined,
    timeFactor: timeFactor === 1 ? undefined : timeFactor,
  };
}

function isRetimed({ before, after, move }: Retimed): boolean {
  return move !== undefined || fingerprint(before) !== fingerprint(after);
}

function previewOf(
  before: Standing,
  after: Standing,
  papers: readonly Retimed[],
  courseMoves: readonly CourseMove[],
): StandingPreview {
  const changes = [
    before.section !== after.section &&
      `Changed the section from ${before.section ?? "none"} to ${after.section ?? "none"}.`,
    before.timeFactor !== after.timeFactor &&
      `Changed every time limit from ${timeFactorText(before.timeFactor)} to ${timeFactorText(after.timeFactor)}.`,
  ].filter((change) => change !== false);
  const assignments = papers.filter(isRetimed).map((paper) => ({
    assignment: paper.assignment,
    before: paper.before,
    after: paper.after,
    effects: effectsOf([paper], [], [paper.assignment.id, paper.assignment.revision]),
  }));
  const tokens = assignments.map(({ effects }) => effects.token);
  return {
    changes,
    assignments,
    courseMoves,
    token: fingerprint(changes, tokens, courseToken(courseMoves)),
  };
}
