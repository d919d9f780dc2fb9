import type { Assignment, Kind, Rules } from "../../src/course/assignments/assignment.js";
import {
  isOnPaper,
  isVisible,
  ordinarySitters,
  stateOf,
  type Sitter,
} from "../../src/course/assignments/schedule.js";
import { datesText } from "../../src/course/assignments/sections.js";
import { categoryOf } from "../../src/course/grades/scheme/scheme.js";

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

/** Where it stands for a student who has no terms of their own, and for sections that differ. */
export function statusOf(assignment: Assignment, now: number): string {
  const [forClass = "", ...bySection] = ordinarySitters(assignment).map((sitter) =>
    statusFor(assignment, sitter, now),
  );
  const others = (assignment.rules.sections ?? []).flatMap(({ section }, index) =>
    bySection[index] === forClass ? [] : `section ${section}: ${bySection[index]?.toLowerCase()}`,
  );
  if (others.length === 0) return forClass;
  return `${forClass} (${others.length > 1 ? `${others.length} sections differ` : others.join()})`;
}

function statusFor(assignment: Assignment, sitter: Sitter, now: number): string {
  if (isOnPaper(assignment)) return "On paper only";
  if (!isVisible(assignment, sitter, now)) return "Not open yet";
  return STATE_NAMES[stateOf(assignment, sitter, now)];
}

/** 0.07 is 7, and not 7.000000000000001. */
export function percent(share: number): number {
  return Number((share * 100).toPrecision(12));
}

/** The rules other than the class's times, as names and values. */
export function ruleFacts({
  kind,
  rules,
  timeZone,
}: Assignment): { name: string; value: string }[] {
  const { late, minutes, attempts, requireUnits, carriedCredit } = rules;
  const solutions = rules.solutions ?? (kind === "practice" ? "after_answer" : "after_close");
  const waitsForRelease = kind === "exam" && solutions === "after_close";
  const facts = {
    Category: kind !== "practice" && categoryOf({ kind, rules }),
    "Late work":
      late && `Loses ${percent(late.penalty)}%${late.per ? ` for each ${late.per}` : ""}`,
    "Time limit": minutes && `${minutes} minutes`,
    Attempts: attempts ? `${attempts} for each part` : "No limit",
    Solutions: SOLUTION_TIMES[waitsForRelease ? "after_release" : solutions].replace(
      "it has closed",
      rules.sections ? "every section has closed" : "$&",
    ),
    Units: requireUnits && "Students must type them",
    "Carried errors": carriedCredit !== undefined && `Earn ${percent(carriedCredit)}%`,
  };
  const ofSections = (rules.sections ?? []).map((own) => ({
    name: `Section ${own.section}`,
    value: datesText(own, timeZone).replace(/^./, (first) => first.toUpperCase()),
  }));
  return [
    ...ofSections,
    ...Object.entries(facts).flatMap(([name, value]) => (value ? [{ name, value }] : [])),
  ];
}
