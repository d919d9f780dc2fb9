import type { Insertable, Selectable } from "kysely";
import { chunks } from "./chunks.js";
import { insertAll, runCompiled } from "./compiled.js";
import type { Database, OverrideTable, SubmissionTable, VariantTable } from "./schema.js";

export type SubmissionRow = Selectable<SubmissionTable>;
export type NewSubmission = Insertable<SubmissionTable>;
export type OverrideRow = Selectable<OverrideTable>;
export type NewOverride = Omit<OverrideRow, "id">;

/** Oldest first for each variant. */
export async function selectSubmissions(
  db: Database,
  variants: readonly number[],
): Promise<SubmissionRow[]> {
  const found: SubmissionRow[][] = [];
  for (const chunk of chunks(variants)) {
    const rows = await runCompiled(db, "submissions", chunk, () =>
      db
        .selectFrom("submission")
        .selectAll()
        .where("variant", "in", chunk)
        .orderBy("variant")
        .orderBy("id"),
    );
    found.push(rows);
  }
  return found.flat();
}

export type PastSubmission = SubmissionRow &
  Pick<VariantTable, "number" | "retiredAt" | "keeps"> & { assignment: number };

/** All that a student ever submitted, oldest first, also to variants that were since replaced. */
export function selectSubmissionsBy(db: Database, student: number): Promise<PastSubmission[]> {
  return db
    .selectFrom("paper")
    .innerJoin("variant", "variant.paper", "paper.id")
    .innerJoin("submission", "submission.variant", "variant.id")
    .selectAll("submission")
    .select(["assignment", "number", "retiredAt", "keeps"])
    .where("student", "=", student)
    .orderBy("submission.id")
    .execute();
}

export async function insertSubmissions(
  db: Database,
  rows: readonly NewSubmission[],
): Promise<void> {
  await insertAll(db, "submission", rows);
}

/** The only change that a submission ever undergoes. */
export async function updateMarks(
  db: Database,
  id: number,
  marks: Pick<SubmissionRow, "marks" | "jointMarks">,
): Promise<void> {
  await db.updateTable("submission").set(marks).where("id", "=", id).execute();
}

/** Oldest first. */
export function selectOverrides(db: Database, papers: readonly number[]): Promise<OverrideRow[]> {
  return runCompiled(db, "overrides", papers, () =>
    db.selectFrom("override").selectAll().where("paper", "in", papers).orderBy("id"),
  );
}

export async function insertOverrides(db: Database, rows: readonly NewOverride[]): Promise<void> {
  await insertAll(db, "override", rows);
}
