import { sql } from "kysely";
import type { Database } from "./schema.js";

/** What has been done on an assignment. All but `heldRows` count papers. */
export interface Use {
  /** With an answer, in time or not, with points that a person set, or awaiting a second look. */
  readonly answered: number;
  readonly started: number;
  readonly heldRows: number;
}

const PAPER = sql.ref<number>("paper.id");

export async function countUse(db: Database, assignment: number): Promise<Use> {
  const count = sql<number>`count(*)`.as("count");
  const papers = db.selectFrom("paper").where("assignment", "=", assignment).select(count);
  const variants = db.selectFrom("variant").select("variant.id").where("paper", "=", PAPER);
  const answered = await papers
    .where((is) =>
      is.or([
        is.exists(variants.innerJoin("submission", "submission.variant", "variant.id")),
        is.exists(variants.innerJoin("delayedAnswer", "delayedAnswer.variant", "variant.id")),
        is.exists(
          variants
            .innerJoin("secondLook", "secondLook.variant", "variant.id")
            .where("settledAt", "is", null),
        ),
        is.exists(db.selectFrom("override").select("override.id").where("paper", "=", PAPER)),
      ]),
    )
    .executeTakeFirstOrThrow();
  const started = await papers
    .where((is) => is("startedAt", "is not", null).or("finishedAt", "is not", null))
    .executeTakeFirstOrThrow();
  const held = await db
    .selectFrom("heldRow")
    .where("assignment", "=", assignment)
    .where("settledAt", "is", null)
    .select(count)
    .executeTakeFirstOrThrow();
  return { answered: answered.count, started: started.count, heldRows: held.count };
}

/** Takes every question off the assignment's papers, which keep their holders and codes. */
export async function emptyPapers(db: Database, assignment: number, now: number): Promise<void> {
  const papers = db.selectFrom("paper").select("id").where("assignment", "=", assignment);
  await db
    .updateTable("variant")
    .set({ retiredAt: sql<number>`coalesce("retiredAt", ${now})`, keeps: null })
    .where("paper", "in", papers)
    .execute();
}

/** Forgets students' own terms for an assignment, and its columns in an LMS. */
export async function deleteTies(db: Database, assignment: number): Promise<void> {
  for (const table of ["accommodation", "ltiColumn"] as const)
    await db.deleteFrom(table).where("assignment", "=", assignment).execute();
}
