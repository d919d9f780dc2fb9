import { randomUUID } from "node:crypto";
import { z } from "zod";
import { MINUTE } from "../course/times.js";
import { Refusal } from "../errors/refusals.js";
import type { Platform } from "./platform.js";
import { ownUrl } from "./settings.js";
import { sign } from "./signing.js";

const TIME_LIMIT_MS = 20_000;
const MOST_BYTES = 16 * 2 ** 20;
const MOST_PAGES = 1000;
const LONGEST_QUOTE = 200;

/** The LMS refused a call, or did not answer. */
export class LmsError extends Refusal {
  override name = "LmsError";
  readonly status = 424;

  constructor(
    message: string,
    /** The status of the answer, where the service itself gave one. */
    readonly answered?: number,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

interface Reply {
  readonly text: string;
  readonly headers: Headers;
}

/** Calls to one of an LMS's services, under one access token. */
export class Connection {
  #token?: Promise<string>;

  constructor(
    readonly platform: Platform,
    private readonly scope: string,
    readonly clock: () => number,
    private readonly stop?: AbortSignal,
  ) {}

  post(address: string, type: string, value: object): Promise<Reply> {
    const headers = { "Content-Type": type };
    return this.#call(address, headers, { method: "POST", body: JSON.stringify(value) });
  }

  /** Every page of a list, or an error: never a part of it. */
  async pages<Page>(first: string, type: string, schema: z.ZodType<Page>): Promise<Page[]> {
    const pages = new Map<string, Page>();
    for (let address: string | undefined = first; address;) {
      if (pages.has(address) || pages.size >= MOST_PAGES) {
        throw new LmsError("The LMS's list has no last page.");
      }
      const reply = await this.#call(address, { Accept: type });
      pages.set(address, readReply(reply, schema));
      address = nextPage(reply, address);
    }
    return [...pages.values()];
  }

  async #call(address: string, headers: object, request: RequestInit = {}): Promise<Reply> {
    const url = ownUrl(this.platform.settings, address);
    const Authorization = `Bearer ${await (this.#token ??= this.#accessToken())}`;
    return this.#exchange(url, { ...request, headers: { ...headers, Authorization } });
  }

  async #accessToken(): Promise<string> {
    const { clientId, tokenUrl } = this.platform.settings;
    const claims = { iss: clientId, sub: clientId, aud: tokenUrl, jti: randomUUID() };
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      // Dated a little early, for an LMS whose clock is behind ours.
      client_assertion: await sign(this.platform, claims, this.clock() - 5000, 5 * MINUTE),
      scope: this.scope,
    });
    try {
      const reply = await this.#exchange(new URL(tokenUrl), { method: "POST", body });
      return readReply(reply, z.object({ access_token: z.string() })).access_token;
    } catch (error) {
      if (!(error instanceof LmsError)) throw error;
      throw new LmsError(`No access token. ${error.message}`, undefined, error.retryAfterMs);
    }
  }

  async #exchange(url: URL, request: RequestInit): Promise<Reply> {
    const patience = new AbortController();
    const giveUp = (): void => patience.abort();
    const timer = setTimeout(giveUp, TIME_LIMIT_MS);
    this.stop?.addEventListener("abort", giveUp);
    try {
      this.stop?.throwIfAborted();
      const response = await fetch(url, {
        ...request,
        redirect: "manual",
        signal: patience.signal,
      });
      const text = await textOf(response);
      if (!response.ok) throw refusalIn(response, text);
      return { text, headers: response.headers };
    } catch (error) {
      throw error instanceof LmsError ? error : new LmsError(`${url.host} did not answer.`);
    } finally {
      clearTimeout(timer);
      this.stop?.removeEventListener("abort", giveUp);
    }
  }
}

export function readReply<Value>({ text }: Reply, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new LmsError("The LMS's answer cannot be read.");
  }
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

function refusalIn({ status, statusText, headers }: Response, text: string): LmsError {
  const said = /"(?:message|reason|error_description)"\s*:\s*"([^"]*)"/.exec(text)?.[1];
  const reason = status < 400 ? "a redirect, which is not followed" : (said ?? statusText);
  const message = `The LMS answered ${status}: ${reason.slice(0, LONGEST_QUOTE)}`;
  return new LmsError(message, status, Number(headers.get("Retry-After")) * 1000 || 0);
}

function nextPage({ headers }: Reply, address: string): string | undefined {
  const next = /<([^>]*)>[^<]*;\s*rel="?next\b/i.exec(headers.get("Link") ?? "")?.[1];
  return next && URL.canParse(next, address) ? new URL(next, address).href : next;
}
