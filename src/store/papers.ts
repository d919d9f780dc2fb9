import type { Insertable, Selectable } from "kysely";
import { chunks } from "./chunks.js";
import { runCompiled } from "./compiled.js";
import type { AccommodationTable, Database, PaperTable, StudentTable } from "./schema.js";

export type PaperRow = Selectable<PaperTable>;

type Terms = Omit<AccommodationTable, "assignment" | "student"> &
  Pick<StudentTable, "section" | "timeFactor">;
export type AccommodatedPaper = PaperRow & { [Name in keyof Terms]: Terms[Name] | null };

export interface PaperFilter {
  readonly student?: number;
  readonly code?: string;
  /** Makes other writers of these papers' work wait until this transaction ends. */
  readonly lock?: boolean;
}

/** In the order of issue. */
export function selectPapers(
  db: Database,
  { id, course }: { readonly id: number; readonly course: number },
  { student, code, lock }: PaperFilter = {},
): Promise<AccommodatedPaper[]> {
  const shape = `papers ${String([student !== undefined, code !== undefined, lock])}`;
  const values = [id, student, ...(code === undefined ? [] : [course, code])].filter(
    (value) => value !== undefined,
  );
  return runCompiled(db, shape, values, () => {
    let query = db
      .selectFrom("paper")
      .leftJoin("accommodation", (join) =>
        join
          .onRef("accommodation.assignment", "=", "paper.assignment")
          .onRef("accommodation.student", "=", "paper.student"),
      )
      .leftJoin("student", "student.id", "paper.student")
      .selectAll("paper")
      .select(["due", "extraMinutes", "extraAttempts", "excused", "section", "timeFactor"])
      .where("paper.assignment", "=", id)
      .orderBy("paper.id");
    if (student !== undefined) query = query.where("paper.student", "=", student);
    if (code !== undefined)
      query = query.where("paper.course", "=", course).where("code", "=", code);
    return lock ? query.forUpdate("paper") : query;
  });
}

/** Locks one paper, or all of the assignment's. */
export async function lockPaperRows(db: Database, assignment: number, id?: number): Promise<void> {
  const all = db.selectFrom("paper").select("id").where("assignment", "=", assignment);
  await (id === undefined ? all : all.where("id", "=", id)).orderBy("id").forUpdate().execute();
}

export async function selectCodes(db: Database, course: number): Promise<Set<string>> {
  const rows = await db.selectFrom("paper").select("code").where("course", "=", course).execute();
  return new Set(rows.map((row) => row.code));
}

export async function insertPapers(
  db: Database,
  rows: readonly Insertable<PaperTable>[],
): Promise<PaperRow[]> {
  const inserted: PaperRow[] = [];
  for (const chunk of chunks(rows)) {
    inserted.push(...(await db.insertInto("paper").values(chunk).returningAll().execute()));
  }
  return inserted;
}

export async function updatePaper(
  db: Database,
  id: number,
  changes: Partial<Omit<PaperRow, "id" | "course" | "assignment" | "spare" | "drawnFor" | "code">>,
): Promise<void> {
  await db.updateTable("paper").set(changes).where("id", "=", id).execute();
}

/** The enrolled students on whose papers anything was ever recorded, by their keys. */
export async function selectStudentsWithWork(db: Database, assignment: number): Promise<number[]> {
  const rows = await db
    .selectFrom("paper")
    .innerJoin("student", "student.id", "paper.student")
    .select("student.id")
    .where("paper.assignment", "=", assignment)
    .where("student.droppedAt", "is", null)
    .where((is) =>
      is.or([
        is.exists(
          is
            .selectFrom("override")
            .select("override.id")
            .whereRef("override.paper", "=", "paper.id"),
        ),
        is.exists(
          is
            .selectFrom("variant")
            .innerJoin("submission", "submission.variant", "variant.id")
            .select("submission.id")
            .whereRef("variant.paper", "=", "paper.id"),
        ),
      ]),
    )
    .execute();
  return rows.map(({ id }) => id);
}

/** For each paper, a text that changes whenever work is added to it or its solution is shown. */
export async function selectPaperStamps(
  db: Database,
  assignment: number,
  student?: number,
): Promise<Map<number, string>> {
  let papers = db.selectFrom("paper").where("assignment", "=", assignment).groupBy("paper.id");
  if (student !== undefined) papers = papers.where("student", "=", student);
  const work = await papers
    .innerJoin("variant", "variant.paper", "paper.id")
    .leftJoin("submission", "submission.variant", "variant.id")
    .select(({ fn }) => [
      "paper.id",
      fn.max("variant.id").as("newest"),
      fn.count("submission.id").as("submissions"),
      fn.count("shownAt").as("shown"),
    ])
    .execute();
  const overrides = await papers
    .innerJoin("override", "override.paper", "paper.id")
    .select(({ fn }) => ["paper.id", fn.countAll().as("count")])
    .execute();
  const counts = new Map(overrides.map(({ id, count }) => [id, count]));
  return new Map(work.map((row) => [row.id, JSON.stringify([row, counts.get(row.id)])]));
}
