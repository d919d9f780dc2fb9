import type { Insertable, Selectable, Updateable } from "kysely";
import { chunks } from "./chunks.js";
import type { ColumnTable, GradeTable } from "./lti-schema.js";
import type { Database } from "./schema.js";

export type ColumnRow = Selectable<ColumnTable>;
export type GradeRow = Selectable<GradeTable>;
export type AddressedGrade = GradeRow & { url: string; assignment: number; subject: string };

export function selectColumns(
  db: Database,
  course: number,
  { stopped = false } = {},
): Promise<ColumnRow[]> {
  return db
    .selectFrom("ltiColumn")
    .selectAll()
    .where("course", "=", course)
    .$if(!stopped, (query) => query.where("stopped", "=", 0))
    .orderBy("id")
    .execute();
}

export async function insertColumn(db: Database, row: Insertable<ColumnTable>): Promise<void> {
  await db
    .insertInto("ltiColumn")
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function updateColumn(
  db: Database,
  id: number,
  changes: Updateable<ColumnTable>,
): Promise<void> {
  await db.updateTable("ltiColumn").set(changes).where("id", "=", id).execute();
}

/**
 * How many audit entries an assignment has, and how many submissions each paper. The highest id
 * would not do, as PostgreSQL can commit a lower one later.
 */
export async function countChanges(
  db: Database,
  { course, assignment }: ColumnRow,
): Promise<{ entries: number; submissions: Map<number, number> }> {
  const { entries } = await db
    .selectFrom("audit")
    .select(({ fn }) => fn.countAll<number>().as("entries"))
    .where("course", "=", course)
    .where("assignment", "=", assignment)
    .executeTakeFirstOrThrow();
  const papers = await db
    .selectFrom("paper")
    .innerJoin("variant", "variant.paper", "paper.id")
    .innerJoin("submission", "submission.variant", "variant.id")
    .select(({ fn }) => ["paper.id", fn.countAll<number>().as("count")])
    .where("paper.assignment", "=", assignment)
    .groupBy("paper.id")
    .execute();
  return { entries, submissions: new Map(papers.map(({ id, count }) => [id, count])) };
}

export function selectGrades(db: Database, column: number): Promise<GradeRow[]> {
  return db.selectFrom("ltiGrade").selectAll().where("column", "=", column).execute();
}

export async function replaceGrades(
  outer: Database,
  column: number,
  rows: readonly GradeRow[],
): Promise<void> {
  for (const chunk of chunks(rows)) {
    const members = chunk.map(({ member }) => member);
    await outer.transaction().execute(async (db) => {
      const old = db.deleteFrom("ltiGrade").where("column", "=", column);
      await old.where("member", "in", members).execute();
      await db.insertInto("ltiGrade").values(chunk).execute();
    });
  }
}

/** Those that have waited longest come first. */
export function selectDueGrades(
  db: Database,
  column: number,
  now: number,
  limit: number,
): Promise<AddressedGrade[]> {
  return db
    .selectFrom("ltiGrade")
    .innerJoin("ltiColumn", "ltiColumn.id", "ltiGrade.column")
    .innerJoin("ltiMember", "ltiMember.id", "ltiGrade.member")
    .selectAll("ltiGrade")
    .select(["url", "assignment", "subject"])
    .where("column", "=", column)
    .where("state", "=", "waiting")
    .where("dueAt", "<=", now)
    .orderBy("dueAt")
    .orderBy("member")
    .limit(limit)
    .execute();
}

export async function updateGrade(
  db: Database,
  { column, member }: GradeRow,
  changes: Partial<GradeRow>,
): Promise<void> {
  await db
    .updateTable("ltiGrade")
    .set(changes)
    .where((where) => where.and({ column, member }))
    .execute();
}

export async function requeueFailures(db: Database, course: number, now: number): Promise<void> {
  await db
    .updateTable("ltiGrade")
    .set({ state: "waiting", tries: 0, dueAt: now, problem: null })
    .where((is) => is("problem", "is not", null).or("state", "=", "differs"))
    .where("column", "in", db.selectFrom("ltiColumn").select("id").where("course", "=", course))
    .execute();
}

export async function postponeGrades(db: Database, course: number, dueAt: number): Promise<void> {
  await db
    .updateTable("ltiGrade")
    .set({ dueAt })
    .where("state", "=", "waiting")
    .where("dueAt", "<", dueAt)
    .where("column", "in", db.selectFrom("ltiColumn").select("id").where("course", "=", course))
    .execute();
}

export async function deleteGradesOf(db: Database, member: number): Promise<void> {
  await db.deleteFrom("ltiGrade").where("member", "=", member).execute();
}
