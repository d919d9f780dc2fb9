import Sqlite from "better-sqlite3";
import {
  SqliteDialect,
  SqliteQueryCompiler,
  type Dialect,
  type Driver,
  type QueryCompiler,
  type SelectModifierNode,
  type SqliteStatement,
} from "kysely";
import { BUSY_TIMEOUT_MS, SharedFileDriver, type SharedFile } from "./shared-file-driver.js";

const STATEMENTS_KEPT = 500;

export function sqliteDialect(file: string): Dialect {
  return new SharedFileDialect(connect(file));
}

function connect(file: string): SharedFile {
  const connection = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    connection.pragma("journal_mode = WAL");
    // A WAL file reopens at NORMAL, which can lose the last commits in a power cut.
    connection.pragma("synchronous = FULL");
    connection.pragma("foreign_keys = ON");
    // From here on the driver does the waiting.
    connection.pragma("busy_timeout = 0");
  } catch (error) {
    connection.close();
    throw error;
  }

  const statements = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return connection.inTransaction;
    },
    close: () => connection.close(),
    prepare(text) {
      // After a full disk SQLite has rolled back by itself, and that error is the one to report.
      const source = text === "rollback" && !connection.inTransaction ? "select 1" : text;
      if (statements.size >= STATEMENTS_KEPT) statements.clear();
      const statement = statements.get(source) ?? withQuickRows(connection.prepare(source));
      statements.set(source, statement);
      return statement;
    },
  };
}

/** The binding makes a row's object more slowly than JavaScript does from a plain list. */
function withQuickRows(statement: Sqlite.Statement): SqliteStatement {
  if (!statement.reader) return statement;
  let names: string[] = [];
  let blank: Record<string, unknown> = {};
  return {
    reader: true,
    run: (parameters) => statement.run(parameters),
    iterate: (parameters) => statement.raw(false).iterate(parameters),
    all(parameters) {
      const rows = statement.raw(true).all(parameters) as unknown[][];
      if (rows.length === 0) return rows;
      // Asking for the names costs more than a small query. They change when a migration adds one.
      if (rows[0]?.length !== names.length) {
        names = statement.columns().map(({ name }) => name);
        blank = Object.fromEntries(names.map((name) => [name, null]));
      }
      return rows.map((values) => {
        const row = { ...blank };
        names.forEach((name, index) => {
          if (values[index] !== null) row[name] = values[index];
        });
        return row;
      });
    },
  };
}

class SharedFileDialect extends SqliteDialect {
  constructor(private readonly database: SharedFile) {
    super({ database });
  }

  override createDriver(): Driver {
    return new SharedFileDriver(this.database);
  }

  override createQueryCompiler(): QueryCompiler {
    return new LocklessCompiler();
  }
}

/** A transaction here holds the whole file, so the row locks that PostgreSQL needs are left out. */
class LocklessCompiler extends SqliteQueryCompiler {
  protected override visitSelectModifier(node: SelectModifierNode): void {
    if (!node.modifier?.startsWith("For")) super.visitSelectModifier(node);
  }
}
