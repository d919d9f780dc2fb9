import type { CourseRow } from "./courses.js";
import type { Database } from "./schema.js";

export function selectTrial(db: Database, slug: string): Promise<CourseRow | undefined> {
  const trials = db.selectFrom("course").selectAll().where("trialOf", "is not", null);
  return trials.where("slug", "=", slug).executeTakeFirst();
}

/** Removes a trial's hidden course with all that was done in it. It can remove no other course. */
export async function deleteTrial(db: Database, slug: string): Promise<void> {
  const trial = await selectTrial(db, slug);
  if (!trial) return;
  const papers = db.selectFrom("paper").select("id").where("course", "=", trial.id);
  const variants = db.selectFrom("variant").select("id").where("paper", "in", papers);
  for (const table of ["delayedAnswer", "submission"] as const)
    await db.deleteFrom(table).where("variant", "in", variants).execute();
  for (const table of ["variant", "presence"] as const)
    await db.deleteFrom(table).where("paper", "in", papers).execute();
  for (const table of ["paper", "audit", "assignment", "student"] as const)
    await db.deleteFrom(table).where("course", "=", trial.id).execute();
  await db.deleteFrom("course").where("id", "=", trial.id).execute();
}
