import type { Database, PresenceTable } from "./schema.js";

export async function upsertPresence(
  db: Database,
  paper: number,
  sign: Omit<PresenceTable, "paper">,
): Promise<void> {
  await db
    .insertInto("presence")
    .values({ paper, ...sign })
    .onConflict((same) => same.column("paper").doUpdateSet(sign))
    .execute();
}

export async function selectPresence(
  db: Database,
  assignment: number,
): Promise<Map<number, PresenceTable>> {
  const rows = await db
    .selectFrom("presence")
    .innerJoin("paper", "paper.id", "presence.paper")
    .selectAll("presence")
    .where("assignment", "=", assignment)
    .execute();
  return new Map(rows.map((row) => [row.paper, row]));
}

/** By paper: when an answer last arrived online. */
export async function selectLastSaves(
  db: Database,
  assignment: number,
): Promise<Map<number, number>> {
  const rows = await db
    .selectFrom("paper")
    .innerJoin("variant", "variant.paper", "paper.id")
    .innerJoin("submission", "submission.variant", "variant.id")
    .select(({ fn }) => ["paper.id", fn.max("recordedAt").as("at")])
    .where("assignment", "=", assignment)
    .where("source", "=", "online")
    .groupBy("paper.id")
    .execute();
  return new Map(rows.map(({ id, at }) => [id, at]));
}
