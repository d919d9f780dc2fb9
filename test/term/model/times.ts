// When a student can answer, what lateness costs, and what they may see.

import { hasRecord } from "./marks.js";
import type { Assignment, Paper, Seat } from "./state.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** A deadline includes its whole minute. */
export const endOfMinute = (time: number) => time + MINUTE - 1;

export const isOnPaper = ({ kind, setup }: Assignment) => kind === "exam" && !setup.opens;

/** The last instant that is in time for this student. */
export function dueOf(seat: Seat) {
  const times = [groupDue(seat), seat.paper.extension].filter((time) => time !== undefined);
  return times.length ? endOfMinute(Math.max(...times)) + extraMinutes(seat) * MINUTE : Infinity;
}

const sectionDue = ({ assignment, paper }: Seat) => paper.student.section && assignment.sectionDue;

/** The deadline of the student's section, or else of the class. */
export const groupDue = (seat: Seat) => sectionDue(seat) ?? seat.assignment.setup.due;

/** The time factor stretches a time limit, or a short exam that has none. */
function extraMinutes(seat: Seat) {
  const { kind, setup } = seat.assignment;
  const { extraMinutes, student } = seat.paper;
  const window = kind === "exam" ? (groupDue(seat)! - setup.opens!) / MINUTE : NaN;
  const usual = setup.time_limit ?? (window <= 480 ? window : 0);
  return extraMinutes + Math.ceil(usual * (student.timeFactor ?? 1)) - usual;
}

/** For how long after the deadline work is still taken. */
export function latePeriod({ setup: { due, closes, late } }: Assignment) {
  if (due && closes) return closes - due;
  return late === "half" ? Infinity : late === "hourly" ? 3 * HOUR : 0;
}

/** The share of its points that an answer keeps. */
export function lateness(seat: Seat, handedInAt: number | undefined) {
  const { late } = seat.assignment.setup;
  const overdue = (handedInAt ?? -Infinity) - dueOf(seat);
  if (!late || overdue <= 0) return 1;
  return late === "half" ? 0.5 : Math.max(0, 1 - 0.25 * Math.ceil(overdue / HOUR));
}

/** The last instant at which this student can answer. */
export function endOf(seat: Seat) {
  const { assignment, paper } = seat;
  const { closedAt = Infinity, setup } = assignment;
  // Closing cuts short no extension and no section's own deadline, nor extra minutes once the
  // deadline for all has come.
  const keepsOwnTime = paper.extension || sectionDue(seat) || closedAt >= (setup.due ?? Infinity);
  const closed = keepsOwnTime ? Math.max(closedAt, dueOf(seat)) : closedAt;
  const clock =
    paper.startedAt && paper.startedAt + (setup.time_limit! + extraMinutes(seat)) * MINUTE;
  return Math.min(
    dueOf(seat) + latePeriod(assignment),
    clock ?? closed,
    paper.finishedAt ?? Infinity,
  );
}

export function stateOf(seat: Seat, now: number) {
  const { assignment, paper } = seat;
  if (isOnPaper(assignment)) return paper.extension && now <= dueOf(seat) ? "open" : "closed";
  if (now > endOf(seat) || paper.finishedAt) return "closed";
  if (assignment.setup.time_limit && !paper.startedAt) return "ready";
  return now > dueOf(seat) ? "late" : "open";
}

export const isClosed = (seat: Seat, now: number) => stateOf(seat, now) === "closed";

export function takesAnswers(seat: Seat, now: number) {
  return canFind(seat, now) && ["open", "late"].includes(stateOf(seat, now));
}

export function seesMarks(seat: Seat, now: number) {
  return seat.assignment.kind === "homework" || (seat.assignment.released && isClosed(seat, now));
}

export function canFind(seat: Seat, now: number) {
  if (seat.paper.student.dropped) return false;
  if (isOnPaper(seat.assignment)) return seesMarks(seat, now);
  return (seat.assignment.setup.opens ?? now) <= now;
}

/** An absentee may yet sit a make-up, so a timed or paper exam stays hidden from them. */
export function seesQuestions(seat: Seat, now: number) {
  const { assignment, paper } = seat;
  if (paper.startedAt || !(assignment.setup.time_limit || isOnPaper(assignment))) return true;
  if (assignment.kind === "homework") return isClosed(seat, now);
  return seesMarks(seat, now) && hasRecord(paper);
}

/** Not while the student, or one like them who has yet to start, could still answer. */
export function seesSolutions(seat: Seat, now: number) {
  const { assignment } = seat;
  const unstarted: Paper = { ...seat.paper, startedAt: undefined, finishedAt: undefined };
  const needsRelease = assignment.kind === "exam" || assignment.setup.solutions !== undefined;
  return (
    seesQuestions(seat, now) &&
    isClosed(seat, now) &&
    isClosed({ assignment, paper: unstarted }, now) &&
    !isOpenToASection(assignment, now) &&
    (assignment.released || !needsRelease)
  );
}

function isOpenToASection(assignment: Assignment, now: number) {
  const papers = [undefined, "B"].map(
    (section) => ({ student: { section }, extraMinutes: 0 }) as Paper,
  );
  return assignment.sectionDue && papers.some((paper) => !isClosed({ assignment, paper }, now));
}
