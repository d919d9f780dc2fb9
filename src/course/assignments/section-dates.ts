import { InputError } from "../../errors/input-error.js";
import { updateAssignment } from "../../store/assignments.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { requireAsPreviewed } from "../grades/preview.js";
import { planCourseMoves, type CoursePlan } from "../grades/scheme/course-moves.js";
import { Dealer } from "../papers/dealer.js";
import { untilSettled, type Plan } from "../papers/plan.js";
import { listStudents } from "../people/roster.js";
import { getAssignment, type Assignment, type SectionDates } from "./assignment.js";
import {
  effectsOf,
  resultsOf,
  saveEffects,
  type EffectOptions,
  type Effects,
  type PaperEffect,
} from "./effects.js";
import { planRepublishing } from "./republish.js";
import { clashIn } from "./rules.js";
import { closedByRelease } from "./schedule.js";
import { sectionNotices } from "./sections.js";
import { describeChanges } from "./setup.js";

/** Undefined gives every section the class's dates. */
type Sections = readonly SectionDates[] | undefined;

export interface SectionsPreview extends Effects {
  /** As sentences. Empty where nothing would change. */
  readonly changes: readonly string[];
  readonly notices: readonly string[];
}

interface Planned {
  readonly after: Assignment;
  readonly plan: Plan<PaperEffect>;
  readonly coursePlan: CoursePlan;
  readonly changes: readonly string[];
  readonly notices: readonly string[];
}

/** What `setSectionDates` would do. */
export async function previewSectionDates(
  course: Course,
  { slug }: Assignment,
  sections: Sections,
  now: number,
  options: EffectOptions = {},
): Promise<SectionsPreview> {
  const { plan, coursePlan, changes, notices } = await planSections(
    course,
    slug,
    sections,
    now,
    options,
  );
  return { ...effectsOf(plan.items, coursePlan.moves, changes), changes, notices };
}

/** Replaces the dates of all sections, and leaves the rest of the assignment alone. */
export function setSectionDates(
  outer: Course,
  { slug }: Assignment,
  sections: Sections,
  act: Act,
  options: EffectOptions = {},
): Promise<void> {
  return untilSettled(async () => {
    const { after, plan, coursePlan, changes } = await planSections(
      outer,
      slug,
      sections,
      act.now,
      options,
    );
    await inTransaction(outer, async (course) => {
      const papers = await plan.confirm(course);
      const courseMoves = await coursePlan.confirm(course, resultsOf(papers));
      requireAsPreviewed(options, effectsOf(papers, courseMoves, changes).token);
      if (changes.length === 0) return;
      const { id, rules, closedAt } = after;
      await updateAssignment(course.db, id, { rules: JSON.stringify(rules), closedAt });
      await audit(course, act, [{ action: "publish", summary: changes.join(" "), assignment: id }]);
      await saveEffects(course, after, papers, courseMoves, "rules", act);
    });
  });
}

async function planSections(
  course: Course,
  slug: string,
  sections: Sections,
  now: number,
  { keepNumbers }: EffectOptions,
): Promise<Planned> {
  const before = await getAssignment(course, slug, ["live", "draft"]);
  const after = closedByRelease({ ...before, rules: { ...before.rules, sections } }, now);
  const clash = clashIn(after.rules, after.kind);
  if (clash) throw new InputError(clash.problem, clash.remedy);
  const terms = { dealer: new Dealer(course, slug), keepNumbers, now };
  const plan = await planRepublishing(course, before, after, terms);
  return {
    after,
    plan,
    coursePlan: await planCourseMoves(course, resultsOf(plan.items), now),
    changes: describeChanges(before, after, course.timeZone),
    notices: sectionNotices(before.rules, after, await listStudents(course), now),
  };
}
