import type { Accommodation, PaperWork } from "../papers/work.js";
import { daysBetween, daysLater, HOUR, MINUTE } from "../times.js";
import type { Assignment } from "./assignment.js";

/** "ready" is a timed assignment whose clock has not been started. */
export type State = "ready" | "open" | "late" | "closed";

/** One student's own times. An instant that is given still counts as in time. */
export interface Schedule {
  readonly due?: number;
  /** When late work stops being taken. */
  readonly closes?: number;
  /** When this student must stop: at `closes`, or sooner if their clock runs out. */
  readonly ends?: number;
  readonly minutes?: number;
}

type Sitter = Pick<PaperWork, "paper" | "accommodation">;

/** An exam needs an opening time, so that printing it early leaks nothing. */
export function isVisible({ kind, rules }: Assignment, now: number): boolean {
  return rules.opens === undefined ? kind !== "exam" : rules.opens <= now;
}

export function scheduleOf(assignment: Assignment, { paper, accommodation }: Sitter): Schedule {
  const due = dueFor(assignment, accommodation);
  // With no closing time of its own, an assignment closes when its marks are released.
  const { releasedAt } = assignment;
  const closes =
    closesAfter(assignment, due) ??
    (releasedAt === null ? undefined : Math.max(releasedAt - 1, due ?? -Infinity));
  const limit = assignment.rules.minutes;
  const minutes = limit === undefined ? undefined : limit + accommodation.extraMinutes;
  if (minutes === undefined || paper.startedAt === null) {
    return { due, closes, ends: closes, minutes };
  }
  const ends = Math.min(paper.startedAt + minutes * MINUTE, closes ?? Infinity);
  return { due, closes, ends, minutes };
}

export function stateOf(assignment: Assignment, sitter: Sitter, now: number): State {
  const { due, ends, minutes } = scheduleOf(assignment, sitter);
  if (ends !== undefined && now > ends) return "closed";
  if (minutes !== undefined && sitter.paper.startedAt === null) return "ready";
  return due !== undefined && now > due ? "late" : "open";
}

/** An exam's verdicts wait for the release, and for the student to have finished. */
export function showsMarks(assignment: Assignment, state: State): boolean {
  return assignment.kind !== "exam" || (assignment.releasedAt !== null && state === "closed");
}

/** `answered` says whether each part of the question has had an answer. */
export function showsSolution(
  assignment: Assignment,
  sitter: Sitter,
  now: number,
  answered = false,
): boolean {
  const { kind, rules, releasedAt } = assignment;
  const { due, closes } = scheduleOf(assignment, sitter);
  const closed = closes !== undefined && now > closes;
  switch (rules.solutions ?? (kind === "practice" ? "after_answer" : "after_close")) {
    case "after_answer":
      return closed || (answered && (due === undefined || now > due));
    case "after_close":
      return closed && (kind !== "exam" || releasedAt !== null);
    case "after_release":
      return closed && releasedAt !== null;
    case "never":
      return false;
  }
}

/** The fraction of its points that work handed in at this time keeps. */
export function lateFactor(
  assignment: Assignment,
  accommodation: Accommodation,
  submittedAt: number | null,
): number {
  const { late } = assignment.rules;
  const due = late && dueFor(assignment, accommodation);
  if (!late || due === undefined || submittedAt === null || submittedAt <= due) return 1;
  if (!late.per) return 1 - late.penalty;
  const periods =
    late.per === "day"
      ? daysBetween(due, submittedAt, assignment.timeZone)
      : (submittedAt - due) / HOUR;
  return Math.max(0, 1 - late.penalty * Math.ceil(periods));
}

function dueFor({ rules }: Assignment, accommodation: Accommodation): number | undefined {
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

  const worthSomething = Math.ceil(1 / rules.late.penalty - 1e-9) - 1;
  if (rules.late.per === "hour") return due + worthSomething * HOUR;
  return daysLater(due, worthSomething, timeZone);
}
