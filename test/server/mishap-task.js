// A task for the server's threads that fails in the way that it is told to.
import process from "node:process";

export default function mishap(kind, progress) {
  if (kind === "long")
    for (;;) {
      progress(0, 1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  if (kind === "exit") process.exit(3);
  if (kind === "hang") for (;;);
  if (kind === "stray error") {
    return new Promise(() => void Promise.reject(new Error("nobody caught this")));
  }
  return "done";
}
