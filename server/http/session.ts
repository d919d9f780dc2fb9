import { checkCode } from "../../src/course/people/access/codes.js";
import type { Person } from "../../src/course/people/access/permissions.js";
import {
  ANONYMOUS,
  asPerson,
  endSession,
  personInSession,
  SESSION_MS,
  startSession,
  type Holder,
} from "../../src/course/people/access/sessions.js";
import { readCookie, setCookie } from "./cookies.js";
import type { Visit } from "./visit.js";

export function bearerCode(visit: Visit): string | undefined {
  if (!visit.isApi) return undefined;
  return /^Bearer +(.+)$/i.exec(visit.req.headers.authorization ?? "")?.[1];
}

export async function identify(visit: Visit): Promise<Person> {
  const code = bearerCode(visit);
  if (code) return asPerson(visit.db, await checkCode(visit.db, code, visit.caller));
  const token = readCookie(visit, "session");
  return token ? personInSession(visit.db, token, visit.now) : ANONYMOUS;
}

/** Always with a new token, so that one planted beforehand is worth nothing. */
export async function signIn(visit: Visit, holder: Holder): Promise<void> {
  const old = readCookie(visit, "session");
  if (old) await endSession(visit.db, old);
  setCookie(visit, "session", await startSession(visit.db, holder, visit.now), SESSION_MS);
}

export async function signOut(visit: Visit): Promise<void> {
  const token = readCookie(visit, "session");
  if (token) await endSession(visit.db, token);
  setCookie(visit, "session", "", 0);
}
