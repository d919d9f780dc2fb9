import type { Accommodation } from "../papers/work.js";
import { daysBetween, daysLater, HOUR, MINUTE } from "../times.js";
import type { Assignment, Rules } from "./assignment.js";
import { rulesFor } from "./sections.js";

/** An exam with no time limit that is open for longer than this is taken for a take-home exam. */
const LONGEST_SITTING = 8 * HOUR;

/** One student's deadline, and when their late work stops being taken. */
export interface Deadlines {
  readonly due?: number;
  readonly closes?: number;
}

/** As people wrote them, for showing. */
export function writtenDeadlines(assignment: Assignment, accommodation: Accommodation): Deadlines {
  const rules = rulesFor(assignment.rules, accommodation.section);
  const due = dueFor(rules, accommodation.due, extraMinutesOf(assignment, accommodation));
  return { due, closes: closesAfter(rules, due, assignment.timeZone) };
}

/**
 * What a student gets on top of both the time limit and the deadline, so that the closing time
 * cuts none of it off. Their time factor applies to the limit, and extra minutes come after that.
 */
export function extraMinutesOf(assignment: Assignment, accommodation: Accommodation): number {
  const { timeFactor, section, extraMinutes } = accommodation;
  if (timeFactor === undefined) return extraMinutes;
  const usual = minutesToSit(assignment, section) ?? 0;
  return Math.ceil(usual * (timeFactor - 1) - 1e-9) + extraMinutes;
}

/** The time limit. An exam without one lasts from its opening to its deadline. */
export function minutesToSit({ kind, rules }: Assignment, section?: string): number | undefined {
  if (rules.minutes !== undefined || kind !== "exam") return rules.minutes;
  const { opens = -Infinity, due, closes = Infinity } = rulesFor(rules, section);
  const length = (due ?? closes) - opens;
  return length <= LONGEST_SITTING ? Math.ceil(length / MINUTE) : undefined;
}

/** The last instants that count. A deadline written to the minute includes that whole minute. */
export function lastInstants(assignment: Assignment, accommodation: Accommodation): Deadlines {
  const { earlierRules, timeZone } = assignment;
  const rules = rulesFor(assignment.rules, accommodation.section);
  const stretch = (time: number | undefined, key?: "due" | "closes"): number | undefined => {
    const isExact = earlierRules === 1 || (key && rules.toTheSecond?.includes(key));
    return time === undefined || time % MINUTE !== 0 || isExact ? time : time + MINUTE - 1;
  };
  const stretched = {
    ...rules,
    due: stretch(rules.due, "due"),
    closes: stretch(rules.closes, "closes"),
  };
  const extra = extraMinutesOf(assignment, accommodation);
  const due = dueFor(stretched, stretch(accommodation.due), extra);
  return { due, closes: closesAfter(stretched, due, timeZone) };
}

/** The fraction of its points that work handed in at this time keeps. */
export function lateFactor(
  assignment: Assignment,
  accommodation: Accommodation,
  handedInAt: number | null,
): number {
  const { late, due: forAll = Infinity } = rulesFor(assignment.rules, accommodation.section);
  if (!late || handedInAt === null || handedInAt <= forAll) return 1;
  const { due } = lastInstants(assignment, accommodation);
  if (due === undefined || handedInAt <= due) return 1;
  if (!late.per) return 1 - late.penalty;
  const periods =
    late.per === "day"
      ? daysBetween(due, handedInAt, assignment.timeZone)
      : (handedInAt - due) / HOUR;
  return Math.max(0, 1 - late.penalty * Math.ceil(periods));
}

function dueFor(
  rules: Rules,
  extension: number | undefined,
  extraMinutes: number,
): number | undefined {
  const forAll = rules.due ?? rules.closes;
  // An extension never falls behind a deadline that has since been moved for everyone.
  const due = extension === undefined ? forAll : Math.max(extension, forAll ?? 0);
  return due === undefined ? undefined : due + extraMinutes * MINUTE;
}

/** An extension moves the time for late work along with it. */
function closesAfter(rules: Rules, due: number | undefined, timeZone: string): number | undefined {
  if (due === undefined) return undefined;
  if (rules.closes !== undefined) return due + rules.closes - (rules.due ?? rules.closes);
  if (!rules.late) return due;
  if (!rules.late.per || rules.late.penalty === 0) return undefined;

  const paidPeriods = Math.ceil(1 / rules.late.penalty - 1e-9) - 1;
  if (rules.late.per === "hour") return due + paidPeriods * HOUR;
  return daysLater(due, paidPeriods, timeZone);
}
