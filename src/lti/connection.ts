import { randomUUID } from "node:crypto";
import { z } from "zod";
import { callLms, LmsError, readReply, withRemedy, type Reply } from "./call.js";
import { isMoodle, type Platform } from "./platform.js";
import { audienceOf, ownUrl } from "./settings.js";
import { sign } from "./signing.js";

const MOST_PAGES = 1000;

const MOODLE_FILTER =
  "Moodle answers so when it cannot fetch our key set: as it comes, it calls only ports 80 and 443, and no private address. Allow ours under its HTTP security, or paste our public key into the tool.";

/** Calls to one of an LMS's services, under one access token. */
export class Connection {
  #token?: Promise<string>;

  constructor(
    readonly platform: Platform,
    private readonly scope: string,
    readonly clock: () => number,
    private readonly stop?: AbortSignal,
  ) {}

  token(): Promise<string> {
    return (this.#token ??= this.#accessToken());
  }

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
    const Authorization = `Bearer ${await this.token()}`;
    return this.#exchange(url, { ...request, headers: { ...headers, Authorization } });
  }

  async #accessToken(): Promise<string> {
    const { settings } = this.platform;
    const { clientId, tokenUrl } = settings;
    const claims = { iss: clientId, sub: clientId, aud: audienceOf(settings), jti: randomUUID() };
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await sign(this.platform, claims, this.clock()),
      scope: this.scope,
    });
    try {
      const reply = await this.#exchange(new URL(tokenUrl), { method: "POST", body });
      return readReply(reply, z.object({ access_token: z.string() })).access_token;
    } catch (error) {
      if (!(error instanceof LmsError)) throw error;
      const { status, retryAfterMs, isOutage } = error.answer;
      const remedy = status === 404 && isMoodle(this.platform) ? MOODLE_FILTER : undefined;
      throw new LmsError(withRemedy(`No access token. ${error.message}`, remedy), {
        retryAfterMs,
        isOutage,
      });
    }
  }

  #exchange(url: URL, request: RequestInit): Promise<Reply> {
    return callLms(url, { ...request, signal: this.stop }, this.clock());
  }
}

function nextPage({ headers }: Reply, address: string): string | undefined {
  const next = /<([^>]*)>[^<]*;\s*rel="?next\b/i.exec(headers.get("Link") ?? "")?.[1];
  return next && URL.canParse(next, address) ? new URL(next, address).href : next;
}
