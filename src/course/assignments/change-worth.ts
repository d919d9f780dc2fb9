import { InputError } from "../../errors/input-error.js";
import { ConflictError } from "../../errors/refusals.js";
import { updateAssignment } from "../../store/assignments.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { requireAsPreviewed, type Previewed } from "../grades/preview.js";
import { planCourseMoves, type CoursePlan } from "../grades/scheme/course-moves.js";
import { Dealer } from "../papers/dealer.js";
import { basisOf, planPapers, untilSettled, type Plan } from "../papers/plan.js";
import { VariantWrites } from "../papers/variant-writes.js";
import type { PaperWork } from "../papers/work.js";
import { getAssignment, pinsOf, type Assignment, type Slot } from "./assignment.js";
import {
  effectsOf,
  gradeEffect,
  resultsOf,
  saveEffects,
  type Effects,
  type PaperEffect,
} from "./effects.js";
import { checkWorth } from "./worth-checks.js";
import { describeWorthChanges } from "./worth-edits.js";
import { MOST_POINTS, type Worth } from "./worth.js";

/**
 * By the id of a question. A key that is left out stays as it is, and one that is undefined goes
 * back to the usual. The points of a question in a pick are those of the whole pick.
 */
export type WorthChanges = ReadonlyMap<string, Worth>;

export interface WorthPreview {
  /** As sentences. Empty where nothing would change. */
  readonly changes: readonly string[];
  readonly effects: Effects;
  readonly notices: readonly string[];
}

interface Planned extends Omit<WorthPreview, "effects"> {
  readonly after: Assignment;
  readonly plan: Plan<PaperEffect>;
  readonly coursePlan: CoursePlan;
}

export async function previewWorth(
  course: Course,
  slug: string,
  asked: WorthChanges,
  now: number,
): Promise<WorthPreview> {
  const { changes, notices, plan, coursePlan } = await planWorth(course, slug, asked, now);
  return { changes, notices, effects: effectsOf(plan.items, coursePlan.moves, changes) };
}

/** Gives questions other points, drops them, gives everyone full points for them, or undoes that. */
export function changeWorth(
  outer: Course,
  slug: string,
  asked: WorthChanges,
  act: Act,
  options: Previewed = {},
): Promise<WorthPreview> {
  return untilSettled(async () => {
    const { after, changes, notices, plan, coursePlan } = await planWorth(
      outer,
      slug,
      asked,
      act.now,
    );
    return inTransaction(outer, async (course) => {
      const papers = await plan.confirm(course);
      const courseMoves = await coursePlan.confirm(course, resultsOf(papers));
      const effects = effectsOf(papers, courseMoves, changes);
      requireAsPreviewed(options, effects.token);
      if (changes.length > 0) {
        await updateAssignment(course.db, after.id, { slots: JSON.stringify(after.slots) });
        const summary = changes.join(" ");
        await audit(course, act, [{ action: "points", summary, assignment: after.id }]);
        await saveEffects(course, after, papers, courseMoves, "points", act);
      }
      return { changes, notices, effects };
    });
  });
}

async function planWorth(
  course: Course,
  slug: string,
  asked: WorthChanges,
  now: number,
): Promise<Planned> {
  const before = await getAssignment(course, slug);
  const after = { ...before, slots: changedSlots(before.slots, asked) };
  const notices = await checkWorth(course, after, new Dealer(course, slug), before);
  const effect = (work: PaperWork): PaperEffect => ({
    ...gradeEffect({ assignment: before, work }, { assignment: after, work }),
    ...{ wasClosed: false, isClosed: false, isCut: false },
    writes: new VariantWrites(work.paper.id),
  });
  const basis = await basisOf(course, before);
  const plan = await planPapers(course, basis, effect, { withoutWording: true });
  const coursePlan = await planCourseMoves(course, resultsOf(plan.items), now);
  return { after, plan, coursePlan, notices, changes: describeWorthChanges(before, after) };
}

function changedSlots(slots: readonly Slot[], asked: WorthChanges): Slot[] {
  for (const [id, { points = 0 }] of asked) {
    if (!pinsOf(slots).some((pin) => pin.id === id))
      throw new ConflictError(`Nothing was saved, as ${id} is not in this assignment.`);
    if (!(points >= 0 && points <= MOST_POINTS))
      throw new InputError(`${id} cannot be worth ${points} points`, `Give 0 to ${MOST_POINTS}.`);
  }
  return slots.map((slot) => {
    const repointed = slot.from.map(({ id }) => asked.get(id) ?? {}).find((own) => "points" in own);
    const from = slot.from.map((pin) => ({
      ...pin,
      grade: { ...pin, ...asked.get(pin.id) }.grade,
    }));
    return { ...slot, from, points: (repointed ?? slot).points };
  });
}
