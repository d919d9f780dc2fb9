import type { HeldRow } from "./held-rows.js";
import type { Database } from "./schema.js";

// What waits for the staff in a whole course, each kind in one query.

/** One row for each part of an enrolled student's paper that has an unsettled row in the table. */
export function selectOpenParts(
  db: Database,
  course: number,
  table: "delayedAnswer" | "secondLook",
): Promise<{ assignment: number }[]> {
  const open = db.selectFrom(table).select(["variant", "part"]).where("settledAt", "is", null);
  return db
    .selectFrom(open.distinct().as("item"))
    .innerJoin("variant", "variant.id", "item.variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .innerJoin("student", "student.id", "paper.student")
    .select("paper.assignment")
    .where("student.course", "=", course)
    .where("droppedAt", "is", null)
    .execute();
}

/** In the order in which they were read. */
export function selectOpenHeldRows(db: Database, course: number): Promise<HeldRow[]> {
  return db
    .selectFrom("heldRow")
    .innerJoin("assignment", "assignment.id", "heldRow.assignment")
    .selectAll("heldRow")
    .where("course", "=", course)
    .where("settledAt", "is", null)
    .orderBy("heldRow.id")
    .execute();
}

/** Grades whose last sending to the LMS failed. */
export async function countFailedGrades(db: Database, course: number): Promise<number> {
  const { count } = await db
    .selectFrom("ltiGrade")
    .innerJoin("ltiColumn", "ltiColumn.id", "ltiGrade.column")
    .innerJoin("assignment", "assignment.id", "ltiColumn.assignment")
    .select(({ fn }) => fn.countAll<number>().as("count"))
    .where("assignment.course", "=", course)
    .where("stopped", "=", 0)
    .where("problem", "is not", null)
    .executeTakeFirstOrThrow();
  return count;
}
