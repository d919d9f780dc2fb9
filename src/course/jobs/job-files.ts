import { insertPiece, selectFiles, selectPiece } from "../../store/jobs.js";
import type { Database } from "../course.js";
import { piecesOf, type FileContent } from "../file-pieces.js";

export async function saveJobFile(
  db: Database,
  job: string,
  name: string,
  content: FileContent,
): Promise<void> {
  let piece = 0;
  for await (const bytes of piecesOf(content))
    await insertPiece(db, { job, name, piece: piece++, bytes });
}

export function listJobFiles(db: Database, job: string): Promise<{ name: string; size: number }[]> {
  return selectFiles(db, job);
}

export async function* readJobFile(
  db: Database,
  job: string,
  name: string,
): AsyncGenerator<Buffer> {
  for (let piece = 0; ; piece += 1) {
    const bytes = await selectPiece(db, { job, name, piece });
    if (!bytes) return;
    yield bytes;
  }
}
