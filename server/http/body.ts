import { finished, Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import busboy from "busboy";
import express, { type Request, type RequestHandler } from "express";
import { InputError } from "../../src/errors/input-error.js";
import { Refusal } from "../../src/errors/refusals.js";
import type { Visit } from "./visit.js";

export interface BodyLimit {
  readonly bytes: number;
  readonly fields: number;
}

export const PUBLIC_LIMIT: BodyLimit = { bytes: 256 * 1024, fields: 200 };
export const STAFF_LIMIT: BodyLimit = { bytes: 64 * 1024 * 1024, fields: 20_000 };
const MOST_FILES = 100;

export class TooLargeError extends Refusal {
  override name = "TooLargeError";
  readonly status = 413;

  constructor({ bytes, fields }: BodyLimit) {
    const size = bytes < 2 ** 20 ? `${bytes / 1024} kB` : `${bytes / 2 ** 20} MB`;
    super(`This is more than can be sent at once. The limit is ${size}, in ${fields} fields.`);
  }
}

/** Gives a function that reads a form or JSON into `req.body`, and files into `uploads`. */
export function bodyReader(limit: BodyLimit, upload = false): (visit: Visit) => Promise<void> {
  const json = express.json({ limit: limit.bytes, type: () => true });
  const form = express.urlencoded({ limit: limit.bytes, parameterLimit: limit.fields });
  return (visit) => {
    // Programs often leave the type out, or let curl call their JSON a form.
    if (visit.isApi || visit.req.is("json")) return parse(json, visit, limit);
    return upload && visit.req.is("multipart")
      ? readUploads(visit, limit)
      : parse(form, visit, limit);
  };
}

function parse(parser: RequestHandler, { req, res }: Visit, limit: BodyLimit): Promise<void> {
  return new Promise((resolve, reject) => {
    void parser(req, res, (error?: unknown) => {
      if (!error) resolve();
      else if ((error as { status?: number }).status === 413) reject(new TooLargeError(limit));
      else reject(unreadable());
    });
  });
}

export function unreadable(): InputError {
  return new InputError("The request's body cannot be read.", "Send a whole form, or valid JSON.");
}

async function readUploads({ req, uploads }: Visit, limit: BodyLimit): Promise<void> {
  const fields = Object.create(null) as Record<string, string | string[]>;
  req.body = fields;
  if (Number(req.get("Content-Length")) > limit.bytes) throw new TooLargeError(limit);

  let tooMany = false;
  try {
    const limits = { fieldSize: limit.bytes, fields: limit.fields, files: MOST_FILES };
    const parser = busboy({ headers: req.headers, defParamCharset: "utf8", limits });
    parser.on("field", (name, value) => {
      fields[name] = name in fields ? [fields[name] ?? [], value].flat() : value;
    });
    parser.on("file", (field, stream, { filename: name }) => {
      const pieces: Buffer[] = [];
      stream.on("data", (piece: Buffer) => pieces.push(piece));
      stream.on("end", () => name && uploads.push({ field, name, bytes: Buffer.concat(pieces) }));
      // The parser fails with the same error.
      stream.on("error", () => undefined);
    });
    parser.on("filesLimit", () => (tooMany = true)).on("fieldsLimit", () => (tooMany = true));
    await pipeline(counted(req, limit), parser);
  } catch (error) {
    throw error instanceof TooLargeError ? error : unreadable();
  }
  if (tooMany) {
    throw new InputError("This is too many to send at once.", `Send up to ${MOST_FILES} files.`);
  }
}

/** A body sent in chunks states no length. Failing leaves the connection open for our answer. */
export function counted(req: Request, limit: BodyLimit): Transform {
  let bytes = 0;
  const counter = new Transform({
    transform(piece: Buffer, _encoding, done) {
      done((bytes += piece.length) > limit.bytes ? new TooLargeError(limit) : null, piece);
    },
  });
  finished(req, (error) => error && counter.destroy(error));
  return req.pipe(counter).on("close", () => req.resume());
}
