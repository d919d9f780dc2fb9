import type { Insertable, Selectable, Updateable } from "kysely";
import type { LtiTables, PlatformTable } from "./lti-schema.js";
import type { Database } from "./schema.js";

export type PlatformRow = Selectable<PlatformTable>;
type LoginRow = LtiTables["ltiLogin"];
type LaunchRow = LtiTables["ltiLaunch"];

export function selectPlatforms(db: Database, like: Partial<PlatformRow>): Promise<PlatformRow[]> {
  return db
    .selectFrom("ltiPlatform")
    .selectAll()
    .where((where) => where.and(like))
    .orderBy("id")
    .execute();
}

export async function insertPlatform(db: Database, row: Insertable<PlatformTable>): Promise<void> {
  await db.insertInto("ltiPlatform").values(row).execute();
}

export async function updatePlatform(
  db: Database,
  id: number,
  changes: Updateable<PlatformTable>,
): Promise<void> {
  await db.updateTable("ltiPlatform").set(changes).where("id", "=", id).execute();
}

export async function deletePlatform(db: Database, id: number): Promise<void> {
  await db.deleteFrom("ltiPlatform").where("id", "=", id).execute();
}

export async function insertLogin(db: Database, row: LoginRow): Promise<void> {
  await db.insertInto("ltiLogin").values(row).execute();
}

/** Of two requests that race for a login, only one is given the row. */
export function deleteLogin(db: Database, state: string): Promise<LoginRow | undefined> {
  return db.deleteFrom("ltiLogin").where("state", "=", state).returningAll().executeTakeFirst();
}

export async function insertLaunch(db: Database, row: LaunchRow): Promise<void> {
  await db.insertInto("ltiLaunch").values(row).execute();
}

export function selectLaunch(db: Database, hash: string): Promise<LaunchRow | undefined> {
  return db.selectFrom("ltiLaunch").selectAll().where("hash", "=", hash).executeTakeFirst();
}

export async function deleteLaunch(db: Database, hash: string): Promise<void> {
  await db.deleteFrom("ltiLaunch").where("hash", "=", hash).execute();
}

/** The courses that are linked to an LMS through a registration of this account. */
export async function selectCoursesServedBy(db: Database, account: number): Promise<number[]> {
  const links = await db
    .selectFrom("ltiLink")
    .innerJoin("ltiPlatform", "ltiPlatform.id", "ltiLink.platform")
    .select("ltiLink.course")
    .where("ltiPlatform.account", "=", account)
    .execute();
  return links.map(({ course }) => course);
}
