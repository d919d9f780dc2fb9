import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";
import { packagePath } from "./package-path.js";

type Options = NonNullable<ConstructorParameters<typeof Piscina>[0]>;

/**
 * Threads that run the default export of a built file. An error or an exit in one of them fails the
 * tasks that it had, and not the process. `onFault` hears of those that had none.
 */
export function threadPool<Input, Output>(
  file: string,
  { niceIncrement, ...options }: Options,
  onFault: (error: unknown) => void,
): Piscina<Input, Output> {
  const pool = new Piscina<Input, Output>({
    ...options,
    filename: pathToFileURL(packagePath("dist", file)).href,
    // Only Linux lowers one thread. macOS would lower the whole process, and Windows throws.
    niceIncrement: process.platform === "linux" ? (niceIncrement ?? 0) : 0,
  });
  return pool.on("error", (error) => {
    onFault(error);
    // No thread could start, so those that wait for one are failed. The next task tries again.
    if (pool.threads.length === 0) void pool.destroy();
  });
}
