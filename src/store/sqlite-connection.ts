import type { DatabaseSyncInstance, StatementSyncInstance } from "@photostructure/sqlite";
import { loadVendored } from "../package-path.js";
import { StoreError } from "./store-error.js";

export type Connection = DatabaseSyncInstance;
export type Statement = StatementSyncInstance;

interface Options {
  readonly readOnly?: boolean;
  readonly timeout?: number;
}

interface Binding {
  readonly DatabaseSync: new (file: string, options: Options) => Connection;
}

export function openConnection(file: string, options: Options = {}): Connection {
  return new (sqliteBinding().DatabaseSync)(file, options);
}

/** Node's own SQLite, or for earlier Nodes a ready-built copy of it with the same interface. */
export function sqliteBinding(): Binding {
  // Before 24.15 it is experimental. Before SQLite 3.51.3, two writers can damage a WAL file.
  if (isAtLeast("node", "24.15") && isAtLeast("sqlite", "3.51.3")) {
    return process.getBuiltinModule("node:sqlite") as Binding;
  }
  try {
    return loadVendored("sqlite/dist/index.js") as Binding;
  } catch (error) {
    throw new StoreError(
      `the SQLite that comes with Gradeflux does not run on this system (${process.platform}, ${process.arch})`,
      "Use Node.js 24.15 or later, which has its own.",
      error,
    );
  }
}

function isAtLeast(part: string, version: string): boolean {
  return (process.versions[part] ?? "0").localeCompare(version, "en", { numeric: true }) >= 0;
}
