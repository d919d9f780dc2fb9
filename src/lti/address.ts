import { InputError } from "../errors/input-error.js";

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;
/** An origin goes into a content security policy, where a semicolon would start a directive. */
const PLAIN_HOST = /^([\w.-]+|\[[\da-f:]+\])$/;

/** An address of an LMS. `what` names it in the refusal. */
export function secureUrl(text: string, what: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && PLAIN_HOST.test(url.hostname) && !url.username && !url.password) {
    if (url.protocol === "https:") return url;
    if (url.protocol === "http:" && LOOPBACK.test(url.hostname)) return url;
  }
  throw new InputError(
    `${what} must be an https address, and "${text}" is not.`,
    "Plain http is only for a test on this computer.",
  );
}
