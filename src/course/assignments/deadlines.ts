import type { Accommodation } from "../papers/work.js";
import { daysBetween, daysLater, HOUR, MINUTE } from "../times.js";
import type { Assignment, Rules } from "./assignment.js";

/** One student's deadline, and when their late work stops being taken. */
export interface Deadlines {
  readonly due?: number;
  readonly closes?: number;
}

/** As people wrote them, for showing. */
export function writtenDeadlines(assignment: Assignment, accommodation: Accommodation): Deadlines {
  const due = dueFor(assignment.rules, accommodation);
  return { due, closes: closesAfter(assignment, due) };
}

/** The last instants that count. A deadline written to the minute includes that whole minute. */
export function lastInstants(assignment: Assignment, accommodation: Accommodation): Deadlines {
  const { rules, earlierRules } = assignment;
  const stretch = (time: number | undefined, key?: "due" | "closes"): number | undefined => {
    const isExact = earlierRules === 1 || (key && rules.toTheSecond?.includes(key));
    return time === undefined || time % MINUTE !== 0 || isExact ? time : time + MINUTE - 1;
  };
  const stretched = {
    ...rules,
    due: stretch(rules.due, "due"),
    closes: stretch(rules.closes, "closes"),
  };
  return writtenDeadlines(
    { ...assignment, rules: stretched },
    { ...accommodation, due: stretch(accommodation.due) },
  );
}

/** The fraction of its points that work handed in at this time keeps. */
export function lateFactor(
  assignment: Assignment,
  accommodation: Accommodation,
  handedInAt: number | null,
): number {
  const { late, due: forAll = Infinity } = assignment.rules;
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

function dueFor(rules: Rules, accommodation: Accommodation): number | undefined {
  const forAll = rules.due ?? rules.closes;
  // An extension never falls behind a deadline that has since been moved for everyone.
  const due = accommodation.due === undefined ? forAll : Math.max(accommodation.due, forAll ?? 0);
  return due === undefined ? undefined : due + accommodation.extraMinutes * MINUTE;
}

/** An extension moves the time for late work along with it. */
function closesAfter({ rules, timeZone }: Assignment, due?: number): number | undefined {
  if (due === undefined) return undefined;
  if (rules.closes !== undefined) return due + rules.closes - (rules.due ?? rules.closes);
  if (!rules.late) return due;
  if (!rules.late.per || rules.late.penalty === 0) return undefined;

  const paidPeriods = Math.ceil(1 / rules.late.penalty - 1e-9) - 1;
  if (rules.late.per === "hour") return due + paidPeriods * HOUR;
  return daysLater(due, paidPeriods, timeZone);
}
