import { sql } from "kysely";
import type { Database } from "../schema.js";
import { belongsTo, required, tableWithId, type Migration } from "./migration.js";

/** Records what was issued and shown, and separates closing from releasing. */
export const issuedWork: Migration = {
  name: "issued-work",
  async up(db) {
    await addColumns(db);
    await createWordings(db);
    await createDelayedAnswers(db);
    await db.updateTable("assignment").set({ earlierRules: 1 }).execute();
    await db.updateTable("override").set({ isFinal: 1 }).execute();
    await closeReleased(db);
    await tieOverridesToVariants(db);
  },
};

const COLUMNS = {
  assignment: {
    closedAt: "bigint",
    revision: "count",
    earlierRules: "count",
    checkedWith: "text",
    differences: "text",
    fromFile: "text",
  },
  student: { formerly: "text" },
  paper: {
    finishedAt: "bigint",
    addedPoints: "double precision",
    mergedId: "text",
    emptiedAt: "bigint",
  },
  questionVersion: { outline: "text", storedAt: "bigint" },
  variant: {
    steps: "text",
    letters: "text",
    shownAt: "bigint",
    keeps: "text",
    mergedAt: "bigint",
  },
  submission: { typedAt: "bigint", draft: "count", jointMarks: "text" },
  override: { isFinal: "count" },
} as const;

async function addColumns(db: Database): Promise<void> {
  for (const [table, columns] of Object.entries(COLUMNS)) {
    for (const [name, type] of Object.entries(columns)) {
      const altered = db.schema.alterTable(table);
      if (type !== "count") await altered.addColumn(name, type).execute();
      else
        await altered.addColumn(name, "integer", (count) => count.notNull().defaultTo(0)).execute();
    }
  }
  await db.schema
    .alterTable("override")
    .addColumn("variant", "integer", (variant) => variant.references("variant.id"))
    .execute();
}

async function createWordings(db: Database): Promise<void> {
  await db.schema
    .createTable("wording")
    .addColumn("hash", "text", (hash) => hash.primaryKey())
    .addColumn("packed", "text", required)
    .execute();
  await db.schema
    .alterTable("variant")
    .addColumn("wordingHash", "text", (hash) => hash.references("wording.hash"))
    .execute();
}

async function createDelayedAnswers(db: Database): Promise<void> {
  await tableWithId(db, "delayedAnswer")
    .addColumn("variant", "integer", belongsTo("variant"))
    .addColumn("part", "text", required)
    .addColumn("typed", "text", required)
    .addColumn("cause", "text", required)
    .addColumn("typedAt", "bigint")
    .addColumn("arrivedAt", "bigint", required)
    .addColumn("settledAt", "bigint")
    .execute();
  await db.schema
    .createIndex("delayedAnswer_lookup")
    .on("delayedAnswer")
    .column("variant")
    .execute();
}

interface StoredRules {
  readonly due?: number;
  readonly closes?: number;
  readonly late?: { readonly penalty: number; readonly per?: string };
}

/** In version 0.1, an assignment without a closing time was closed while it was released. */
async function closeReleased(db: Database): Promise<void> {
  const rows = await db.selectFrom("assignment").select(["id", "rules", "releasedAt"]).execute();
  for (const { id, rules, releasedAt } of rows) {
    const { due, closes, late } = JSON.parse(rules) as StoredRules;
    const runsOut = due !== undefined && (!late || (late.per !== undefined && late.penalty > 0));
    if (releasedAt === null || closes !== undefined || runsOut) continue;
    const closedAt = Math.max(releasedAt - 1, due ?? 0);
    await db.updateTable("assignment").set({ closedAt }).where("id", "=", id).execute();
  }
}

/** Points belong to the numbers that the student had when they were set, or later taken back. */
async function tieOverridesToVariants(db: Database): Promise<void> {
  await sql`
    update override set variant = (
      select coalesce(min(case when "retiredAt" is null or "retiredAt" > override.at then id end), max(id))
      from variant where paper = override.paper and "questionId" = override."questionId"
    )`.execute(db);
  await sql`
    update override set variant = coalesce((
      select max(lift.variant) from override lift
      where lift.paper = override.paper and lift."questionId" = override."questionId"
        and lift.part = override.part and lift.id > override.id and lift.points is null
    ), variant)`.execute(db);
  await sql`
    update variant set keeps = 'overrides'
    where "retiredAt" is not null and id in (select variant from override)`.execute(db);
}
