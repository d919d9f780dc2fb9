import { sql } from "kysely";
import type { Database } from "./schema.js";

/** How much a database holds, in the terms by which a person would know it. */
export interface Holdings {
  readonly courses: number;
  readonly students: number;
  readonly submissions: number;
  readonly accounts: number;
}

/** The hidden courses of trials are not counted. */
export async function countHoldings(db: Database): Promise<Holdings> {
  const rows = sql<number>`count(*)`.as("rows");
  // A backup counts a database that has not been upgraded, and so may lack the column `trialOf`.
  const real = db.selectFrom("course").where("slug", "not like", "trial/%");
  const courses = real.select("course.id");
  const submissions = db
    .selectFrom("submission")
    .innerJoin("variant", "variant.id", "submission.variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .where("course", "in", courses);
  const students = db.selectFrom("student").where("course", "in", courses);
  return {
    courses: (await real.select(rows).executeTakeFirstOrThrow()).rows,
    students: (await students.select(rows).executeTakeFirstOrThrow()).rows,
    submissions: (await submissions.select(rows).executeTakeFirstOrThrow()).rows,
    accounts: (await db.selectFrom("account").select(rows).executeTakeFirstOrThrow()).rows,
  };
}
