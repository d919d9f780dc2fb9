import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Kysely, sql } from "kysely";
import { sqliteCode } from "../failure.js";
import { appliedMigrations, migrate, MIGRATIONS } from "../migrate.js";
import { isPostgres, type Migration } from "../migrations/migration.js";
import type { Database, Tables } from "../schema.js";
import { openConnection } from "../sqlite-connection.js";
import { sqliteDialect } from "../sqlite.js";
import { StoreError } from "../store-error.js";
import { seal, sealOn } from "./seal.js";
import { copyTables, tablesOf } from "./tables.js";

/** Shows `read` the database as it stands at one instant, and holds up no one who writes. */
export function atOneInstant<T>(db: Database, read: (db: Database) => Promise<T>): Promise<T> {
  return db.connection().execute(async (connection) => {
    const begin = isPostgres(db) ? sql`begin isolation level repeatable read` : sql`begin`;
    await begin.execute(connection);
    try {
      return await read(connection);
    } finally {
      await sql`rollback`.execute(connection);
    }
  });
}

/** A backup is an SQLite file, wherever it came from, with the schema that its source had. */
export async function writeBackup(
  source: Database,
  file: string,
  migrations = MIGRATIONS,
): Promise<void> {
  const copy = openFile(file);
  try {
    await migrate(copy, undefined, await appliedMigrations(source, migrations));
    await sql`pragma journal_mode = delete`.execute(copy);
    const tables = await tablesOf(copy);
    await copy.transaction().execute((to) => copyTables(source, to, tables));
  } finally {
    await copy.destroy();
  }
  await seal(file);
}

/** Gives `read` a checked copy of the backup, brought up to date. The file is left as it is. */
export async function readBackup<T>(
  file: string,
  read: (backup: Database) => Promise<T>,
  migrations = MIGRATIONS,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "gradeflux-restore-"));
  let copy: Database | undefined;
  try {
    await copyChecked(file, join(folder, "backup.db"), migrations);
    copy = openFile(join(folder, "backup.db"));
    await migrate(copy, undefined, migrations);
    return await read(copy);
  } finally {
    await copy?.destroy();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

function openFile(file: string): Database {
  return new Kysely<Tables>({ dialect: sqliteDialect(file) });
}

async function copyChecked(file: string, to: string, known: readonly Migration[]): Promise<void> {
  const refuse = (problem: string, remedy: string): never => {
    throw new StoreError(`${file}  ${problem}`, `${remedy} Nothing was changed.`);
  };
  const foreign = (): never =>
    refuse("this is not a Gradeflux backup", "Name a file that gradeflux backup wrote.");
  const damaged = (): never =>
    refuse("this backup is damaged, or was edited", "Use another copy, or an earlier backup.");

  const state = await sealOn(file);
  if (state === "foreign") foreign();
  const backup = openConnection(file, { readOnly: true });
  try {
    if (!backup.prepare("select 1 from sqlite_master where name = 'migration'").get()) foreign();
    if (!backup.prepare("select 1 from pragma_integrity_check where integrity_check = 'ok'").get())
      damaged();
    const applied = backup.prepare("select name from migration").all() as { name: string }[];
    if (applied.some(({ name }) => !known.some((migration) => migration.name === name))) {
      refuse("this backup is from a newer version of Gradeflux", "Upgrade to restore it.");
    }
    if (state === "broken" || backup.prepare("pragma foreign_key_check").get()) damaged();
    backup.prepare("vacuum into ?").run(to);
  } catch (error) {
    if (/CORRUPT|NOTADB|_ERROR/.test(sqliteCode(error) ?? "")) damaged();
    throw error;
  } finally {
    backup.close();
  }
}
