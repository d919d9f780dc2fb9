import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import type { Logger } from "pino";
import type { Piscina } from "piscina";
import { InputError } from "../src/errors/input-error.js";
import { Refusal } from "../src/errors/refusals.js";
import { threadPool } from "../src/thread-pool.js";
import type { Outcome, Progress, Request, Task } from "./worker.js";

const HEAP_MB = 1024;
/**
 * A thread that is ended inside SQLite's binding or zlib can abort the whole process. So a task is
 * first asked to stop, and has this long to do so. Only jobs report progress, and so can hear that.
 */
const GRACE_MS = { pages: 50, jobs: 5000 };
/** Requests come first when cores are short, then what someone is waiting for, then jobs. */
const NICENESS = { pages: 2, jobs: 10 };

class TaskRefusal extends Refusal {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Threads for work that would hold up other people's requests. They start on first use. */
export class Workers {
  #pool?: Piscina<Request, Outcome>;
  readonly #running = new Map<Int32Array, Promise<unknown>>();

  constructor(
    private readonly purpose: keyof typeof NICENESS,
    private readonly log: Logger,
  ) {}

  /**
   * Runs the default export of `server/NAME-task.ts`, whose type is `T`. Its input and result are
   * plain data. The time limit counts from when a thread takes it up.
   */
  async run<T extends Task>(
    name: string,
    input: Parameters<T>[0],
    { seconds = 60, onProgress }: { seconds?: number; onProgress?: Progress } = {},
  ): Promise<Awaited<ReturnType<T>>> {
    const { port1, port2: port } = new MessageChannel();
    const limit = new AbortController();
    const stop = new Int32Array(new SharedArrayBuffer(4));
    let timer: NodeJS.Timeout | undefined;
    let isOverdue = false;
    const askToStop = (): void => {
      isOverdue = true;
      Atomics.store(stop, 0, 1);
      timer = setTimeout(() => limit.abort(), GRACE_MS[this.purpose]);
    };
    port1.on("message", (progress: "started" | Parameters<Progress>) => {
      if (progress === "started") timer = setTimeout(askToStop, seconds * 1000);
      else onProgress?.(...progress);
    });
    try {
      const options = { signal: limit.signal, transferList: [port] };
      const running = this.#started().run({ name, input, port, stop }, options);
      this.#running.set(stop, running);
      return resultOf(await running) as Awaited<ReturnType<T>>;
    } catch (error) {
      if (!isOverdue) throw error;
      throw new TaskRefusal(503, `This was stopped, as it took more than ${seconds} seconds.`);
    } finally {
      this.#running.delete(stop);
      clearTimeout(timer);
      port1.close();
    }
  }

  async close(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    for (const stop of this.#running.keys()) Atomics.store(stop, 0, 1);
    await Promise.race([
      Promise.allSettled(this.#running.values()),
      sleep(GRACE_MS[this.purpose], undefined, { ref: false }),
    ]);
    await pool?.destroy();
  }

  #started(): Piscina<Request, Outcome> {
    const options = {
      // With none, tasks in the queue would wait for ever once the last thread had been stopped.
      minThreads: 1,
      // Two at least, so that one long job does not keep every student from their paper.
      maxThreads: Math.min(8, Math.max(2, availableParallelism() - 1)),
      idleTimeout: 600_000,
      niceIncrement: NICENESS[this.purpose],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    };
    const onFault = (err: unknown): void => this.log.error({ err }, "a worker thread failed");
    return (this.#pool ??= threadPool("server/worker.js", options, onFault));
  }
}

/** Jobs have their own threads, so that one student's PDF never waits for a whole class's. */
export type Threads = Readonly<Record<keyof typeof NICENESS, Workers>>;

export function newThreads(log: Logger): Threads {
  return { pages: new Workers("pages", log), jobs: new Workers("jobs", log) };
}

function resultOf(outcome: Outcome): unknown {
  if ("result" in outcome) return outcome.result;
  if ("status" in outcome) throw new TaskRefusal(outcome.status, outcome.message);
  throw new InputError(outcome.problem, outcome.remedy, outcome.place);
}
