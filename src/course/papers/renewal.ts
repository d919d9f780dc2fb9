import { partLabel } from "../../exchange/sheets/responses/part-label.js";
import { isBarred } from "../answering/showing.js";
import type { Assignment } from "../assignments/assignment.js";
import { stateOf } from "../assignments/schedule.js";
import type { Student } from "../people/roster.js";
import { repeatedKeys, type Dealer } from "./dealer.js";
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
  /** Parts, such as `2b`, whose answer the new numbers do not change. */
  readonly alike: readonly string[];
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
    alike: [] as string[],
  };
  const questions = work.questions.map((old) => {
    if (!isSeen(old)) return old;
    const drawn =
      !keepNumbers && driftOf(old) === undefined && dealer.redraw(old.version, old, paper.drawnFor);
    renewal[keepNumbers ? "kept" : drawn ? "renewed" : "barred"].push(old.number);
    if (keepNumbers) writes.update(old, { shownAt: null });
    if (!drawn) return old;
    const fresh = writes.replace(old, drawn, old.version, "answers", now);
    const repeated = repeatedKeys(old.variant, fresh.variant);
    renewal.alike.push(...repeated.map((part) => partLabel(old.number, part)));
    return fresh;
  });
  return { work: { ...work, questions }, renewal };
}

export function describeRenewal({ renewed, barred, kept, alike }: Renewal): string {
  const list = (numbers: readonly number[]): string =>
    `question${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}`;
  return [
    renewed.length > 0 &&
      `The solution was shown, so they get new numbers for ${list(renewed)}, and keep the points already earned.`,
    alike.length > 0 && `The answer to ${alike.join(", ")} stays the same, and can be copied.`,
    barred.length > 0 &&
      `The solution to ${list(barred)} was shown, and there are no other numbers, so they cannot answer again there.`,
    kept.length > 0 && `The solution was shown, but they keep the same numbers for ${list(kept)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
