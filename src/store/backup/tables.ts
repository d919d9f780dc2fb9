import { sql } from "kysely";
import { insertAll } from "../compiled.js";
import { isPostgres } from "../migrations/migration.js";
import type { Database, Tables } from "../schema.js";

export type TableName = keyof Tables;

/** What is soon outdated: jobs, their downloads (which may show codes), and counts for staff. */
export const NOT_KEPT: readonly TableName[] = ["job", "jobFile", "presence", "reviewTally"];

const ROWS_AT_ONCE = 500;
/** Each is up to half a megabyte. */
const PIECES_AT_ONCE = 8;

/** Read from an SQLite database's own schema. Each comes after those that it refers to. */
export async function tablesOf(sqlite: Database): Promise<TableName[]> {
  const { rows } = await sql<{ name: TableName; parent: TableName | null }>`
    select tables.name, keys."table" as parent
    from sqlite_master tables left join pragma_foreign_key_list(tables.name) keys
    where tables.type = 'table' and tables.name <> 'migration' and tables.name not glob 'sqlite_*'
  `.execute(sqlite);

  const seen = new Set<TableName>();
  function withParents(table: TableName | null): TableName[] {
    if (table === null || seen.has(table)) return [];
    seen.add(table);
    const parents = rows.filter(({ name }) => name === table).map(({ parent }) => parent);
    return [...parents.flatMap(withParents), table];
  }
  return rows.flatMap(({ name }) => withParents(name));
}

/** Makes the tables of `to` equal to those of `from`. On PostgreSQL, each is a transaction. */
export async function copyTables(from: Database, to: Database, tables: TableName[]): Promise<void> {
  if (isPostgres(to)) await sql`truncate ${tableList(tables)}`.execute(to);
  else for (const table of tables.toReversed()) await to.deleteFrom(table).execute();

  for (const table of tables.filter((table) => !NOT_KEPT.includes(table))) {
    for await (const rows of rowsOf(from, table)) await insertAll(to, table, rows);
  }
  if (isPostgres(to)) await resumeCounting(to, tables);
}

/** Keeps everyone else out until the transaction ends, as any transaction on SQLite does. */
export async function lockTables(transaction: Database, tables: TableName[]): Promise<void> {
  if (isPostgres(transaction)) await sql`lock table ${tableList(tables)}`.execute(transaction);
}

function tableList(tables: TableName[]): unknown {
  return sql.join(tables.map((table) => sql.table(table)));
}

async function* rowsOf(db: Database, table: TableName): AsyncGenerator<never[]> {
  const atOnce = table === "uploadPiece" ? PIECES_AT_ONCE : ROWS_AT_ONCE;
  if (isPostgres(db)) {
    await sql`declare copying cursor for select * from ${sql.table(table)}`.execute(db);
    const next = sql<never>`fetch ${sql.lit(atOnce)} from copying`;
    for (let rows; (rows = (await next.execute(db)).rows).length > 0;) yield rows;
    await sql`close copying`.execute(db);
    return;
  }
  const rows: never[] = [];
  for await (const row of db.selectFrom(table).selectAll().stream()) {
    if (rows.push(row as never) === atOnce) yield rows.splice(0);
  }
  yield rows;
}

/** PostgreSQL does not notice ids that were given to it, and would hand them out again. */
async function resumeCounting(db: Database, tables: TableName[]): Promise<void> {
  const { rows: counters } = await sql<{ table: TableName; column: string }>`
    select table_name as table, column_name as column from information_schema.columns
    where table_schema = current_schema() and is_identity = 'YES' and table_name = any(${tables})
  `.execute(db);
  for (const counter of counters) {
    const [table, column] = [sql.table(counter.table), sql.ref(counter.column)];
    const highest = sql<{ id: number | null }>`select max(${column}) as id from ${table}`;
    const next = ((await highest.execute(db)).rows[0]?.id ?? 0) + 1;
    // Unlike setval, this is undone with the transaction.
    await sql`alter table ${table} alter ${column} restart with ${sql.lit(next)}`.execute(db);
  }
}
