import { isBarred } from "../answering/showing.js";
import type { Assignment } from "../assignments/assignment.js";
import { stateOf } from "../assignments/schedule.js";
import type { Student } from "../people/roster.js";
import { Dealer } from "./dealer.js";
import { driftOf } from "./drift.js";
import { VariantWrites } from "./variant-writes.js";
import type { PaperWork, QuestionWork } from "./work.js";

/** What reopening means for one student who has been shown solutions. The lists hold question numbers. */
export interface Renewal {
  readonly student: Student;
  /** They get new numbers, and keep the points that they have. */
  readonly renewed: readonly number[];
  /** These have no other numbers, so they take no more answers. */
  readonly barred: readonly number[];
  /** The instructor lets them answer on the numbers whose solution they saw. */
  readonly kept: readonly number[];
}

export interface RenewalTerms {
  readonly dealer: Dealer;
  readonly keepNumbers?: boolean;
  readonly now: number;
}

/** Where the student can answer under these rules, replaces the numbers whose solution they saw. */
export function renew(
  assignment: Assignment,
  work: PaperWork,
  writes: VariantWrites,
  { dealer, keepNumbers, now }: RenewalTerms,
): { work: PaperWork; renewal?: Renewal } {
  const { student, paper } = work;
  const isSeen = (question: QuestionWork): boolean => isBarred(assignment, question);
  if (!student || !work.questions.some(isSeen) || stateOf(assignment, work, now) === "closed")
    return { work };

  const renewal = {
    student,
    renewed: [] as number[],
    barred: [] as number[],
    kept: [] as number[],
  };
  const questions = work.questions.map((old) => {
    if (!isSeen(old)) return old;
    const drawn =
      !keepNumbers && driftOf(old) === undefined && dealer.redraw(old.version, old, paper.drawnFor);
    renewal[keepNumbers ? "kept" : drawn ? "renewed" : "barred"].push(old.number);
    if (keepNumbers) writes.update(old, { shownAt: null });
    return drawn ? writes.replace(old, drawn, old.version, "answers", now) : old;
  });
  return { work: { ...work, questions }, renewal };
}

export function describeRenewal({ renewed, barred, kept }: Renewal): string {
  const list = (numbers: readonly number[]): string =>
    `question${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}`;
  return [
    renewed.length > 0 &&
      `Has been shown the solution, so gets new numbers for ${list(renewed)} and keeps the points already earned.`,
    barred.length > 0 &&
      `Has been shown the solution to ${list(barred)}, for which there are no other numbers, and so cannot answer again there.`,
    kept.length > 0 && `Has been shown the solution, and keeps the same numbers for ${list(kept)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
