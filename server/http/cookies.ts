import { MOST_SESSIONS } from "../../src/course/people/access/sessions.js";
import type { Call } from "./call.js";

type Cookie = "session" | "notice" | `launch-${string}` | `unsent-${string}`;

function isSecure({ req, site }: Call): boolean {
  return req.secure || (site.publicUrl?.startsWith("https:") ?? false);
}

/** The prefix keeps other hosts of the same university from planting a cookie. */
function fullName(visit: Call, name: Cookie): string {
  return `${isSecure(visit) ? "__Host-" : ""}gradeflux-${name}`;
}

export function readCookie(visit: Call, name: Cookie): string | undefined {
  const start = `${fullName(visit, name)}=`;
  const pairs = visit.req.headers.cookie?.split(/; */) ?? [];
  return pairs.find((pair) => pair.startsWith(start))?.slice(start.length) || undefined;
}

/** A student has a session for each course, and the cookie lists their tokens, oldest first. */
export function sessionTokens(visit: Call): string[] {
  return readCookie(visit, "session")?.split(".").filter(Boolean).slice(0, MOST_SESSIONS) ?? [];
}

/** Without `maxAge` it lasts until the browser closes, and with 0 it is removed. */
export function setCookie(visit: Call, name: Cookie, value: string, maxAge?: number): void {
  const flags = { httpOnly: true, sameSite: "lax", secure: isSecure(visit) } as const;
  visit.res.cookie(fullName(visit, name), value, { ...flags, maxAge });
}
