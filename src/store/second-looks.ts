import { sql, type Insertable, type Selectable, type Updateable } from "kysely";
import { insertAll } from "./compiled.js";
import type { Database } from "./schema.js";
import type { SecondLookTable } from "./second-look-schema.js";

export interface SecondLookRow extends Selectable<SecondLookTable> {
  readonly assignment: number;
  readonly student: number | null;
  readonly questionId: string;
  /** The question's number on the paper now, or else when it left the paper. */
  readonly number: number;
}

export interface SecondLookFilter {
  readonly id?: number;
  readonly assignment?: number;
  readonly student?: number;
  /** Only those that wait for a reply. */
  readonly open?: boolean;
}

const NUMBER = sql<number>`coalesce((
  select min(present.number) from variant present
  where present.paper = variant.paper and present."questionId" = variant."questionId"
    and present."retiredAt" is null
), variant.number)`;

/** Oldest first. */
export function selectSecondLooks(
  db: Database,
  { id, assignment, student, open }: SecondLookFilter,
): Promise<SecondLookRow[]> {
  let query = db
    .selectFrom("secondLook")
    .innerJoin("variant", "variant.id", "secondLook.variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .selectAll("secondLook")
    .select(["assignment", "student", "questionId", NUMBER.as("number")])
    .orderBy("secondLook.id");
  if (id !== undefined) query = query.where("secondLook.id", "=", id);
  if (assignment !== undefined) query = query.where("assignment", "=", assignment);
  if (student !== undefined) query = query.where("student", "=", student);
  return (open ? query.where("settledAt", "is", null) : query).execute();
}

export function insertSecondLook(db: Database, row: Insertable<SecondLookTable>): Promise<void> {
  return insertAll(db, "secondLook", [row]);
}

export async function updateSecondLooks(
  db: Database,
  ids: readonly number[],
  changes: Updateable<SecondLookTable>,
): Promise<void> {
  await db.updateTable("secondLook").set(changes).where("id", "in", ids).execute();
}
