import { setImmediate } from "node:timers/promises";
import {
  countLogEntries,
  countWork,
  selectLastSubmission,
  selectSubmittedSince,
  selectTallies,
  upsertTally,
} from "../../../store/review-tallies.js";
import { inSharedTransaction } from "../../../store/shared-transaction.js";
import { PACKAGE } from "../../../version.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { gradeOf } from "../../grades/score.js";
import { hasRecord } from "../../grades/standing.js";
import { total } from "../../grades/total.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import type { HeldPaper, PaperWork } from "../../papers/work.js";
import { DAY } from "../../times.js";
import { reviewedAnswers } from "./answer-groups.js";

// Whether an answer waits for a person follows from all of its paper, which is slow to read. So the
// counts are kept, and a paper is read again only when it has changed. No action has to tell us:
// new submissions and log entries say which assignments to look at, and once a day all are.

/** What Review lists of an assignment's papers. */
export interface Tally {
  /** How many papers have work. */
  readonly papers: number;
  readonly written: number;
  /** Answers that are unreadable or otherwise in doubt, and papers that have no student. */
  readonly doubtful: number;
}

type PaperTally = readonly [paper: number, stamp: string, written: number, doubtful: number];

/** By assignment. Once it has read `mostPapers`, it leaves out those that need more reading. */
export async function reviewTallies(
  course: Course,
  assignments: readonly Assignment[],
  now: number,
  mostPapers = Infinity,
): Promise<Map<number, Tally>> {
  // These come first, so that a change in between shows the next time.
  const lastSubmission = await selectLastSubmission(course.db);
  const entries = await countLogEntries(course.db, course.id);
  const basisOf = ({ id, revision }: Assignment): string =>
    [PACKAGE.version, Math.floor(now / DAY), revision, entries.get(id), entries.get(null)].join();
  const stored = await selectTallies(course.db, course.id);
  const seen = new Map(
    assignments.flatMap((each) => {
      const row = stored.get(each.id);
      return row?.basis === basisOf(each) ? [[each.id, row.lastSubmission] as const] : [];
    }),
  );
  const newest = await selectSubmittedSince(course.db, Math.min(lastSubmission, ...seen.values()));

  const tallies = new Map<number, Tally>();
  let read = 0;
  for (const assignment of assignments) {
    const { id } = assignment;
    let papers = JSON.parse(stored.get(id)?.papers ?? "[]") as PaperTally[];
    if ((newest.get(id) ?? 0) > (seen.get(id) ?? -1)) {
      const { kept, changed } = await compare(course, assignment, papers);
      if (changed.size > 0 && read >= mostPapers) continue;
      read += changed.size;
      papers = [...kept, ...(await recount(course, assignment, changed))];
      const row = { assignment: id, basis: basisOf(assignment), lastSubmission };
      await inSharedTransaction(course.db, (db) =>
        upsertTally(db, { ...row, papers: JSON.stringify(papers) }),
      );
    }
    tallies.set(id, {
      papers: papers.length,
      written: total(papers.map(([, , written]) => written)),
      doubtful: total(papers.map(([, , , doubtful]) => doubtful)),
    });
  }
  return tallies;
}

/** Sorts the papers that have work into those whose counts hold, and the others with new stamps. */
async function compare(
  course: Course,
  assignment: Assignment,
  known: readonly PaperTally[],
): Promise<{ kept: PaperTally[]; changed: Map<HeldPaper, string> }> {
  // SQLite never waits, so a student's save would otherwise wait for the last assignment.
  await setImmediate();
  const work = await countWork(course.db, assignment.id);
  const papers =
    work.size > 0 ? await listPapers(course, assignment, { spares: true, dropped: true }) : [];
  const byPaper = new Map(known.map((tally) => [tally[0], tally]));
  const [kept, changed] = [[] as PaperTally[], new Map<HeldPaper, string>()];
  for (const held of papers) {
    const { id, student, due, extraMinutes, excused, section, timeFactor } = held.paper;
    if (!work.has(id) || held.student?.droppedAt || excused) continue;
    // Their own times decide whether an answer already has full points.
    const terms = [student, due, extraMinutes, section, timeFactor];
    const stamp = [PACKAGE.version, assignment.revision, work.get(id), ...terms].join();
    const tally = byPaper.get(id);
    if (tally?.[1] === stamp) kept.push(tally);
    else changed.set(held, stamp);
  }
  return { kept, changed };
}

async function recount(
  course: Course,
  assignment: Assignment,
  changed: ReadonlyMap<HeldPaper, string>,
): Promise<PaperTally[]> {
  const stamps = new Map([...changed].map(([{ paper }, stamp]) => [paper.id, stamp]));
  const tallies: PaperTally[] = [];
  for await (const work of eachWork(course, [...changed.keys()], { withoutWording: true })) {
    const { id } = work.paper;
    tallies.push([id, stamps.get(id) ?? "", ...countsOn(course, assignment, work)]);
  }
  return tallies;
}

function countsOn(course: Course, assignment: Assignment, work: PaperWork): [number, number] {
  if (!work.student) return [0, Number(hasRecord(work))];
  if (!gradeOf(assignment, work).attempted) return [0, 0];
  const waiting = reviewedAnswers(course, assignment, work).filter(({ waits }) => waits);
  const written = waiting.filter(({ kind }) => kind === "written").length;
  return [written, waiting.length - written];
}
