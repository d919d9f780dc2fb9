import { InputError } from "../../errors/input-error.js";
import { selectRetiredDraws, type VariantRow } from "../../store/variants.js";
import type { Course } from "../course.js";
import { staffRecord } from "../grades/standing.js";
import { groupBy } from "../group-by.js";
import { basisOf, planPapers, type Plan } from "../papers/plan.js";
import type { RenewalTerms } from "../papers/renewal.js";
import { VariantWrites } from "../papers/variant-writes.js";
import { allDraws, hasWork, type PaperWork, type QuestionWork } from "../papers/work.js";
import type { Assignment } from "./assignment.js";
import { effectOn, type PaperEffect } from "./effects.js";
import { differsIn } from "./setup.js";

const NEW_NAME = "Undo the change, or publish it as a new assignment under another name.";
const DROP_IT =
  "To make it count for nobody, drop it: with `grade: dropped`, or on the assignment's page.";

/** What new rules or a new list of questions would do to each paper that has been issued. */
export async function planRepublishing(
  course: Course,
  before: Assignment,
  after: Assignment,
  terms: RenewalTerms,
): Promise<Plan<PaperEffect>> {
  const retired = differsIn("slots", before, after)
    ? groupBy(await selectRetiredDraws(course.db, before.id), ({ paper }) => paper)
    : undefined;
  const basis = await basisOf(course, before);
  // A change to a draft reaches no paper.
  const papers = after.stage === "draft" ? [] : basis.papers;
  return planPapers(
    course,
    basis,
    async (work, course) => {
      // The kind decides which answer counts, and whether students see their verdicts.
      if (before.kind !== after.kind && work.questions.some(hasWork)) {
        throw new InputError(
          `${before.slug} has answers, so its kind stays ${before.kind}`,
          NEW_NAME,
        );
      }
      const writes = new VariantWrites(work.paper.id);
      const questions = retired
        ? await rearranged(course, after, work, retired.get(work.paper.id) ?? [], writes, terms)
        : work.questions;
      return effectOn(
        { assignment: before, work },
        { assignment: after, work: { ...work, questions } },
        writes,
        terms,
      );
    },
    { papers },
  );
}

/** A question that stays keeps its numbers and its answers. */
async function rearranged(
  course: Course,
  { slots }: Assignment,
  { paper, questions }: PaperWork,
  retired: readonly Pick<VariantRow, "questionId" | "draw" | "shownAt">[],
  writes: VariantWrites,
  { dealer, now }: RenewalTerms,
): Promise<QuestionWork[]> {
  const picks = dealer.picks(slots, paper.drawnFor);
  for (const work of questions) {
    const number = picks.findIndex(({ id }) => id === work.questionId) + 1;
    if (number === work.number) continue;
    refuseToLoseWork(work, number);
    for (const draw of allDraws(work))
      writes.update(draw, number ? { number } : { retiredAt: draw.retiredAt ?? now, keeps: null });
  }

  const arranged: QuestionWork[] = [];
  for (const [index, pin] of picks.entries()) {
    const stays = questions.find(({ questionId }) => questionId === pin.id);
    if (stays) {
      arranged.push({ ...stays, number: index + 1 });
      continue;
    }
    // A question that comes back does not bring numbers whose solution was shown.
    const seen = retired.filter(
      ({ questionId, shownAt }) => questionId === pin.id && shownAt !== null,
    );
    const drawn = await dealer.draw(
      course,
      pin,
      paper.drawnFor,
      Math.max(-1, ...seen.map(({ draw }) => draw)) + 1,
    );
    arranged.push(writes.add(drawn, await dealer.versionOf(course, pin), index + 1));
  }
  return arranged;
}

function refuseToLoseWork(work: QuestionWork, newNumber: number): void {
  const name = `question ${work.number} (${work.questionId})`;
  if (newNumber === 0 && hasWork(work))
    throw new InputError(
      `${name} has answers, so it cannot be taken off the paper`,
      `${NEW_NAME} ${DROP_IT}`,
    );
  // A sheet names a question by its number, so the next import would go to the wrong one.
  if (allDraws(work).some(staffRecord) && hasWork(work))
    throw new InputError(`${name} has answers from paper, so its number cannot change`, NEW_NAME);
}
