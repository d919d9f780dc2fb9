import type { z } from "zod";
import { Refusal } from "../errors/refusals.js";

export const TIME_LIMIT_MS = 20_000;
const MOST_BYTES = 16 * 2 ** 20;
const LONGEST_QUOTE = 200;

/** Node's codes for a certificate that it cannot trace to an authority. */
const UNTRUSTED = /^UNABLE_TO_(VERIFY|GET)_|SELF_SIGNED|^CERT_UNTRUSTED|^INVALID_CA/;

interface Answer {
  /** The status, where the service itself gave one. */
  readonly status?: number;
  /** The reason in its own words. */
  readonly said?: string;
  readonly retryAfterMs?: number;
  /** The LMS, or a proxy before it, says that it is down. */
  readonly isOutage?: boolean;
}

/** The LMS refused a call, or did not answer. */
export class LmsError extends Refusal {
  override name = "LmsError";
  readonly status = 424;

  constructor(
    message: string,
    readonly answer: Answer = {},
  ) {
    super(message);
  }
}

export interface Reply {
  readonly text: string;
  readonly headers: Headers;
}

/** Every request to an LMS is made here. It is limited in time and size, and follows no redirect. */
export async function callLms(url: URL, request: RequestInit, now: number): Promise<Reply> {
  const stop = request.signal;
  const patience = new AbortController();
  const giveUp = (): void => patience.abort();
  const timer = setTimeout(giveUp, TIME_LIMIT_MS);
  stop?.addEventListener("abort", giveUp);
  try {
    stop?.throwIfAborted();
    const response = await fetch(url, { ...request, redirect: "manual", signal: patience.signal });
    const text = await textOf(response);
    if (!response.ok) throw refusalIn(response, text, now);
    return { text, headers: response.headers };
  } catch (error) {
    throw error instanceof LmsError ? error : new LmsError(whyUnreached(url, error));
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener("abort", giveUp);
  }
}

export function readReply<Value>({ text }: Reply, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new LmsError("The LMS's answer cannot be read.");
  }
}

/** The LMS's words as the end of a sentence, without the request that Moodle appends to them. */
export function quote(said: string): string {
  const words = said.replace(/\{.*/s, "").slice(0, LONGEST_QUOTE).trim();
  return words && `: ${words}`;
}

/** Joins sentences, of which the first may end in a quotation. */
export function withRemedy(problem: string, remedy?: string): string {
  return remedy ? `${problem.replace(/(?<![.?!])$/, ".")} ${remedy}` : problem;
}

async function textOf({ body }: Response): Promise<string> {
  const pieces: Uint8Array[] = [];
  let bytes = 0;
  for await (const piece of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((bytes += piece.length) > MOST_BYTES) throw new LmsError("The LMS's answer is too long.");
    pieces.push(piece);
  }
  return Buffer.concat(pieces).toString();
}

function refusalIn({ status, statusText, headers }: Response, text: string, now: number): LmsError {
  const said =
    /"(?:message|reason|error_description)"\s*:\s*"([^"]+)"/.exec(text)?.[1] ??
    /"error"\s*:\s*"([^"]+)"/.exec(text)?.[1] ??
    statusText;
  const reason = status < 400 ? "a redirect, which is not followed" : said;
  const retryAfterMs = waitAsked(headers.get("Retry-After") ?? "", now);
  return new LmsError(`The LMS answered ${status}${quote(reason)}`, {
    status,
    said,
    retryAfterMs,
    isOutage: [502, 503, 504].includes(status),
  });
}

/** `Retry-After` is a number of seconds, or a date that is in GMT even where it does not say so. */
function waitAsked(header: string, now: number): number {
  const ms = Number.isNaN(Number(header))
    ? Date.parse(header.replace(/( GMT)?$/, " GMT")) - now
    : Number(header) * 1000;
  return ms > 0 ? ms : 0;
}

function whyUnreached({ host }: URL, error: unknown): string {
  const { cause } = Object(error) as { cause?: { code?: unknown } };
  const code = typeof cause?.code === "string" ? cause.code : "";
  if (UNTRUSTED.test(code)) {
    return (
      `The certificate of ${host} is not trusted (${code}). The LMS must send its whole chain. ` +
      "If your institution signs its own, start Gradeflux with NODE_EXTRA_CA_CERTS set to that authority's file."
    );
  }
  if (code.includes("CERT")) {
    return `The certificate of ${host} is out of date, or for another name (${code}). The LMS's administrator must replace it.`;
  }
  if (code.startsWith("ERR_SSL")) return `${host} made no secure connection (${code}).`;
  if (code === "ENOTFOUND") return `The name of ${host} was not found. Check its spelling.`;
  return `${host} did not answer.`;
}
