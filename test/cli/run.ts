import { spawn, spawnSync, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { packagePath } from "../../src/package-path.js";
import { freshFolder } from "../store/fresh-database.js";

export const CLI = packagePath("dist/src/cli/main.js");

/** Nothing else stops a command that blocks its test. */
const HUNG_MS = 110_000;

/** The built command line, in a folder of its own. `more` is for arguments that hold spaces. */
export function terminal(cwd = freshFolder(), variables: NodeJS.ProcessEnv = {}) {
  const env = { ...process.env, DATABASE_URL: "", ...variables };
  const start = (line: string, options: SpawnOptions = {}) =>
    started([CLI, ...line.split(" ")], { cwd, ...options, env: { ...env, ...options.env } });
  return {
    cwd,
    run: (line: string, ...more: string[]) =>
      spawnSync(process.execPath, [CLI, ...line.split(" "), ...more], {
        cwd,
        env,
        encoding: "utf8",
        timeout: HUNG_MS,
      }),
    /** Runs it in the background. */
    start,
    /** Starts a server on a free port, and waits until it has printed `last`. */
    async serve(line = "serve", last = /listening on \S+\n/, options: SpawnOptions = {}) {
      const server = start(`${line} --port 0`, options);
      await server.says("stdout", last);
      return { ...server, url: /http:\/\/127\.0\.0\.1:\d+/.exec(server.output.stdout)![0] };
    },
    read: (name: string) => readFileSync(join(cwd, name), "utf8"),
    write: (name: string, text: string | Uint8Array) => writeFileSync(join(cwd, name), text),
  };
}

export function started(args: string[], options: SpawnOptions) {
  const child = spawn(process.execPath, args, options);
  const output = { stdout: "", stderr: "" };
  child.stdout?.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...output }));
  const kill = (signal: NodeJS.Signals) => (child.kill(signal), ended);
  onTestFinished(async () => void (await kill("SIGKILL")));

  const says = (stream: keyof typeof output, pattern: RegExp) =>
    new Promise<void>((resolve, reject) => {
      const check = () => pattern.test(output[stream]) && resolve();
      check();
      child[stream]?.on("data", check);
      void ended.then(() => reject(new Error(`It never said ${pattern}:\n${output.stderr}`)));
    });
  return { pid: child.pid!, output, ended, kill, says };
}
