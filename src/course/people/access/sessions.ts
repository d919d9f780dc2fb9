import { selectRoles } from "../../../store/accounts.js";
import {
  deleteExpired,
  deleteSession,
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

export const ANONYMOUS: Person = { kind: "anonymous" };

/** Gives the token for the cookie. */
export async function startSession(db: Database, holder: Holder, now: number): Promise<string> {
  const token = newToken();
  await insertSession(db, { ...holder, hash: hashSecret(token), expiresAt: now + SESSION_MS });
  return token;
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
