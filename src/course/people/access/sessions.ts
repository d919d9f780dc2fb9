import { selectRoles } from "../../../store/accounts.js";
import {
  deleteExpired,
  deleteSession,
  extendSession,
  insertSession,
  selectSessionAccount,
  selectSessionStudent,
  type Holder,
} from "../../../store/sessions.js";
import { findCourse, type Database } from "../../course.js";
import type { Student } from "../roster.js";
import { withoutSecrets } from "./accounts.js";
import type { Person } from "./permissions.js";
import { hashSecret, newToken } from "./secrets.js";

export type { Holder };

export const SESSION_MS = 14 * 86_400_000;

/** In one browser. */
export const MOST_SESSIONS = 12;

export const ANONYMOUS: Person = { kind: "anonymous" };

/** Gives the token for the cookie. */
export async function startSession(db: Database, holder: Holder, now: number): Promise<string> {
  const token = newToken();
  await insertSession(db, { ...holder, hash: hashSecret(token), expiresAt: now + SESSION_MS });
  return token;
}

/** One of the sessions that a browser holds. */
export interface Session {
  readonly token: string;
  readonly person: Person;
}

export function sessionsOf(
  db: Database,
  tokens: readonly string[],
  now: number,
): Promise<Session[]> {
  return Promise.all(
    tokens.map(async (token) => ({ token, person: await personInSession(db, token, now) })),
  );
}

/**
 * Signs in on a browser that holds `earlier`, and returns all that it holds afterwards. A student
 * stays signed in to other courses. Anyone else is another person at the same computer, so every
 * earlier session ends.
 */
export async function addSession(
  db: Database,
  earlier: readonly Session[],
  holder: Holder,
  now: number,
): Promise<{ added: Session; all: Session[] }> {
  const token = await startSession(db, holder, now);
  const added = { token, person: await personInSession(db, token, now) };
  const student = studentIn(added);
  const students = student ? earlier.filter(studentIn) : [];
  const inCourse = students.find((each) => studentIn(each)?.course === student?.course);

  if (inCourse && studentIn(inCourse)?.id === student?.id) {
    // The same student again, as at each launch from an LMS. Their open pages need the old token.
    await endSession(db, token);
    await extendSession(db, hashSecret(inCourse.token), now + SESSION_MS);
    return { added: inCourse, all: students };
  }
  const own = students.filter((each) => looksAlike(studentIn(each), student));
  const kept = inCourse ? [] : own.slice(1 - MOST_SESSIONS);
  for (const session of earlier) if (!kept.includes(session)) await endSession(db, session.token);
  return { added, all: [...kept, added] };
}

/** Each course has its own record of a person, so only their details can tell. */
function looksAlike(one?: Student, other?: Student): boolean {
  const shares = (detail: "studentId" | "email" | "login" | "name"): boolean =>
    Boolean(one?.[detail]) && one?.[detail]?.toLowerCase() === other?.[detail]?.toLowerCase();
  if (shares("email") || shares("login") || shares("name")) return true;
  // Two rosters may each number their students from 1, and then the addresses tell them apart.
  return shares("studentId") && !(one?.email && other?.email);
}

function studentIn({ person }: Session): Student | undefined {
  return person.kind === "student" ? person.student : undefined;
}

export function endSession(db: Database, token: string): Promise<void> {
  return deleteSession(db, hashSecret(token));
}

/** Read afresh for each request, so that a dropped student or a removed TA is out at once. */
export async function personInSession(db: Database, token: string, now: number): Promise<Person> {
  const hash = hashSecret(token);
  const student = await selectSessionStudent(db, hash, now);
  if (student) return asPerson(db, student);
  const account = await selectSessionAccount(db, hash, now);
  if (!account) return ANONYMOUS;
  const roles = await selectRoles(db, account.id);
  return { kind: "staff", account: withoutSecrets(account), roles };
}

export async function asPerson(db: Database, student: Student): Promise<Person> {
  const course = student.droppedAt === null ? await findCourse(db, student.course) : undefined;
  return course ? { kind: "student", student, course } : ANONYMOUS;
}

/** Clears away sessions, links and throttles that have run out. */
export function forgetExpired(db: Database, now: number): Promise<void> {
  return deleteExpired(db, now);
}
