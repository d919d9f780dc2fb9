/** PostgreSQL's classes for a lost connection, a deadlock, a lack of room, shutdown and I/O. */
const POSTGRES_TROUBLE = /^(08|25006|40|53|57|58)/;
const SQLITE_TROUBLE = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|CORRUPT|NOMEM)/;
const NETWORK_TROUBLE = /^E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)/;
/** The pg client gives these no code. */
const CONNECTION_LOST = /^Connection terminated|timeout exceeded when trying|not queryable/;
export const NO_ANSWER = "Query read timeout";

/** Whether the database was full, busy or away, so that the same request may work later. */
export function isDatabaseFailure(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error.message === NO_ANSWER) return true;
  const code = sqliteCode(error) ?? ("code" in error ? String(error.code) : "");
  const kinds = [POSTGRES_TROUBLE, SQLITE_TROUBLE, NETWORK_TROUBLE];
  return kinds.some((kind) => kind.test(code)) || CONNECTION_LOST.test(error.message);
}

/** https://www.sqlite.org/rescode.html */
const SQLITE_CODES: Readonly<Record<number, string>> = {
  1: "SQLITE_ERROR",
  5: "SQLITE_BUSY",
  6: "SQLITE_LOCKED",
  7: "SQLITE_NOMEM",
  8: "SQLITE_READONLY",
  10: "SQLITE_IOERR",
  11: "SQLITE_CORRUPT",
  13: "SQLITE_FULL",
  14: "SQLITE_CANTOPEN",
  26: "SQLITE_NOTADB",
};

/** The name of SQLite's primary result code, for those that are handled. */
export function sqliteCode(error: unknown): string | undefined {
  if (!(error instanceof Error && "errcode" in error)) return undefined;
  return SQLITE_CODES[Number(error.errcode) & 0xff];
}
