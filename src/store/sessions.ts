import type { Selectable } from "kysely";
import type { AccountRow } from "./accounts.js";
import { runCompiled } from "./compiled.js";
import type { Database, StudentTable } from "./schema.js";

export type Holder = { readonly account: number } | { readonly student: number };

export async function insertSession(
  db: Database,
  row: Holder & { hash: string; expiresAt: number },
): Promise<void> {
  await db.insertInto("session").values(row).execute();
}

export async function selectSessionStudent(
  db: Database,
  hash: string,
  now: number,
): Promise<Selectable<StudentTable> | undefined> {
  const [row] = await runCompiled(db, "student in session", [hash, now], () =>
    db
      .selectFrom("session")
      .innerJoin("student", "student.id", "session.student")
      .selectAll("student")
      .where("hash", "=", hash)
      .where("expiresAt", ">", now),
  );
  return row;
}

export function selectSessionAccount(
  db: Database,
  hash: string,
  now: number,
): Promise<AccountRow | undefined> {
  return db
    .selectFrom("session")
    .innerJoin("account", "account.id", "session.account")
    .selectAll("account")
    .where("hash", "=", hash)
    .where("expiresAt", ">", now)
    .executeTakeFirst();
}

export async function extendSession(db: Database, hash: string, expiresAt: number): Promise<void> {
  await db.updateTable("session").set({ expiresAt }).where("hash", "=", hash).execute();
}

export async function deleteSession(db: Database, hash: string): Promise<void> {
  await db.deleteFrom("session").where("hash", "=", hash).execute();
}

export async function deleteSessionsOf(db: Database, holder: Holder): Promise<void> {
  const sessions = db.deleteFrom("session");
  if ("account" in holder) await sessions.where("account", "=", holder.account).execute();
  else await sessions.where("student", "=", holder.student).execute();
}

export async function deleteExpired(db: Database, now: number): Promise<void> {
  for (const table of ["session", "ticket", "throttle", "ltiLogin", "ltiLaunch"] as const) {
    await db.deleteFrom(table).where("expiresAt", "<=", now).execute();
  }
}
