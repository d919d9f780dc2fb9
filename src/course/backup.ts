import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../errors/input-error.js";
import { atOneInstant, readBackup, writeBackup } from "../store/backup/backup-file.js";
import { sealOn } from "../store/backup/seal.js";
import { copyTables, lockTables, tablesOf } from "../store/backup/tables.js";
import { countHoldings, type Holdings } from "../store/holdings.js";
import { appliedMigrations } from "../store/migrate.js";
import { copyName, openAsItIs, openDatabase, sqliteFile } from "../store/open.js";
import { StoreError } from "../store/store-error.js";
import type { Database, Location } from "./course.js";
import { writeWhole } from "./papers/generate/staged-folder.js";

export type { Holdings };

/** Copies the whole database while others use it. It neither makes nor upgrades one. */
export async function backUp(location: Location, file: string): Promise<Holdings> {
  if ("folder" in location && !existsSync(sqliteFile(location.folder))) throw nothingToBackUp();
  await refuseToOverwrite(file);
  const db = await openAsItIs(location);
  try {
    return await atOneInstant(db, async (instant) => {
      if ((await appliedMigrations(instant)).length === 0) throw nothingToBackUp();
      await save(instant, file);
      return countHoldings(instant);
    });
  } finally {
    await db.destroy();
  }
}

export interface Restored extends Holdings {
  /** The backup of what was replaced. */
  readonly kept?: string;
}

/** Wholly or not at all. Only with `replace` may the database hold a course or an account. */
export async function restore(
  location: Location,
  file: string,
  { replace = false, now }: { replace?: boolean; now: number },
): Promise<Restored> {
  if (!statSync(file).isFile()) throw new InputError("this is not a file", NAME_A_FILE, { file });
  return readBackup(file, async (backup) => {
    const tables = await tablesOf(backup);
    const db = await openDatabase(location).catch(suggestEmptyPlace);
    try {
      return await db.transaction().execute(async (transaction) => {
        // Locked first, so that no answer arrives between keeping the old data and replacing it.
        await lockTables(transaction, tables);
        const { courses, accounts } = await countHoldings(transaction);
        const folder = "folder" in location ? location.folder : dirname(file);
        const kept = courses + accounts > 0 ? join(folder, copyName("restore", now)) : undefined;
        if (kept && !replace) throw notEmpty();
        if (kept) await save(transaction, kept);
        await copyTables(backup, transaction, tables);
        return { ...(await countHoldings(transaction)), kept };
      });
    } finally {
      await db.destroy();
    }
  });
}

const NAME_A_FILE = "Name a backup file, such as course.backup.";

function save(db: Database, file: string): Promise<void> {
  return writeWhole(dirname(file), (folder) => writeBackup(db, join(folder, basename(file))));
}

/** An earlier backup may be replaced. A database in use, or anything else, may not. */
async function refuseToOverwrite(file: string): Promise<void> {
  const found = statSync(file, { throwIfNoEntry: false });
  if (/[\\/]$/.test(file) || found?.isFile() === false) {
    throw new InputError("this is not a file", NAME_A_FILE, { file });
  }
  if (/^gradeflux\.db(-wal|-shm|-journal)?$/.test(basename(file)) && inUse(dirname(file))) {
    throw new InputError("this is a database's own file", "Choose another name.", { file });
  }
  if (!found?.size || ["whole", "broken"].includes(await sealOn(file))) return;
  throw new InputError("this file is not a backup, so it was kept", "Choose another name.", {
    file,
  });
}

function inUse(folder: string): boolean {
  return existsSync(sqliteFile(folder));
}

function nothingToBackUp(): InputError {
  return new InputError("there is no database here to back up", "Check --data or DATABASE_URL.");
}

function notEmpty(): InputError {
  return new InputError(
    "this database already holds a course or an account, so nothing was restored",
    "Restore into an empty one, or add --replace, which first backs up what is here.",
  );
}

function suggestEmptyPlace(error: StoreError): never {
  throw new StoreError(error.message, "Or restore into an empty folder or database.", error);
}
