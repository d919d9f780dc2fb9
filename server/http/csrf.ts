import { hashSecret, newToken } from "../../src/course/people/access/secrets.js";
import { Refusal } from "../../src/errors/refusals.js";
import type { Call } from "./call.js";
import { readCookie, setCookie } from "./cookies.js";

export class ForgeryError extends Refusal {
  override name = "ForgeryError";
  readonly status = 403;
}

function tokenFor(cookie: string): string {
  return hashSecret(`csrf ${cookie}`);
}

/** It follows from the session's cookie, which a visitor is given even before signing in. */
export function csrfToken(visit: Call): string {
  const cookie = readCookie(visit, "session");
  if (cookie) return tokenFor(cookie);
  const fresh = newToken();
  setCookie(visit, "session", fresh);
  return tokenFor(fresh);
}

export function refuseForgery(visit: Call): void {
  const cookie = readCookie(visit, "session");
  const sent = visit.req.get("X-CSRF-Token") ?? visit.field("csrf");
  // Comparing hashes keeps the time taken from telling anything of the token.
  if (cookie && hashSecret(sent) === hashSecret(tokenFor(cookie)) && isFromHere(visit)) return;
  throw new ForgeryError(
    "This form is out of date, or came from another site. Open the page again, with cookies allowed.",
  );
}

function isFromHere({ req, site }: Call): boolean {
  const relation = req.get("Sec-Fetch-Site");
  if (relation) return relation === "same-origin" || relation === "none";
  const origin = req.get("Origin");
  return !origin || origin === site.publicUrl || origin.split("://")[1] === req.host;
}
