import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import type { Database } from "./schema.js";
import { Turns } from "./turns.js";
import type { UploadPieceRow, UploadRow } from "./upload-schema.js";

export type { UploadRow };

const writers = new Turns();

export async function insertUpload(db: Database, row: UploadRow): Promise<void> {
  await db.insertInto("upload").values(row).execute();
}

/** However many files arrive at once, a student's save waits for one piece at most. */
export async function insertUploadPiece(db: Database, row: UploadPieceRow): Promise<void> {
  const endTurn = await writers.take();
  try {
    await setImmediate();
    await db.insertInto("uploadPiece").values(row).execute();
  } finally {
    endTurn();
  }
}

export async function completeUpload(db: Database, id: string, size: number): Promise<void> {
  await db.updateTable("upload").set({ size }).where("id", "=", id).execute();
}

export async function deleteUpload(db: Database, id: string): Promise<void> {
  await db.deleteFrom("upload").where("id", "=", id).execute();
}

/** Those that a server was still receiving when it stopped. */
export async function deleteUnfinishedUploads(db: Database, begunBefore: number): Promise<void> {
  await db
    .deleteFrom("upload")
    .where("size", "is", null)
    .where("begunAt", "<", begunBefore)
    .execute();
}

/** The bytes that a paper's files take up, counting each unfinished one as `unfinished`. */
export async function uploadedBytes(
  db: Database,
  paper: number,
  unfinished: number,
): Promise<number> {
  const { bytes } = await db
    .selectFrom("variant")
    .innerJoin("upload", "upload.variant", "variant.id")
    .select(sql<number | null>`sum(coalesce(size, ${sql.lit(unfinished)}))`.as("bytes"))
    .where("paper", "=", paper)
    .executeTakeFirstOrThrow();
  return bytes ?? 0;
}

/** A whole file of this course, and if `student` is given, only one of theirs. */
export function selectUpload(
  db: Database,
  { id, course, student }: { id: string; course: number; student?: number },
): Promise<UploadRow | undefined> {
  const inCourse = db
    .selectFrom("upload")
    .innerJoin("variant", "variant.id", "upload.variant")
    .innerJoin("paper", "paper.id", "variant.paper")
    .selectAll("upload")
    .where("upload.id", "=", id)
    .where("size", "is not", null)
    .where("course", "=", course);
  const wanted = student === undefined ? inCourse : inCourse.where("student", "=", student);
  return wanted.executeTakeFirst();
}

export async function selectUploadPiece(
  db: Database,
  upload: string,
  piece: number,
): Promise<Buffer | undefined> {
  const row = await db
    .selectFrom("uploadPiece")
    .select("bytes")
    .where("upload", "=", upload)
    .where("piece", "=", piece)
    .executeTakeFirst();
  return row?.bytes;
}
