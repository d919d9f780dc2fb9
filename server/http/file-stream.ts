import { on } from "node:events";
import type { Readable } from "node:stream";
import busboy from "busboy";
import type { SentFile } from "../../src/course/answering/uploads/stored-files.js";
import { counted, PUBLIC_LIMIT, TooLargeError, unreadable, type BodyLimit } from "./body.js";
import type { Visit } from "./visit.js";

type Arrival = [field: string, stream: Readable, { filename?: string }];

/**
 * Reads a form's fields up to its first file into `req.body`, and gives the files one by one as they
 * arrive. The sender is held back meanwhile, so that no file has to fit into memory.
 */
export async function streamFiles(
  { req, res }: Visit,
  limit: BodyLimit,
): Promise<AsyncIterable<SentFile>> {
  const fields = Object.create(null) as Record<string, string>;
  req.body = fields;
  if (Number(req.get("Content-Length")) > limit.bytes) throw new TooLargeError(limit);
  const parser = parserFor(req.headers, limit);
  const body = counted(req, limit).on("error", (error) => parser.destroy(error));
  // The line has broken, or we have answered early and the rest is to be passed over.
  res.on("close", () => parser.destroy(unreadable()));
  parser.on("field", (name, value) => (fields[name] = value));
  parser.on("file", (_field, stream) => stream.on("error", () => undefined));
  parser.on("error", () => body.destroy());
  const arrivals = on(parser, "file", { close: ["close"] }) as AsyncIterator<Arrival, undefined>;
  body.pipe(parser);

  const next = async (): Promise<Arrival | undefined> =>
    (await arrivals.next().catch(refuse)).value;
  const first = await next();
  return (async function* () {
    for (let arrival = first; arrival; arrival = await next()) {
      const [, stream, { filename: name }] = arrival;
      if (name) yield { name, content: contentOf(stream) };
      stream.resume();
    }
  })();
}

function parserFor(headers: Visit["req"]["headers"], { fields }: BodyLimit): busboy.Busboy {
  const limits = { fields, fieldSize: PUBLIC_LIMIT.bytes };
  try {
    return busboy({ headers, defParamCharset: "utf8", limits });
  } catch {
    throw unreadable();
  }
}

/** Giving up on one file leaves the next ones to be read. */
async function* contentOf(stream: Readable): AsyncGenerator<Buffer> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } catch (error) {
    refuse(error);
  }
}

function refuse(error: unknown): never {
  throw error instanceof TooLargeError ? error : unreadable();
}
