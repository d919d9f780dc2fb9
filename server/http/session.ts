import { findAssignment } from "../../src/course/assignments/assignment.js";
import { checkCode } from "../../src/course/people/access/codes.js";
import type { Person } from "../../src/course/people/access/permissions.js";
import {
  addSession,
  ANONYMOUS,
  asPerson,
  endSession,
  SESSION_MS,
  sessionsOf,
  type Holder,
  type Session,
} from "../../src/course/people/access/sessions.js";
import { sessionTokens, setCookie } from "./cookies.js";
import { sessionOfForm } from "./csrf.js";
import type { Visit } from "./visit.js";

// A student can be signed in to several courses. The first keeps the plain addresses, and those of
// the others end in `?course=`, so a tab stays in its course whatever is signed in to later.

/** Another course that this browser is signed in to. */
export interface OtherCourse {
  readonly slug: string;
  readonly title: string;
  readonly studentName: string;
}

export function bearerCode(visit: Visit): string | undefined {
  if (!visit.isApi) return undefined;
  return /^Bearer +(.+)$/i.exec(visit.req.headers.authorization ?? "")?.[1];
}

export async function identify(visit: Visit): Promise<Person> {
  const code = bearerCode(visit);
  if (code) return asPerson(visit.db, await checkCode(visit.db, code, visit.caller));
  const sessions = await heldSessions(visit);
  const session = await sessionMeant(visit, sessions);
  if (session) useSession(visit, session, sessions);
  return session?.person ?? ANONYMOUS;
}

async function sessionMeant(visit: Visit, sessions: Session[]): Promise<Session | undefined> {
  const live = sessions.filter(({ person }) => person.kind !== "anonymous");
  const named = visit.query("course");
  if (named)
    return live.find(({ person }) => person.kind !== "student" || person.course.slug === named);
  if (sessions.length < 2) return sessions[0];
  const ofForm = sessionOfForm(visit);
  if (ofForm) return sessions.find(({ token }) => token === ofForm);

  // A link from an instructor names no course, so it leads to one that has the assignment.
  const slug = visit.param("assignment");
  for (const session of slug ? live : []) {
    const { person } = session;
    if (person.kind === "student" && (await findAssignment(person.course, slug))) return session;
  }
  return live[0];
}

function useSession(visit: Visit, session: Session, all: readonly Session[]): void {
  const { token, person } = session;
  const isNamed = person.kind === "student" && session !== all[0];
  visit.sessionToken = token;
  visit.courseQuery = isNamed ? `?course=${encodeURIComponent(person.course.slug)}` : "";
}

function heldSessions(visit: Visit): Promise<Session[]> {
  return sessionsOf(visit.db, sessionTokens(visit), visit.now);
}

/** The address, made to lead into the course that has just been signed in to. */
export function inCourse({ courseQuery }: Visit, address: string): string {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/.exec(address) ?? [];
  const pairs = query.split("&").filter((pair) => !pair.startsWith("course="));
  const search = [...pairs, courseQuery.slice(1)].filter(Boolean).join("&");
  return path + (search && `?${search}`) + fragment;
}

export async function otherCourses(visit: Visit): Promise<OtherCourse[]> {
  const tokens = sessionTokens(visit).filter((token) => token !== visit.sessionToken);
  return (await sessionsOf(visit.db, tokens, visit.now)).flatMap(({ person }) => {
    if (person.kind !== "student") return [];
    const { slug, title } = person.course;
    return { slug, title: title || slug, studentName: person.student.name };
  });
}

/** A token that was planted beforehand is worth nothing, as it is never given to a new holder. */
export async function signIn(visit: Visit, holder: Holder): Promise<void> {
  const { added, all } = await addSession(visit.db, await heldSessions(visit), holder, visit.now);
  setCookie(visit, "session", all.map(({ token }) => token).join("."), SESSION_MS);
  useSession(visit, added, all);
}

/** Of every course, as the computer may be shared. */
export async function signOut(visit: Visit): Promise<void> {
  for (const token of sessionTokens(visit)) await endSession(visit.db, token);
  setCookie(visit, "session", "", 0);
}
