import { sql } from "kysely";
import { access } from "./migrations/access.js";
import { courses } from "./migrations/courses.js";
import { gradingSchemes } from "./migrations/grading-schemes.js";
import { heldRows } from "./migrations/held-rows.js";
import { issuedWork } from "./migrations/issued-work.js";
import { jobs } from "./migrations/jobs.js";
import { ltiUpkeep } from "./migrations/lti-upkeep.js";
import { lti } from "./migrations/lti.js";
import { isPostgres, type Migration } from "./migrations/migration.js";
import { reviewTallies } from "./migrations/review-tallies.js";
import { secondLooks } from "./migrations/second-looks.js";
import { ownTimes } from "./migrations/own-times.js";
import { stages } from "./migrations/stages.js";
import { withoutNul } from "./migrations/without-nul.js";
import { writtenWork } from "./migrations/written-work.js";
import type { Database } from "./schema.js";
import { StoreError } from "./store-error.js";

/** In the order in which they run. */
export const MIGRATIONS: readonly Migration[] = [
  courses,
  access,
  heldRows,
  jobs,
  lti,
  issuedWork,
  withoutNul,
  ltiUpkeep,
  secondLooks,
  writtenWork,
  stages,
  ownTimes,
  gradingSchemes,
  reviewTallies,
];

/** Any number serves, so long as every Gradeflux takes the same lock. */
const MIGRATION_LOCK = 7_106_841;

/** Brings the schema up to date, wholly or not at all. `backUp` runs before old data is changed. */
export async function migrate(
  db: Database,
  backUp?: () => Promise<void>,
  migrations = MIGRATIONS,
): Promise<void> {
  const pending = await pendingMigrations(db, migrations);
  if (pending.length === 0) return;
  if (pending.length < migrations.length) await backUp?.();

  await db.transaction().execute(async (transaction) => {
    if (isPostgres(db)) {
      await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction);
    }
    await sql`create table if not exists migration (name text primary key)`.execute(transaction);
    // Another process may have got here first.
    for (const migration of await pendingMigrations(transaction, migrations)) {
      await migration.up(transaction);
      await transaction.insertInto("migration").values({ name: migration.name }).execute();
    }
  });
}

async function pendingMigrations(db: Database, known: readonly Migration[]): Promise<Migration[]> {
  const applied = await appliedMigrations(db, known);
  return known.filter((migration) => !applied.includes(migration));
}

/** Refuses a database that has had a migration that is not known. */
export async function appliedMigrations(db: Database, known = MIGRATIONS): Promise<Migration[]> {
  const applied = await appliedNames(db);
  if (applied.some((name) => !known.some((migration) => migration.name === name))) {
    throw new StoreError(
      "this database was written by a newer version of Gradeflux",
      "Upgrade Gradeflux to open it. Nothing was changed.",
    );
  }
  return known.filter((migration) => applied.includes(migration.name));
}

async function appliedNames(db: Database): Promise<string[]> {
  const table = isPostgres(db)
    ? sql`select 1 where to_regclass('migration') is not null`
    : sql`select 1 from sqlite_master where name = 'migration'`;
  if ((await table.execute(db)).rows.length === 0) return [];
  const rows = await db.selectFrom("migration").select("name").execute();
  return rows.map((row) => row.name);
}
