import type { MessagePort } from "node:worker_threads";
import { InputError } from "../src/errors/input-error.js";
import { Refusal } from "../src/errors/refusals.js";

export type Progress = (done: number, total: number) => void;

export type Task<Input = never> = (input: Input, progress: Progress) => unknown;

export interface Request {
  readonly name: string;
  readonly input: unknown;
  readonly port: MessagePort;
  /** Shared. Once it is not 0, the task's next report of progress throws. */
  readonly stop: Int32Array;
}

/** An error loses its class between threads, so those meant for people travel as data. */
export type Outcome =
  | { readonly result: unknown }
  | Pick<Refusal, "status" | "message">
  | Pick<InputError, "problem" | "remedy" | "place">;

export default async function work({ name, input, port, stop }: Request): Promise<Outcome> {
  const progress: Progress = (done, total) => {
    if (Atomics.load(stop, 0) !== 0) throw new Error("The task was stopped.");
    port.postMessage([done, total]);
  };
  try {
    const task = (await import(`./${name}-task.js`)) as { default: Task<unknown> };
    port.postMessage("started");
    return { result: await task.default(input, progress) };
  } catch (error) {
    if (error instanceof Refusal) return { status: error.status, message: error.message };
    if (!(error instanceof InputError)) throw error;
    return { problem: error.problem, remedy: error.remedy, place: error.place };
  }
}
