import { hashSecret, newToken } from "../../src/course/people/access/secrets.js";
import { Refusal } from "../../src/errors/refusals.js";
import type { Call } from "./call.js";
import { sessionTokens, setCookie } from "./cookies.js";

export class ForgeryError extends Refusal {
  override name = "ForgeryError";
  readonly status = 403;
}

function tokenFor(session: string): string {
  return hashSecret(`csrf ${session}`);
}

/** The session for which the posted form was made, if this browser still has it. */
export function sessionOfForm(visit: Call): string | undefined {
  // Comparing hashes keeps the time taken from telling anything of the token.
  const sent = hashSecret(visit.req.get("X-CSRF-Token") ?? visit.field("csrf"));
  return sessionTokens(visit).find((session) => hashSecret(tokenFor(session)) === sent);
}

/** It follows from the session's token, which a visitor is given even before signing in. */
export function csrfToken(visit: Call): string {
  const session = visit.sessionToken ?? sessionOfForm(visit) ?? sessionTokens(visit)[0];
  if (session) return tokenFor(session);
  const fresh = newToken();
  setCookie(visit, "session", fresh);
  return tokenFor(fresh);
}

export function refuseForgery(visit: Call): void {
  const session = sessionOfForm(visit);
  if (session && session === (visit.sessionToken ?? session) && isFromHere(visit)) return;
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
