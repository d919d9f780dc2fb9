import { isDeepStrictEqual } from "node:util";
import { CompiledQuery, type Compilable, type Insertable } from "kysely";
import { chunks } from "./chunks.js";
import { isPostgres } from "./migrations/migration.js";
import type { Database, Tables } from "./schema.js";

const statements = new Map<string, string>();

/**
 * Runs a query that is built only the first time, as building costs more than SQLite takes to run
 * it. `shape` names its SQL, and `values` are its parameters in order.
 */
export async function runCompiled<Row>(
  db: Database,
  shape: string,
  values: readonly unknown[],
  build: () => Compilable<Row>,
): Promise<Row[]> {
  const postgres = isPostgres(db);
  const parameters = postgres ? values.map(withoutNul) : [...values];
  const key = `${postgres} ${values.length} ${shape}`;
  let text = statements.get(key);
  if (text === undefined) {
    const query = build().compile();
    if (!isDeepStrictEqual([...query.parameters], parameters)) {
      throw new Error(`The values given for "${shape}" are not its parameters.`);
    }
    statements.set(key, (text = query.sql));
  }
  return (await db.executeQuery<Row>(CompiledQuery.raw(text, parameters))).rows;
}

/** Inserts any number of rows, which all have the same columns. */
export async function insertAll<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: readonly Insertable<Tables[Table]>[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}) as (keyof Insertable<Tables[Table]>)[];
  for (const chunk of chunks(rows)) {
    const values: unknown[] = [];
    for (const row of chunk) for (const column of columns) values.push(row[column]);
    await runCompiled(db, `${table} ${columns.join()}`, values, () =>
      db.insertInto(table).values(chunk),
    );
  }
}

/** Anyone can put a NUL in a form. PostgreSQL refuses such text, and SQLite's binding cuts it short. */
export function withoutNul(value: unknown): unknown {
  return typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value;
}
