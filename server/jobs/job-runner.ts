import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Logger } from "pino";
import type { Database } from "../../src/course/course.js";
import {
  endJob,
  INTERRUPTED,
  reportProgress,
  type JobProgress,
} from "../../src/course/jobs/job.js";
import { problemOf } from "../http/problem.js";
import type { Workers } from "../workers.js";
import type { JobOrder, JobTask } from "./job-task.js";

const REPORT_MS = 1000;

type Order = Omit<JobOrder<unknown>, "folder">;

/** Runs this server's jobs, and records their progress in the database. */
export class JobRunner {
  readonly #progress = new Map<string, JobProgress>();
  readonly #running = new Set<Promise<void>>();
  #closing = false;

  constructor(
    private readonly site: { db: Database; log: Logger; clock: () => number },
    private readonly workers: Workers,
  ) {}

  /** Settles once the job's end is stored. It rejects if the job failed. */
  run(task: string, order: Order, seconds: number): Promise<void> {
    const running = this.#supervise(task, order, seconds);
    const forget = (): void => void this.#running.delete(running);
    this.#running.add(running);
    running.then(forget, forget);
    return running;
  }

  /** Returns undefined if the job has ended, or runs on another server. */
  progressOf(id: string): JobProgress | undefined {
    return this.#progress.get(id);
  }

  /** Stops the running jobs, and records that they failed. */
  async close(): Promise<void> {
    this.#closing = true;
    if (this.#running.size > 0) await this.workers.close();
    await Promise.allSettled(this.#running);
  }

  async #supervise(task: string, order: Order, seconds: number): Promise<void> {
    const { db, log, clock } = this.site;
    const { id } = order;
    const progress = { done: 0, total: 0 };
    const unrecorded = (err: unknown): void => log.error({ err, task }, "job not recorded");
    // On SQLite a report waits for the job's own transaction, and others must not pile up behind it.
    let reporting: Promise<void> | undefined;
    const reporter = setInterval(() => {
      reporting ??= reportProgress(db, id, progress, clock())
        .catch((err: unknown) => log.warn({ err, task }, "progress not recorded"))
        .finally(() => (reporting = undefined));
    }, REPORT_MS);
    this.#progress.set(id, progress);
    try {
      const result = await this.#perform(task, order, seconds, progress);
      await endJob(db, id, { result }, clock()).catch(unrecorded);
    } catch (err) {
      const { status, detail } = problemOf(err);
      if (status >= 500) log.error({ err, task }, "job failed");
      const problem = this.#closing ? INTERRUPTED : detail;
      await endJob(db, id, { problem }, clock()).catch(unrecorded);
      throw err;
    } finally {
      clearInterval(reporter);
      await reporting;
      this.#progress.delete(id);
    }
  }

  async #perform(
    task: string,
    order: Order,
    seconds: number,
    progress: JobProgress,
  ): Promise<unknown> {
    const folder = await mkdtemp(join(tmpdir(), "gradeflux-job-"));
    const onProgress = (done: number, total: number): void =>
      void Object.assign(progress, { done, total });
    try {
      if (this.#closing) throw new Error("The server is stopping.");
      const limits = { seconds, onProgress };
      return await this.workers.run<JobTask<unknown>>(task, { ...order, folder }, limits);
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}
