import { randomUUID } from "node:crypto";
import { NotFoundError } from "../../errors/refusals.js";
import type { JobRow } from "../../store/job-schema.js";
import { deleteJobsBefore, insertJob, selectJobs, updateJob } from "../../store/jobs.js";
import type { Course, Database } from "../course.js";
import type { Account } from "../people/access/accounts.js";
import { DAY, MINUTE } from "../times.js";

/** A server reports on its jobs every second or so. */
const LONGEST_SILENCE = MINUTE;

export const INTERRUPTED =
  "The server stopped before this had finished. Nothing is left half done: look whether it took effect, and if not, start it again.";

export interface JobLinks {
  /** The page that it was started from. */
  readonly back: string;
  /** Where to go when it is done, if not back. */
  readonly next?: string;
  /** In place of that, a page that shows the result itself. It is given `?job=ID`. */
  readonly resultPage?: string;
}

export interface JobProgress {
  readonly done: number;
  readonly total: number;
}

export interface Job<Result = unknown> extends JobLinks, JobProgress {
  readonly id: string;
  readonly task: string;
  readonly title: string;
  readonly startedAt: number;
  readonly state: "running" | "done" | "failed";
  readonly result?: Result;
  readonly problem?: string;
}

/** A job is for the person who started it: its files may hold what other staff must not have. */
export interface JobOwner {
  readonly course: Course;
  readonly account: Account;
  readonly now: number;
}

export async function createJob(
  { course, account, now }: JobOwner,
  { task, title, links }: { task: string; title: string; links: JobLinks },
): Promise<string> {
  await forgetOldJobs(course.db, now);
  const id = randomUUID();
  await insertJob(course.db, {
    ...{ id, course: course.id, account: account.id, task, title, links: JSON.stringify(links) },
    ...{ done: 0, total: 0, result: null, problem: null, startedAt: now, aliveAt: now },
  });
  return id;
}

/** Also says that the job is alive. */
export function reportProgress(
  db: Database,
  id: string,
  { done, total }: JobProgress,
  now: number,
): Promise<void> {
  return updateJob(db, id, { done, total, aliveAt: now });
}

export function endJob(
  db: Database,
  id: string,
  end: { result: unknown } | { problem: string },
  now: number,
): Promise<void> {
  const outcome = "problem" in end ? end : { result: JSON.stringify(end.result ?? {}) };
  return updateJob(db, id, { ...outcome, aliveAt: now });
}

/** `live` is its progress where the caller runs it, and so knows better than the database. */
export async function getJob(
  { course, account, now }: JobOwner,
  id: string,
  live?: JobProgress,
): Promise<Job> {
  const [row] = await selectJobs(course.db, { course: course.id, account: account.id, id });
  if (row && row.aliveAt >= now - DAY)
    return jobFrom(live ? { ...row, ...live, aliveAt: now } : row, now);
  throw new NotFoundError("This result is gone, or is not yours. Results are kept for a day.");
}

/** Newest first. */
export async function listJobs({ course, account, now }: JobOwner): Promise<Job[]> {
  const rows = await selectJobs(course.db, { course: course.id, account: account.id });
  return rows.filter(({ aliveAt }) => aliveAt >= now - DAY).map((row) => jobFrom(row, now));
}

export function forgetOldJobs(db: Database, now: number): Promise<void> {
  return deleteJobsBefore(db, now - DAY);
}

function jobFrom({ links, result, problem, aliveAt, ...row }: JobRow, now: number): Job {
  const job = { ...row, ...(JSON.parse(links) as JobLinks) };
  if (result !== null) return { ...job, state: "done", result: JSON.parse(result) };
  if (problem === null && now - aliveAt <= LONGEST_SILENCE) return { ...job, state: "running" };
  return { ...job, state: "failed", problem: problem ?? INTERRUPTED };
}
