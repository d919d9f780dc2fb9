import type { Selectable } from "kysely";
import { chunks } from "./chunks.js";
import { insertAll } from "./compiled.js";
import type { Database, DelayedAnswerTable } from "./schema.js";

export type DelayedRow = Selectable<DelayedAnswerTable>;
export type NewDelayedRow = Omit<DelayedRow, "id" | "settledAt" | "file"> & { file?: string };
export type PlacedDelayedRow = DelayedRow & { paper: number; number: number; hash: string };

/** Of an assignment, or of one of its papers. Oldest first. */
export function selectDelayedAnswers(
  db: Database,
  assignment: number,
  paper?: number,
): Promise<PlacedDelayedRow[]> {
  const all = db
    .selectFrom("delayedAnswer")
    .innerJoin("variant", "variant.id", "delayedAnswer.variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .selectAll("delayedAnswer")
    .select(["paper", "number", "hash"])
    .where("assignment", "=", assignment)
    .orderBy("delayedAnswer.id");
  return (paper === undefined ? all : all.where("paper", "=", paper)).execute();
}

export async function insertDelayedAnswers(
  db: Database,
  rows: readonly NewDelayedRow[],
): Promise<void> {
  await insertAll(db, "delayedAnswer", rows);
}

export async function settleDelayedAnswers(
  db: Database,
  rows: readonly DelayedRow[],
  settledAt: number,
): Promise<void> {
  for (const ids of chunks(rows.map(({ id }) => id))) {
    await db.updateTable("delayedAnswer").set({ settledAt }).where("id", "in", ids).execute();
  }
}
