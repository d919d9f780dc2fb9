import type { Assignment, Kind, Rules } from "../../src/course/assignments/assignment.js";
import {
  isOnPaper,
  isVisible,
  ORDINARY_SITTER,
  stateOf,
} from "../../src/course/assignments/schedule.js";

export const KIND_NAMES: Record<Kind, string> = {
  homework: "Homework",
  exam: "Exam",
  practice: "Practice",
};

export const SOLUTION_TIMES: Record<NonNullable<Rules["solutions"]>, string> = {
  after_close: "Once it has closed",
  after_release: "Once it has closed and the marks are released",
  after_answer: "After an answer (practice only)",
  never: "Never",
};

const STATE_NAMES = { ready: "Open", open: "Open", late: "Taking late work", closed: "Closed" };

/** Where it stands for a student who has no terms of their own. */
export function statusOf(assignment: Assignment, now: number): string {
  if (isOnPaper(assignment)) return "On paper only";
  if (!isVisible(assignment, ORDINARY_SITTER, now)) return "Not open yet";
  return STATE_NAMES[stateOf(assignment, ORDINARY_SITTER, now)];
}

/** 0.07 is 7, and not 7.000000000000001. */
export function percent(share: number): number {
  return Number((share * 100).toPrecision(12));
}

/** The rules other than times, as names and values. */
export function ruleFacts({ kind, rules }: Assignment): { name: string; value: string }[] {
  const { late, minutes, attempts, requireUnits, carriedCredit } = rules;
  const solutions = rules.solutions ?? (kind === "practice" ? "after_answer" : "after_close");
  const waitsForRelease = kind === "exam" && solutions === "after_close";
  const facts = {
    "Late work":
      late && `Loses ${percent(late.penalty)}%${late.per ? ` for each ${late.per}` : ""}`,
    "Time limit": minutes && `${minutes} minutes`,
    Attempts: attempts ? `${attempts} for each part` : "No limit",
    Solutions: SOLUTION_TIMES[waitsForRelease ? "after_release" : solutions],
    Units: requireUnits && "Students must type them",
    "Carried errors": carriedCredit !== undefined && `Earn ${percent(carriedCredit)}%`,
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? [{ name, value }] : []));
}
