import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { Workers } from "../../server/workers.js";
import { threadPool } from "../../src/thread-pool.js";

function threads() {
  const workers = new Workers("pages", pino({ enabled: false }));
  onTestFinished(() => workers.close());
  return (kind: string, seconds?: number) =>
    workers.run("../../test/server/mishap", kind as never, { seconds });
}

test.each([
  ["exit", "exited with code: 3"],
  ["stray error", "nobody caught this"],
])("a thread's %s fails its own task alone", async (kind, message) => {
  const run = threads();
  await expect(run(kind)).rejects.toThrow(message);
  expect(await run("nothing")).toBe("done");
});

test("a task that reports its progress stops by itself when the threads are closed", async () => {
  const workers = new Workers("jobs", pino({ enabled: false }));
  let closing;
  const onProgress = () => void (closing ??= workers.close());
  const running = workers.run("../../test/server/mishap", "long" as never, { onProgress });
  await expect(running).rejects.toThrow("The task was stopped.");
});

test("a task in the queue still runs when every thread has been stopped", async () => {
  const run = threads();
  const hung = Array.from({ length: 8 }, () => run("hang", 0.01).catch(({ status }) => status));
  expect(await run("nothing")).toBe("done");
  expect(await Promise.all(hung)).toEqual(Array(8).fill(503));
});

test("threads that cannot start fail their tasks, and are reported", async () => {
  const faults = [];
  const pool = threadPool("no-such-file.js", { minThreads: 0 }, (fault) => faults.push(fault));
  onTestFinished(() => pool.destroy());
  await expect(pool.run({})).rejects.toThrow();
  expect(String(faults[0])).toContain("no-such-file.js");
});

test.each([
  ["linux", 10],
  ["darwin", 0],
  ["win32", 0],
])("on %s, threads are lowered by %i", (platform, lowered) => {
  const pretended = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => pretended.mockRestore());
  const pool = threadPool("server/worker.js", { minThreads: 0, niceIncrement: 10 }, () => {});
  expect(pool.options.niceIncrement).toBe(lowered);
});
