import type { Insertable, Selectable, Updateable } from "kysely";
import { runCompiled } from "./compiled.js";
import type { CourseTable, Database } from "./schema.js";

export type CourseRow = Selectable<CourseTable>;

/** The hidden courses of trials are left out, here and in `selectCourse`. */
export function selectCourses(db: Database): Promise<CourseRow[]> {
  return db.selectFrom("course").selectAll().where("trialOf", "is", null).orderBy("id").execute();
}

export async function selectCourse(
  db: Database,
  key: number | string,
): Promise<CourseRow | undefined> {
  const column = typeof key === "number" ? "id" : "slug";
  const [row] = await runCompiled(db, `course by ${column}`, [key], () =>
    db.selectFrom("course").selectAll().where(column, "=", key).where("trialOf", "is", null),
  );
  return row;
}

/** Gives nothing where the slug is taken. */
export function insertCourse(
  db: Database,
  row: Insertable<CourseTable>,
): Promise<CourseRow | undefined> {
  return db
    .insertInto("course")
    .values(row)
    .onConflict((conflict) => conflict.column("slug").doNothing())
    .returningAll()
    .executeTakeFirst();
}

export async function updateCourse(
  db: Database,
  id: number,
  changes: Updateable<CourseTable>,
): Promise<void> {
  await db.updateTable("course").set(changes).where("id", "=", id).execute();
}

/** Makes other changes to the roster or the assignments wait until this transaction ends. */
export async function lockCourse(db: Database, id: number): Promise<void> {
  await db.selectFrom("course").select("id").where("id", "=", id).forNoKeyUpdate().execute();
}
