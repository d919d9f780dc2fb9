import type { Database, ReviewTallyTable } from "./schema.js";

/** By assignment. */
export async function selectTallies(
  db: Database,
  course: number,
): Promise<Map<number, ReviewTallyTable>> {
  const rows = await db
    .selectFrom("reviewTally")
    .innerJoin("assignment", "assignment.id", "reviewTally.assignment")
    .selectAll("reviewTally")
    .where("course", "=", course)
    .execute();
  return new Map(rows.map((row) => [row.assignment, row]));
}

export async function upsertTally(db: Database, row: ReviewTallyTable): Promise<void> {
  await db
    .insertInto("reviewTally")
    .values(row)
    .onConflict((same) => same.column("assignment").doUpdateSet(row))
    .execute();
}

export async function selectLastSubmission(db: Database): Promise<number> {
  const last = db.selectFrom("submission").select(({ fn }) => fn.max("id").as("id"));
  return (await last.executeTakeFirst())?.id ?? 0;
}

/** By assignment: the newest of its submissions, where that came after the one with this id. */
export async function selectSubmittedSince(db: Database, id: number): Promise<Map<number, number>> {
  const rows = await db
    .selectFrom("submission")
    // SQLite keeps the order of a left join, and so reads the new submissions alone.
    .leftJoin("variant", "variant.id", "submission.variant")
    .leftJoin("paper", "paper.id", "variant.paper")
    .select(({ fn }) => ["assignment", fn.max("submission.id").as("newest")])
    .where("submission.id", ">", id)
    .groupBy("assignment")
    .execute();
  return new Map(rows.map(({ assignment, newest }) => [assignment ?? 0, newest]));
}

/** How many entries the log has for each assignment, and under null for the course itself. */
export async function countLogEntries(
  db: Database,
  course: number,
): Promise<Map<number | null, number>> {
  const rows = await db
    .selectFrom("audit")
    .select(({ fn }) => ["assignment", fn.countAll<number>().as("count")])
    .where("course", "=", course)
    .groupBy("assignment")
    .execute();
  return new Map(rows.map(({ assignment, count }) => [assignment, count]));
}

/** For each paper that has work: how many submissions and overrides it has. Both only grow. */
export async function countWork(db: Database, assignment: number): Promise<Map<number, number>> {
  const papers = db
    .selectFrom("paper")
    .select(({ fn }) => ["paper.id", fn.countAll<number>().as("count")])
    .where("assignment", "=", assignment)
    .groupBy("paper.id");
  const submitted = papers
    .innerJoin("variant", "variant.paper", "paper.id")
    .innerJoin("submission", "submission.variant", "variant.id");
  const overridden = papers.innerJoin("override", "override.paper", "paper.id");
  const counts = new Map<number, number>();
  for (const { id, count } of [...(await submitted.execute()), ...(await overridden.execute())])
    counts.set(id, (counts.get(id) ?? 0) + count);
  return counts;
}
