import type { JobFileRow, JobRow } from "./job-schema.js";
import type { Database } from "./schema.js";

export async function insertJob(db: Database, row: JobRow): Promise<void> {
  await db.insertInto("job").values(row).execute();
}

/** Newest first. */
export function selectJobs(
  db: Database,
  { course, account, id }: { course: number; account: number; id?: string },
): Promise<JobRow[]> {
  const own = db
    .selectFrom("job")
    .selectAll()
    .where("course", "=", course)
    .where("account", "=", account);
  return (id === undefined ? own : own.where("id", "=", id)).orderBy("startedAt", "desc").execute();
}

export async function updateJob(db: Database, id: string, changes: Partial<JobRow>): Promise<void> {
  await db.updateTable("job").set(changes).where("id", "=", id).execute();
}

export async function deleteJobsBefore(db: Database, time: number): Promise<void> {
  await db.deleteFrom("job").where("aliveAt", "<", time).execute();
}

export async function insertPiece(db: Database, row: Omit<JobFileRow, "size">): Promise<void> {
  await db
    .insertInto("jobFile")
    .values({ ...row, size: row.bytes.length })
    .execute();
}

export async function selectPiece(
  db: Database,
  { job, name, piece }: Pick<JobFileRow, "job" | "name" | "piece">,
): Promise<Buffer | undefined> {
  const row = await db
    .selectFrom("jobFile")
    .select("bytes")
    .where("job", "=", job)
    .where("name", "=", name)
    .where("piece", "=", piece)
    .executeTakeFirst();
  return row?.bytes;
}

export function selectFiles(db: Database, job: string): Promise<{ name: string; size: number }[]> {
  return db
    .selectFrom("jobFile")
    .select(({ fn }) => ["name", fn.sum<number>("size").as("size")])
    .where("job", "=", job)
    .groupBy("name")
    .orderBy("name")
    .execute();
}
