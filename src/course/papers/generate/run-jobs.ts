import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Piscina } from "piscina";
import writePdf, { type PdfJob, type PdfResult } from "./pdf-worker.js";

/** A thread takes about as long to start as this many papers take to set. */
const PAPERS_WORTH_A_THREAD = 80;
/** Each holds its own fonts and typesetter, so memory sets the limit. */
const MOST_THREADS = 2;
const QUEUED_FOR_A_THREAD = 8;
/** How far this thread may get ahead of a slower one. */
const MOST_WAITING = 50;

interface Task {
  readonly job: PdfJob;
  /** Set while another thread has the job. */
  running?: Promise<void>;
  result?: PdfResult;
}

/**
 * Runs jobs on several threads, and gives their results in order. This thread takes the jobs that
 * the others have no room for. `total` says about how many there will be.
 */
export async function* runJobs(
  jobs: Iterable<PdfJob> | AsyncIterable<PdfJob>,
  total: number,
): AsyncGenerator<[PdfJob, PdfResult]> {
  const worthwhile = Math.floor(total / PAPERS_WORTH_A_THREAD);
  const threads = Math.min(availableParallelism() - 1, MOST_THREADS, worthwhile);
  const pool = threads > 0 ? await startPool(threads) : undefined;
  const tasks: Task[] = [];
  try {
    for await (const job of jobs) {
      const queued = tasks.filter(({ running }) => running !== undefined).length;
      const hasRoom = pool && queued < threads * QUEUED_FOR_A_THREAD;
      tasks.push(hasRoom ? handOver(job, pool) : { job, result: writePdf(job) });
      await nextTurn();
      yield* finished(tasks, MOST_WAITING);
    }
    yield* finished(tasks, 0);
  } finally {
    // A thread that is ended while it compresses can abort the whole process.
    await Promise.all(tasks.flatMap(({ running }) => running ?? []));
    await pool?.destroy();
  }
}

function handOver(job: PdfJob, pool: Piscina<PdfJob, PdfResult>): Task {
  const task: Task = { job };
  const end = (result?: PdfResult): void =>
    void Object.assign(task, { result, running: undefined });
  task.running = pool.run(job).then(end, () => end());
  return task;
}

/** Takes finished tasks from the front, waiting for them while there are more than `most`. */
async function* finished(tasks: Task[], most: number): AsyncGenerator<[PdfJob, PdfResult]> {
  for (let [task] = tasks; task && (!task.running || tasks.length > most); [task] = tasks) {
    await task.running;
    tasks.shift();
    // An error loses its type between threads, so a failed job is tried here to raise it whole.
    yield [task.job, task.result ?? writePdf(task.job)];
  }
}

async function startPool(threads: number): Promise<Piscina<PdfJob, PdfResult>> {
  const { threadPool } = await import("../../../thread-pool.js");
  const options = {
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: QUEUED_FOR_A_THREAD,
  };
  // A thread that fails costs only time, as this one then does its jobs.
  return threadPool("src/course/papers/generate/pdf-worker.js", options, () => undefined);
}
