import {
  SqliteDialect,
  SqliteQueryCompiler,
  type Dialect,
  type Driver,
  type QueryCompiler,
  type SelectModifierNode,
  type SqliteStatement,
} from "kysely";
import { withoutNul } from "./compiled.js";
import { BUSY_TIMEOUT_MS, SharedFileDriver, type SharedFile } from "./shared-file-driver.js";
import { openConnection, type Statement } from "./sqlite-connection.js";

const STATEMENTS_KEPT = 500;

export function sqliteDialect(file: string): Dialect {
  return new SharedFileDialect(connect(file));
}

function connect(file: string): SharedFile {
  const connection = openConnection(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    connection.exec("pragma journal_mode = WAL");
    // A WAL file reopens at NORMAL, which can lose the last commits in a power cut.
    connection.exec("pragma synchronous = FULL");
    // On macOS, an ordinary sync leaves the data in the drive's cache.
    connection.exec("pragma fullfsync = ON");
    connection.exec("pragma foreign_keys = ON");
    // From here on the driver does the waiting.
    connection.exec("pragma busy_timeout = 0");
  } catch (error) {
    connection.close();
    throw error;
  }

  const statements = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return connection.isTransaction;
    },
    close: () => connection.close(),
    prepare(text) {
      // After a full disk SQLite has rolled back by itself, and that error is the one to report.
      const source = text === "rollback" && !connection.isTransaction ? "select 1" : text;
      if (statements.size >= STATEMENTS_KEPT) statements.clear();
      const statement = statements.get(source) ?? forKysely(connection.prepare(source));
      statements.set(source, statement);
      return statement;
    },
  };
}

function forKysely(statement: Statement): SqliteStatement {
  // The binding makes a row's object more slowly than JavaScript does from a plain list.
  statement.setReturnArrays(true);
  let names: string[] = [];
  let blank: Record<string, unknown> = {};
  function rowOf(values: unknown[]): unknown {
    // Asking for the names costs more than a small query. They change when a migration adds one.
    if (values.length !== names.length) {
      names = statement.columns().map(({ name }) => name);
      blank = Object.fromEntries(names.map((name) => [name, null]));
    }
    const row = { ...blank };
    names.forEach((name, index) => {
      const value = values[index];
      if (value !== null) row[name] = typeof value === "object" ? asBuffer(value) : value;
    });
    return row;
  }
  return {
    reader: statement.columns().length > 0,
    run: (parameters) => statement.run(...parameters.map(withoutNul)),
    all: (parameters) => (statement.all(...parameters.map(withoutNul)) as unknown[][]).map(rowOf),
    *iterate(parameters) {
      for (const values of statement.iterate(...parameters.map(withoutNul))) {
        yield rowOf(values as unknown[]);
      }
    },
  };
}

function asBuffer(blob: object): Buffer {
  const { buffer, byteOffset, byteLength } = blob as Uint8Array;
  return Buffer.from(buffer, byteOffset, byteLength);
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
