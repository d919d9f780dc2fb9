import type { Insertable, Selectable } from "kysely";
import { chunks } from "./chunks.js";
import type { Database, LibraryEntryTable, QuestionVersionTable } from "./schema.js";

export type LibraryEntry = Selectable<LibraryEntryTable>;

export async function insertVersion(db: Database, row: QuestionVersionTable): Promise<void> {
  await db
    .insertInto("questionVersion")
    .values(row)
    .onConflict((same) => same.column("hash").doNothing())
    .execute();
}

export function selectVersion(db: Database, hash: string): Promise<QuestionVersionTable> {
  const version = db.selectFrom("questionVersion").selectAll().where("hash", "=", hash);
  return version.executeTakeFirstOrThrow();
}

/** By hash. A version without a date counts as older than all that have one. */
export async function selectVersionDates(
  db: Database,
  hashes: readonly string[],
): Promise<Map<string, { questionId: string; hash: string; at: number }>> {
  const versions = db.selectFrom("questionVersion").select(["hash", "questionId", "storedAt"]);
  const rows = [];
  for (const chunk of chunks(hashes))
    rows.push(...(await versions.where("hash", "in", chunk).execute()));
  return new Map(rows.map(({ storedAt, ...row }) => [row.hash, { ...row, at: storedAt ?? 0 }]));
}

export async function insertLibraryEntry(
  db: Database,
  row: Insertable<LibraryEntryTable>,
): Promise<void> {
  await db.insertInto("libraryEntry").values(row).execute();
}

/** Oldest first. */
export function selectLibraryEntries(db: Database, course: number): Promise<LibraryEntry[]> {
  const ofCourse = db.selectFrom("libraryEntry").selectAll().where("course", "=", course);
  return ofCourse.orderBy("id").execute();
}

/** For a version that was stored without one. */
export async function addOutline(db: Database, hash: string, outline: string): Promise<void> {
  await db
    .updateTable("questionVersion")
    .set({ outline })
    .where("hash", "=", hash)
    .where("outline", "is", null)
    .execute();
}

export async function hasVersion(db: Database, hash: string): Promise<boolean> {
  return (
    (await db.selectFrom("questionVersion").select("hash").where("hash", "=", hash).execute())
      .length > 0
  );
}
