import type { Database } from "./schema.js";

/** Moves all of a paper's variants, retired, to another paper, with the points set on them. */
export async function moveVariants(
  db: Database,
  from: number,
  paper: number,
  now: number,
): Promise<void> {
  const variants = db.updateTable("variant").where("paper", "=", from);
  await variants.set({ retiredAt: now }).where("retiredAt", "is", null).execute();
  await variants.set({ paper, mergedAt: now }).execute();
  await db.updateTable("override").set({ paper }).where("paper", "=", from).execute();
}

/** Gives all else that names one student to another, and deletes the first. They must hold no paper. */
export async function absorbStudent(db: Database, from: number, student: number): Promise<void> {
  for (const table of ["accessCode", "session", "ltiMember", "heldRow", "audit"] as const)
    await db.updateTable(table).set({ student }).where("student", "=", from).execute();
  await db.deleteFrom("accommodation").where("student", "=", from).execute();
  await db.deleteFrom("student").where("id", "=", from).execute();
}

export async function hasRetiredVariants(db: Database, paper: number): Promise<boolean> {
  const retired = db.selectFrom("variant").select("id").where("retiredAt", "is not", null);
  return (await retired.where("paper", "=", paper).limit(1).execute()).length > 0;
}
