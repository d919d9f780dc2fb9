import type { Insertable, Selectable } from "kysely";
import { chunks } from "./chunks.js";
import type { Database, HeldRowTable } from "./schema.js";

export type HeldRow = Selectable<HeldRowTable>;
export type NewHeldRow = Omit<HeldRow, "id" | "student" | "settledAt">;

/** In the order in which they were read. */
export function selectHeldRows(db: Database, assignment: number): Promise<HeldRow[]> {
  return db
    .selectFrom("heldRow")
    .selectAll()
    .where("assignment", "=", assignment)
    .orderBy("id")
    .execute();
}

export async function insertHeldRows(
  db: Database,
  rows: readonly Insertable<HeldRowTable>[],
): Promise<void> {
  for (const chunk of chunks(rows)) await db.insertInto("heldRow").values(chunk).execute();
}

export async function settleHeldRows(
  db: Database,
  rows: readonly HeldRow[],
  settlement: Pick<HeldRow, "student" | "settledAt">,
): Promise<void> {
  for (const ids of chunks(rows.map(({ id }) => id))) {
    await db.updateTable("heldRow").set(settlement).where("id", "in", ids).execute();
  }
}
