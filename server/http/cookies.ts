import type { Call } from "./call.js";

type Cookie = "session" | "notice" | `launch-${string}`;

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

/** Without `maxAge` it lasts until the browser closes, and with 0 it is removed. */
export function setCookie(visit: Call, name: Cookie, value: string, maxAge?: number): void {
  const flags = { httpOnly: true, sameSite: "lax", secure: isSecure(visit) } as const;
  visit.res.cookie(fullName(visit, name), value, { ...flags, maxAge });
}
