import { randomUUID } from "node:crypto";
import { InputError } from "../../../errors/input-error.js";
import { NotFoundError } from "../../../errors/refusals.js";
import {
  deleteUnfinishedUploads,
  deleteUpload,
  insertUpload,
  insertUploadPiece,
  selectUpload,
  selectUploadPiece,
  uploadedBytes,
} from "../../../store/uploads.js";
import type { Course } from "../../course.js";
import { piecesOf, type FileContent } from "../../file-pieces.js";
import type { Student } from "../../people/roster.js";
import { HOUR } from "../../times.js";
import type { UploadedFile } from "../submission.js";
import { identifyFile } from "./file-type.js";

export const MEGABYTE = 2 ** 20;

/** docs/limits.md states these. */
export const UPLOAD_LIMITS = { fileMB: 20, paperMB: 200, filesForAPart: 10 };

export interface SentFile {
  /** As the browser gave it: text to show, never a path to open. */
  readonly name: string;
  readonly content: FileContent;
}

export interface StoredFile extends UploadedFile {
  readonly content: AsyncIterable<Buffer>;
}

/**
 * Stores a file as it arrives, outside any transaction, and gives it to `handIn`, which must
 * complete it. Nothing of it stays if either fails.
 */
export async function receiveFile<T>(
  { db }: Course,
  { name, content }: SentFile,
  { paper, variant, now }: { paper: number; variant: number; now: number },
  handIn: (file: UploadedFile) => Promise<T>,
): Promise<T> {
  const { fileMB, paperMB } = UPLOAD_LIMITS;
  const file = { id: randomUUID(), name, type: "", size: 0 };
  let piece = 0;
  await deleteUnfinishedUploads(db, now - HOUR);
  try {
    for await (const bytes of piecesOf(content)) {
      if (piece === 0) {
        Object.assign(file, identifyFile(name, bytes));
        await insertUpload(db, { ...file, variant, size: null, begunAt: now });
        if ((await uploadedBytes(db, paper, fileMB * MEGABYTE)) > paperMB * MEGABYTE) {
          const problem = `your files for this assignment are near their limit of ${paperMB} MB`;
          throw new InputError(problem, "Remove some, or send smaller ones.");
        }
      }
      if ((file.size += bytes.length) > fileMB * MEGABYTE) {
        const remedy = "Send a smaller photo, or split the PDF.";
        throw new InputError(`this file is larger than ${fileMB} MB`, remedy);
      }
      await insertUploadPiece(db, { upload: file.id, piece: piece++, bytes });
    }
    return await handIn(file);
  } catch (error) {
    await deleteUpload(db, file.id);
    throw error;
  }
}

/** For staff, any file of the course. For a student, only their own. */
export async function openFile(course: Course, id: string, owner?: Student): Promise<StoredFile> {
  const row = await selectUpload(course.db, { id, course: course.id, student: owner?.id });
  if (!row) throw new NotFoundError("There is no such file. It may have been removed.");
  async function* content(): AsyncGenerator<Buffer> {
    for (let piece = 0, bytes; (bytes = await selectUploadPiece(course.db, id, piece)); piece += 1)
      yield bytes;
  }
  return { id, name: row.name, type: row.type, size: row.size ?? 0, content: content() };
}
