import { sql, type Insertable, type Selectable } from "kysely";
import { runCompiled } from "./compiled.js";
import type { AccommodationTable, AssignmentTable, Database } from "./schema.js";

export type AssignmentRow = Selectable<AssignmentTable>;

const NEXT_REVISION = sql<number>`assignment.revision + 1`;

export function selectAssignments(
  db: Database,
  course: number,
  stages: readonly AssignmentRow["stage"][],
): Promise<AssignmentRow[]> {
  return db
    .selectFrom("assignment")
    .selectAll()
    .where("course", "=", course)
    .where("stage", "in", stages)
    .orderBy(sql`"position" is null`)
    .orderBy("position")
    .orderBy("id")
    .execute();
}

export async function selectAssignment(
  db: Database,
  course: number,
  slug: string,
): Promise<AssignmentRow | undefined> {
  const [row] = await runCompiled(db, "assignment by slug", [course, slug], () =>
    db.selectFrom("assignment").selectAll().where("course", "=", course).where("slug", "=", slug),
  );
  return row;
}

export async function upsertAssignment(
  db: Database,
  row: Insertable<AssignmentTable>,
): Promise<AssignmentRow> {
  const { title, kind, slots, rules, closedAt = null, fromFile = null } = row;
  return db
    .insertInto("assignment")
    .values(row)
    .onConflict((same) =>
      same
        .columns(["course", "slug"])
        .doUpdateSet({ title, kind, slots, rules, closedAt, fromFile, revision: NEXT_REVISION }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function updateAssignment(
  db: Database,
  id: number,
  changes: Partial<Omit<AssignmentRow, "id" | "course" | "revision">>,
): Promise<void> {
  await db
    .updateTable("assignment")
    .set({ ...changes, revision: NEXT_REVISION })
    .where("id", "=", id)
    .execute();
}

/** Moving is no edit, so it leaves open forms and previews valid. */
export async function updatePositions(db: Database, ids: readonly number[]): Promise<void> {
  for (const [position, id] of ids.entries())
    await db.updateTable("assignment").set({ position }).where("id", "=", id).execute();
}

export async function upsertAccommodation(db: Database, row: AccommodationTable): Promise<void> {
  await db
    .insertInto("accommodation")
    .values(row)
    .onConflict((same) => same.columns(["assignment", "student"]).doUpdateSet(row))
    .execute();
}

/** Those that this version of Gradeflux has not yet compared with its own results. */
export function selectUnchecked(db: Database, version: string): Promise<AssignmentRow[]> {
  return db
    .selectFrom("assignment")
    .selectAll()
    .where("stage", "=", "live")
    .where("course", "in", db.selectFrom("course").select("id").where("trialOf", "is", null))
    .where((is) => is("checkedWith", "is", null).or("checkedWith", "!=", version))
    .execute();
}
