import type { Selectable } from "kysely";
import { chunks } from "./chunks.js";
import { insertAll, runCompiled } from "./compiled.js";
import type { Database, VariantTable } from "./schema.js";
import { insertWordings } from "./wordings.js";

export interface VariantRow extends Omit<Selectable<VariantTable>, "wordingHash"> {
  /** Compressed. Null where none is stored, and undefined where it was not read. */
  readonly wording?: string | null;
}

export interface VariantFilter {
  /** Only the question with this number. */
  readonly number?: number;
  /** For work that shows no statement or solution. */
  readonly withoutWording?: boolean;
}

export type NewVariant = Omit<
  VariantRow,
  "id" | "letters" | "shownAt" | "retiredAt" | "keeps" | "mergedAt"
>;
export type VariantChanges = Partial<Omit<VariantRow, "id" | "given">>;

/** Those in use and those that still earn points, by question and then oldest first. */
export function selectVariants(
  db: Database,
  papers: readonly number[],
  { number, withoutWording = false }: VariantFilter = {},
): Promise<VariantRow[]> {
  const values = number === undefined ? papers : [...papers, number];
  return runCompiled(db, `variants ${number === undefined} ${withoutWording}`, values, () => {
    const current = db
      .selectFrom("variant")
      .selectAll("variant")
      .$if(!withoutWording, (query) =>
        query.leftJoin("wording", "wording.hash", "wordingHash").select("packed as wording"),
      )
      .where("paper", "in", papers)
      .where((is) => is("retiredAt", "is", null).or("keeps", "is not", null))
      .orderBy("paper")
      .orderBy("number")
      .orderBy("id");
    return number === undefined ? current : current.where("number", "=", number);
  });
}

export async function insertVariants(db: Database, rows: readonly NewVariant[]): Promise<void> {
  const hashes = await insertWordings(
    db,
    rows.map(({ wording }) => wording),
  );
  const stored = rows.map(
    ({ paper, number, questionId, hash, draw, given, keys, steps }, index) => {
      const wordingHash = hashes[index] ?? null;
      return { paper, number, questionId, hash, draw, given, keys, steps, wordingHash };
    },
  );
  await insertAll(db, "variant", stored);
}

/** The givens are not among what can change. */
export async function updateVariant(
  db: Database,
  id: number,
  { wording, ...changes }: VariantChanges,
): Promise<void> {
  const [wordingHash] = wording === undefined ? [] : await insertWordings(db, [wording]);
  await db
    .updateTable("variant")
    .set({ ...changes, wordingHash })
    .where("id", "=", id)
    .execute();
}

export function selectVariant(
  db: Database,
  id: number,
  paper: number,
): Promise<VariantRow | undefined> {
  return db
    .selectFrom("variant")
    .selectAll()
    .where("id", "=", id)
    .where("paper", "=", paper)
    .executeTakeFirst();
}

/** Those that have left an assignment's papers. */
export function selectRetiredDraws(
  db: Database,
  assignment: number,
): Promise<Pick<VariantRow, "paper" | "questionId" | "draw" | "shownAt">[]> {
  return db
    .selectFrom("variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .select(["paper", "questionId", "draw", "shownAt"])
    .where("assignment", "=", assignment)
    .where("retiredAt", "is not", null)
    .execute();
}

/** Only the first showing of a solution is kept. */
export async function markShown(
  db: Database,
  variants: readonly number[],
  shownAt: number,
): Promise<void> {
  for (const ids of chunks(variants)) {
    await db
      .updateTable("variant")
      .set({ shownAt })
      .where("id", "in", ids)
      .where("shownAt", "is", null)
      .execute();
  }
}

/** The first few in use of one version of a question. */
export function selectSomeVariants(
  db: Database,
  assignment: number,
  hash: string,
  limit: number,
): Promise<VariantRow[]> {
  return db
    .selectFrom("paper")
    .innerJoin("variant", "variant.paper", "paper.id")
    .selectAll("variant")
    .where("assignment", "=", assignment)
    .where("hash", "=", hash)
    .where("retiredAt", "is", null)
    .limit(limit)
    .execute();
}
