import type { Database, GradingSchemeTable } from "./schema.js";

export function selectScheme(
  db: Database,
  course: number,
): Promise<GradingSchemeTable | undefined> {
  return db.selectFrom("gradingScheme").selectAll().where("course", "=", course).executeTakeFirst();
}

export async function upsertScheme(db: Database, row: GradingSchemeTable): Promise<void> {
  await db
    .insertInto("gradingScheme")
    .values(row)
    .onConflict((same) => same.column("course").doUpdateSet(row))
    .execute();
}
