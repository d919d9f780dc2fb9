import type { Insertable, Selectable } from "kysely";
import { insertAll } from "./compiled.js";
import type { AuditTable, Database } from "./schema.js";

export type AuditRow = Selectable<AuditTable>;

export interface AuditFilter {
  readonly assignment?: number;
  readonly student?: number;
  readonly action?: string;
  /** The id of the last entry already seen, to page back from. */
  readonly before?: number;
  readonly limit?: number;
}

export async function insertAudit(
  db: Database,
  rows: readonly Insertable<AuditTable>[],
): Promise<void> {
  await insertAll(db, "audit", rows);
}

export function selectAudit(
  db: Database,
  course: number,
  { assignment, student, action, before, limit }: AuditFilter,
): Promise<AuditRow[]> {
  let query = db.selectFrom("audit").selectAll().where("course", "=", course).orderBy("id", "desc");
  if (assignment !== undefined) query = query.where("assignment", "=", assignment);
  if (student !== undefined) query = query.where("student", "=", student);
  if (action !== undefined) query = query.where("action", "=", action);
  if (before !== undefined) query = query.where("id", "<", before);
  return (limit === undefined ? query : query.limit(limit)).execute();
}
