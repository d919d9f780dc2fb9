import { selectPapers } from "../../store/papers.js";
import { selectLastSaves, selectPresence, upsertPresence } from "../../store/presence.js";
import type { PresenceTable } from "../../store/schema.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import { getAssignment, noSuchAssignment, type Assignment } from "../assignments/assignment.js";
import { isOnPaper, isVisible, scheduleOf, stateOf, type Sitter } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { listPapers } from "../papers/load-work.js";
import { accommodationOf } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { MINUTE } from "../times.js";
import { isSatAtOnce } from "./sitting.js";

// A student who is thinking saves nothing, so saves alone cannot show who is in trouble. An open
// exam page therefore reports twice a minute, and staff see whose reports have stopped.

/** Browsers let a hidden tab report only once a minute, and one report may be lost. */
const SILENCE = 2.5 * MINUTE;

export type PageReport = PresenceTable["report"];

/** Those who may need help come first. */
export const LIVE_STATES = [
  "not saving",
  "out of touch",
  "page closed",
  "working",
  "not started",
  "opens later",
  "finished",
  "time ran out",
  "did not start",
  "excused",
] as const;

export type LiveState = (typeof LIVE_STATES)[number];

export interface LiveStudent {
  readonly student: Student;
  readonly state: LiveState;
  /** When their time is up, while they are at work. */
  readonly ends?: number;
  readonly lastSave?: number;
  /** When their page last reported. The API and a page without its script never do. */
  readonly lastReport?: number;
}

export function isWatchable(assignment: Assignment): boolean {
  return isSatAtOnce(assignment) && !isOnPaper(assignment);
}

export function isInTrouble(state: LiveState): boolean {
  return LIVE_STATES.indexOf(state) < LIVE_STATES.indexOf("working");
}

/** Notes a sign of life from the student's page. Returns their end, which staff may have moved. */
export async function recordPresence(
  course: Course,
  student: Student,
  slug: string,
  report: PageReport,
  now: number,
): Promise<number | undefined> {
  const assignment = await getAssignment(course, slug);
  const [paper] = await selectPapers(course.db, assignment, { student: student.id });
  const sitter = paper && { paper, accommodation: accommodationOf(paper) };
  if (!sitter || !isVisible(assignment, sitter, now)) throw noSuchAssignment(slug);
  const state = stateOf(assignment, sitter, now);
  if (isWatchable(assignment) && (state === "open" || state === "late")) {
    const sign = { seenAt: now, report };
    await inSharedTransaction(course.db, (db) => upsertPresence(db, sitter.paper.id, sign));
  }
  return scheduleOf(assignment, sitter).ends;
}

/** Where each enrolled student stands. It reads no answer and takes no lock. */
export async function watchExam(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<LiveStudent[]> {
  const saves = await selectLastSaves(course.db, assignment.id);
  const signs = await selectPresence(course.db, assignment.id);
  return (await listPapers(course, assignment)).flatMap(({ paper, student }) => {
    if (!student) return [];
    const sitter = { paper, accommodation: accommodationOf(paper) };
    const [lastSave, sign] = [saves.get(paper.id), signs.get(paper.id)];
    const idle = idleState(assignment, sitter, (lastSave ?? sign) !== undefined, now);
    // A report from before a fresh start says nothing of this sitting.
    const current = sign && sign.seenAt >= (paper.startedAt ?? 0) ? sign : undefined;
    return {
      student,
      state: idle ?? stateAtWork(current, lastSave, now),
      ends: idle ? undefined : scheduleOf(assignment, sitter).ends,
      lastSave,
      lastReport: current?.seenAt,
    };
  });
}

/** Undefined for a student who is at work. */
function idleState(
  assignment: Assignment,
  sitter: Sitter,
  wasHere: boolean,
  now: number,
): LiveState | undefined {
  const { paper, accommodation } = sitter;
  const hasStarted = assignment.rules.minutes === undefined ? wasHere : paper.startedAt !== null;
  const isClosed = stateOf(assignment, sitter, now) === "closed";
  if (paper.finishedAt !== null) return "finished";
  if (accommodation.excused && !hasStarted) return "excused";
  if (isClosed) return hasStarted ? "time ran out" : "did not start";
  if (!isVisible(assignment, sitter, now)) return "opens later";
  return hasStarted ? undefined : "not started";
}

function stateAtWork(sign: PresenceTable | undefined, lastSave = 0, now: number): LiveState {
  if (!sign) return "working";
  // A page that is closed sends its last answers along with its last report.
  if (sign.report === "left" && lastSave < sign.seenAt + MINUTE) return "page closed";
  if (now - Math.max(sign.seenAt, lastSave) > SILENCE) return "out of touch";
  return sign.report === "stuck" ? "not saving" : "working";
}
