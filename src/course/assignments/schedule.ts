import type { PaperRow } from "../../store/papers.js";
import type { Accommodation } from "../papers/work.js";
import { MINUTE } from "../times.js";
import type { Assignment } from "./assignment.js";
import { lastInstants, writtenDeadlines, type Deadlines } from "./deadlines.js";

/** "ready" is a timed assignment whose clock has not been started. */
export type State = "ready" | "open" | "late" | "closed";

/** One student's own times. `due` and `closes` are as they were written. */
export interface Schedule extends Deadlines {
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

/** An exam needs an opening time to be answered online, so that printing it early leaks nothing. */
export function isOnPaper({ kind, rules }: Assignment): boolean {
  return kind === "exam" && rules.opens === undefined;
}

/** An exam on paper appears once its marks are released. */
export function isVisible(assignment: Assignment, sitter: Sitter, now: number): boolean {
  if (isOnPaper(assignment)) return showsMarks(assignment, stateOf(assignment, sitter, now));
  return (assignment.rules.opens ?? now) <= now;
}

export function scheduleOf(assignment: Assignment, { paper, accommodation }: Sitter): Schedule {
  const written = writtenDeadlines(assignment, accommodation);
  const last = lastInstants(assignment, accommodation);
  const closed = closedByStaff(assignment, accommodation, last.due);
  const limit = assignment.rules.minutes;
  const minutes = limit === undefined ? undefined : limit + accommodation.extraMinutes;
  // Closing by staff, or by a release, stops no clock that is running.
  const stops =
    minutes !== undefined && paper.startedAt !== null ? paper.startedAt + minutes * MINUTE : closed;
  return {
    due: written.due,
    closes: earliest(written.closes, closed),
    ends: earliest(last.closes, stops, paper.finishedAt ?? undefined),
    minutes,
  };
}

/** An extension outlasts any closing. Extra minutes outlast one that came after the deadline. */
function closedByStaff(
  { closedAt, rules }: Assignment,
  accommodation: Accommodation,
  ownDue: number | undefined,
): number | undefined {
  if (closedAt === null) return undefined;
  const keepsOwnDue =
    accommodation.due !== undefined || closedAt >= (rules.due ?? rules.closes ?? Infinity);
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

/** Released work that would otherwise stay open for ever closes now, or when it is due. */
export function closedByRelease(assignment: Assignment, now: number): Assignment {
  const { releasedAt, closedAt, rules } = assignment;
  const { due, closes } = lastInstants(assignment, ORDINARY_SITTER.accommodation);
  const isStillToOpen = due === undefined && (rules.opens ?? now) > now;
  if (releasedAt === null || closedAt !== null || closes !== undefined || isStillToOpen)
    return assignment;
  return { ...assignment, closedAt: Math.max(now - 1, due ?? 0) };
}
