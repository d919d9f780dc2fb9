import { ClosedError } from "../../errors/refusals.js";
import { insertVariants, updateVariant } from "../../store/variants.js";
import { inTransaction, type Course } from "../course.js";
import { Dealer } from "../papers/dealer.js";
import { questionIn } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { requireOpen, sit } from "./sitting.js";

/**
 * Gives a practice question new numbers. The old ones stay in the student's history.
 * `variant` names the numbers that the student saw: if they are gone already, nothing changes.
 */
export function drawFresh(
  outer: Course,
  student: Student,
  slug: string,
  number: number,
  now: number,
  variant?: number,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const sitting = await sit(course, student, slug, now, { lock: true });
    const { assignment, work } = sitting;
    if (assignment.kind !== "practice") throw new ClosedError("Only practice gives new numbers.");
    requireOpen(sitting);
    const old =
      variant === undefined
        ? questionIn(work, number)
        : work.questions.find(({ variantId }) => variantId === variant);
    if (!old) return;
    const drawn = new Dealer(course, slug).drawAgain(old.version, old, work.paper.drawnFor);
    await updateVariant(course.db, old.variantId, { retiredAt: now });
    await insertVariants(course.db, [{ ...drawn, paper: work.paper.id, number: old.number }]);
  });
}
