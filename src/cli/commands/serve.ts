import type { Command } from "commander";
import { offerFirstRun } from "../../course/people/access/first-run.js";
import { count } from "../arguments.js";
import { dataLocation, dataOption, withData, type CourseOptions } from "../course-options.js";
import { example } from "../example.js";
import {
  DEFAULT_PORT,
  LOOPBACK,
  portNumber,
  serveUntilStopped,
  siteUrl,
} from "../server-options.js";

interface Options extends CourseOptions {
  readonly port: number;
  readonly host: string;
  readonly url?: string;
  readonly trustProxy?: number | true;
}

export function define(command: Command): void {
  dataOption(command)
    .description("serve every course in the database to students and staff")
    .option("--port <n>", "the port; 0 takes any free one", portNumber, DEFAULT_PORT)
    .option("--host <address>", "where to listen; 0.0.0.0 is every network", LOOPBACK)
    .option("--url <url>", "where people reach it, for links; https makes cookies secure", siteUrl)
    .option("--trust-proxy [n]", "believe X-Forwarded-* from one proxy in front, or from n", count)
    .action(serve);
  example(
    command,
    "gradeflux serve",
    "gradeflux serve --url https://exams.example.edu --trust-proxy",
  );
}

async function serve(options: Options): Promise<void> {
  const { startServer } = await import("../../../server/start.js");
  const { port, host, url: publicUrl, trustProxy = 0 } = options;
  await withData(options, async (db) => {
    const token = await offerFirstRun(db, Date.now());
    const location = dataLocation(options);
    const proxies = Number(trustProxy);
    const server = await startServer({ db, location, port, host, publicUrl, proxies });
    await serveUntilStopped(server, () => {
      console.log(`Gradeflux is listening on ${server.url}`);
      if (!token) return;
      const link = `${publicUrl ?? server.url}/setup/${token}`;
      console.log(`\nMake the first account with this link, which works once:\n  ${link}`);
    });
  });
}
