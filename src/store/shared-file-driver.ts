import { setTimeout as sleep } from "node:timers/promises";
import {
  CompiledQuery,
  SqliteDriver,
  type DatabaseConnection,
  type QueryResult,
  type SqliteDatabase,
} from "kysely";
import { sqliteCode } from "./failure.js";
import { Turns } from "./turns.js";

export const BUSY_TIMEOUT_MS = 30_000;
const RETRY_MS = 5;

/** A plain BEGIN fails at its first write, without waiting, if another process wrote meanwhile. */
const BEGIN = CompiledQuery.raw("begin immediate");

export interface SharedFile extends SqliteDatabase {
  readonly inTransaction: boolean;
}

/**
 * SQLite's own wait for another process would stop this whole thread: during an import no page
 * would be served, and an answer sent in time would be dated late. Here only the writers wait.
 */
export class SharedFileDriver extends SqliteDriver {
  readonly #users = new Turns();
  readonly #writers = new Turns();
  #connection?: Promise<DatabaseConnection>;

  constructor(private readonly file: SharedFile) {
    super({ database: file });
  }

  override async acquireConnection(): Promise<Loan> {
    this.#connection ??= super.acquireConnection();
    return new Loan(this.file, await this.#connection, this.#users);
  }

  /** In the order of asking, so that a student's later answer stays the later one. */
  override async beginTransaction(loan: Loan): Promise<void> {
    const deadline = performance.now() + BUSY_TIMEOUT_MS;
    const endTurn = await this.#writers.take();
    await loan.executeBy(deadline, BEGIN).finally(endTurn);
  }

  override releaseConnection(loan?: DatabaseConnection): Promise<void> {
    if (loan instanceof Loan) loan.giveBack();
    return Promise.resolve();
  }
}

/** Has the one connection to itself for a statement, or from the start of a transaction on. */
class Loan implements DatabaseConnection {
  #endTurn?: () => void;

  constructor(
    private readonly file: SharedFile,
    private readonly connection: DatabaseConnection,
    private readonly users: Turns,
  ) {}

  executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.#endTurn) return this.connection.executeQuery(query);
    return this.executeBy(performance.now() + BUSY_TIMEOUT_MS, query);
  }

  async executeBy<Row>(deadline: number, query: CompiledQuery): Promise<QueryResult<Row>> {
    for (;;) {
      this.#endTurn = await this.users.take();
      try {
        return await this.connection.executeQuery(query);
      } catch (error) {
        if (sqliteCode(error) !== "SQLITE_BUSY" || performance.now() > deadline) throw error;
      } finally {
        if (!this.file.inTransaction) this.giveBack();
      }
      await sleep(RETRY_MS);
    }
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    this.#endTurn ??= await this.users.take();
    yield* this.connection.streamQuery<Row>(query);
  }

  giveBack(): void {
    this.#endTurn?.();
    this.#endTurn = undefined;
  }
}
