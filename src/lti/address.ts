import { BlockList, isIPv6 } from "node:net";
import { InputError } from "../errors/input-error.js";

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;
/** An origin goes into a content security policy, where a semicolon would start a directive. */
const PLAIN_HOST = /^([\w.-]+|\[[\da-f:]+\])$/;

const PRIVATE = new BlockList();
PRIVATE.addSubnet("10.0.0.0", 8);
PRIVATE.addSubnet("172.16.0.0", 12);
PRIVATE.addSubnet("192.168.0.0", 16);
PRIVATE.addSubnet("fc00::", 7, "ipv6");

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

/** Whether the address alone shows that Moodle's outgoing filter, as it comes, will not call it. */
export function isBlockedByMoodle(siteUrl: string): boolean {
  const { hostname, port } = new URL(siteUrl);
  const host = hostname.replace(/^\[|\]$/g, "");
  const isPrivate = LOOPBACK.test(hostname) || PRIVATE.check(host, isIPv6(host) ? "ipv6" : "ipv4");
  return isPrivate || !["", "80", "443"].includes(port);
}
