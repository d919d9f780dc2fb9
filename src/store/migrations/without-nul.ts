import { sql } from "kysely";
import { isPostgres, type Migration } from "./migration.js";

/**
 * Version 0.1 let a NUL from a form into SQLite's text. Today's binding would stop reading at it, so
 * it becomes the replacement character, as it always has on PostgreSQL.
 */
export const withoutNul: Migration = {
  name: "without-nul",
  async up(db) {
    if (isPostgres(db)) return;
    const { rows: columns } = await sql<{ owner: string; name: string }>`
      select tables.name as owner, columns.name
      from sqlite_master tables, pragma_table_info(tables.name) columns
      where tables.type = 'table' and columns.type like 'text'
    `.execute(db);
    for (const { owner, name } of columns) {
      const [table, column] = [sql.table(owner), sql.ref(name)];
      const { rows } = await sql<{ place: number; bytes: Buffer }>`
        select rowid as place, cast(${column} as blob) as bytes from ${table}
        where typeof(${column}) = 'text' and instr(cast(${column} as blob), x'00')
      `.execute(db);
      for (const { place, bytes } of rows) {
        const text = bytes.toString().replaceAll("\0", "\uFFFD");
        await sql`update ${table} set ${column} = ${text} where rowid = ${place}`.execute(db);
      }
    }
  },
};
