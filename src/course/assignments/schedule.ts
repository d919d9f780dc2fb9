import type { PaperRow } from "../../store/papers.js";
import type { Accommodation } from "../papers/work.js";
import { MINUTE } from "../times.js";
import type { Assignment, Rules } from "./assignment.js";
import { extraMinutesOf, lastInstants, writtenDeadlines, type Deadlines } from "./deadlines.js";
import { datedGroups, datesOfSection, rulesFor } from "./sections.js";

/** "ready" is a timed assignment whose clock has not been started. */
export type State = "ready" | "open" | "late" | "closed";

/** One student's own times. `due` and `closes` are as they were written. */
export interface Schedule extends Deadlines {
  readonly opens?: number;
  /** The last instant at which this student can answer. */
  readonly ends?: number;
  readonly minutes?: number;
}

/** All that sets one student's times apart from the class's. */
export interface Sitter {
  readonly paper: Pick<PaperRow, "startedAt" | "finishedAt">;
  readonly accommodation: Accommodation;
}

/** A student who has not started, and has no terms of their own. */
export const ORDINARY_SITTER: Sitter = {
  paper: { startedAt: null, finishedAt: null },
  accommodation: { extraMinutes: 0, extraAttempts: 0, excused: false },
};

/** An ordinary student of each section with its own dates, and of the rest of the class. */
export function ordinarySitters({ rules }: Assignment): Sitter[] {
  const { paper, accommodation } = ORDINARY_SITTER;
  return datedGroups(rules).map((section) => ({
    paper,
    accommodation: { ...accommodation, section },
  }));
}

/** Where sections have their own dates, whether any part of the class can still hand in work. */
export function isOpenToASection(assignment: Assignment, now: number): boolean {
  return (
    assignment.rules.sections !== undefined &&
    ordinarySitters(assignment).some((sitter) => stateOf(assignment, sitter, now) !== "closed")
  );
}

/** An exam needs an opening time to be answered online, so that printing it early leaks nothing. */
export function isOnPaper({ kind, rules }: Assignment): boolean {
  return kind === "exam" && rules.opens === undefined;
}

/** An exam on paper appears once its marks are released. */
export function isVisible(assignment: Assignment, sitter: Sitter, now: number): boolean {
  if (isOnPaper(assignment)) return showsMarks(assignment, stateOf(assignment, sitter, now));
  // A move to a later section must not hide an exam that the student has started.
  if (assignment.rules.sections && sitter.paper.startedAt !== null) return true;
  return (rulesFor(assignment.rules, sitter.accommodation.section).opens ?? now) <= now;
}

export function scheduleOf(assignment: Assignment, { paper, accommodation }: Sitter): Schedule {
  const written = writtenDeadlines(assignment, accommodation);
  const last = lastInstants(assignment, accommodation);
  const closed = closedByStaff(assignment, accommodation, last.due);
  const limit = assignment.rules.minutes;
  const minutes =
    limit === undefined ? undefined : limit + extraMinutesOf(assignment, accommodation);
  // Closing by staff, or by a release, stops no clock that is running.
  const stops =
    minutes !== undefined && paper.startedAt !== null ? paper.startedAt + minutes * MINUTE : closed;
  return {
    opens: rulesFor(assignment.rules, accommodation.section).opens,
    due: written.due,
    closes: earliest(written.closes, closed),
    ends: earliest(last.closes, stops, paper.finishedAt ?? undefined),
    minutes,
  };
}

/**
 * An extension outlasts any closing, and so does a section's own deadline. Extra minutes outlast
 * one that came after the deadline.
 */
function closedByStaff(
  { closedAt, rules }: Assignment,
  accommodation: Accommodation,
  ownDue: number | undefined,
): number | undefined {
  if (closedAt === null) return undefined;
  const section = datesOfSection(rules, accommodation.section);
  const keepsOwnDue =
    (accommodation.due ?? section?.due ?? section?.closes) !== undefined ||
    closedAt >= (rules.due ?? rules.closes ?? Infinity);
  return keepsOwnDue ? Math.max(closedAt, ownDue ?? closedAt) : closedAt;
}

export function stateOf(assignment: Assignment, sitter: Sitter, now: number): State {
  const { paper, accommodation } = sitter;
  const { due } = lastInstants(assignment, accommodation);
  // An extension of an exam on paper is a make-up that is still to be sat.
  if (isOnPaper(assignment))
    return accommodation.due !== undefined && now <= (due ?? now) ? "open" : "closed";
  const { ends, minutes } = scheduleOf(assignment, sitter);
  if (paper.finishedAt !== null || (ends !== undefined && now > ends)) return "closed";
  if (minutes !== undefined && paper.startedAt === null) return "ready";
  return due !== undefined && now > due ? "late" : "open";
}

/** An exam's verdicts wait for the release, and for the student to have finished. */
export function showsMarks(assignment: Assignment, state: State): boolean {
  return assignment.kind !== "exam" || (assignment.releasedAt !== null && state === "closed");
}

function earliest(...times: (number | undefined)[]): number | undefined {
  const time = Math.min(...times.map((each) => each ?? Infinity));
  return time === Infinity ? undefined : time;
}

/** Whether some part of the class has no deadline, and has yet to see the assignment. */
export function awaitsOpening(rules: Rules, now: number): boolean {
  return datedGroups(rules)
    .map((section) => rulesFor(rules, section))
    .some(({ opens = now, due, closes }) => (due ?? closes) === undefined && opens > now);
}

/** Released work that would otherwise stay open for ever closes now, or when it is due. */
export function closedByRelease(assignment: Assignment, now: number): Assignment {
  const { releasedAt, closedAt, rules } = assignment;
  const { due, closes } = lastInstants(assignment, ORDINARY_SITTER.accommodation);
  const isStillToOpen = awaitsOpening(rules, now);
  if (releasedAt === null || closedAt !== null || closes !== undefined || isStillToOpen)
    return assignment;
  return { ...assignment, closedAt: Math.max(now - 1, due ?? 0) };
}
