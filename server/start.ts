import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { destination, pino, type Logger } from "pino";
import { forgetOldJobs } from "../src/course/jobs/job.js";
import { forgetExpired } from "../src/course/people/access/sessions.js";
import { InputError } from "../src/errors/input-error.js";
import { Outbox } from "../src/lti/grades/outbox.js";
import { createApp } from "./app.js";
import { JobRunner } from "./jobs/job-runner.js";
import type { Route } from "./route.js";
import { routes } from "./routers.js";
import type { Site } from "./site.js";
import { newThreads, type Threads } from "./workers.js";

export interface ServerOptions
  extends
    Pick<Site, "db" | "location">,
    Partial<Pick<Site, "publicUrl" | "proxies" | "log" | "clock">> {
  readonly port: number;
  readonly host: string;
  readonly extraRoutes?: readonly Route[];
  /** Threads that outlive this server. They are then the caller's to close. */
  readonly threads?: Threads;
}

export interface RunningServer {
  /** Where it listens. */
  readonly url: string;
  readonly site: Site;
  /** Finishes the requests in hand. The database is the caller's to close. */
  stop(): Promise<void>;
}

const SWEEP_MS = 3_600_000;
const GRACE_MS = 30_000;
/** A whole class connects in the second that an exam opens. */
const BACKLOG = 4096;
/** Longer than proxies keep an idle connection, so that they never send on one that is closing. */
const KEEP_ALIVE_MS = 75_000;

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { db, location, publicUrl, proxies = 0, log = stderrLog(), clock = Date.now } = options;
  const served = [...(options.extraRoutes ?? []), ...routes];
  const threads = options.threads ?? newThreads(log);
  const site: Site = {
    ...{ db, location, publicUrl, proxies, log, clock },
    routes: served,
    workers: threads.pages,
    jobs: new JobRunner({ db, log, clock }, threads.jobs),
  };
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, createApp(site, served));
  const close = gracefulClose(server);
  const url = await listen(server, options);

  const sweeper = setInterval(() => {
    Promise.all([forgetExpired(db, clock()), forgetOldJobs(db, clock())]).catch((err: unknown) =>
      log.warn({ err }, "sweep failed"),
    );
  }, SWEEP_MS);
  const outbox = new Outbox(db, clock, (err) => log.warn({ err }, "sending grades failed"));
  outbox.start();
  async function stop(): Promise<void> {
    clearInterval(sweeper);
    await close();
    await Promise.all([site.jobs.close(), outbox.stop()]);
    if (!options.threads) await Promise.all([threads.pages.close(), threads.jobs.close()]);
  }
  return { url, site, stop };
}

export function stderrLog(level = "info"): Logger {
  const stream = destination({ dest: 2, sync: true });
  // A log on a full disk must not take the server with it.
  stream.on("error", () => undefined);
  // A database's error can quote the row that it refused, so only these fields are kept.
  const err = ({ name, message, code, stack }: NodeJS.ErrnoException): object => ({
    name,
    message,
    code,
    stack,
  });
  return pino({ level, serializers: { err } }, stream);
}

async function listen(server: Server, { port, host }: ServerOptions): Promise<string> {
  try {
    await once(server.listen({ port, host, backlog: BACKLOG }), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === "EADDRINUSE"
      ? new InputError(
          `port ${port} is in use`,
          "Stop what uses it, or choose another with --port.",
        )
      : new InputError(
          `cannot listen on ${host}, port ${port} (${code})`,
          "Check --host and --port.",
        );
  }
  const address = server.address() as AddressInfo;
  return `http://${host.includes(":") ? `[${host}]` : host}:${address.port}`;
}

/** Node's own `close` waits for browsers, which hold connections open that they may never use. */
function gracefulClose(server: Server): () => Promise<void> {
  let inHand = 0;
  const hangUpIfDone = (): void => {
    if (!server.listening && inHand === 0) server.closeAllConnections();
  };
  server.prependListener("request", (_request, response) => {
    inHand++;
    if (!server.listening) response.setHeader("Connection", "close");
    response.once("close", () => {
      inHand--;
      hangUpIfDone();
    });
  });
  return async () => {
    const closed = once(server.close(), "close");
    const patience = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    hangUpIfDone();
    await closed;
    clearTimeout(patience);
  };
}
