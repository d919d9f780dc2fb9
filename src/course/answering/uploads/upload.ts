import { InputError } from "../../../errors/input-error.js";
import { ClosedError, ConflictError } from "../../../errors/refusals.js";
import {
  insertDelayedAnswers,
  selectDelayedAnswers,
  settleDelayedAnswers,
  type DelayedRow,
} from "../../../store/delayed-answers.js";
import { inSharedTransaction } from "../../../store/shared-transaction.js";
import { completeUpload, deleteUpload } from "../../../store/uploads.js";
import { lateFactor } from "../../assignments/deadlines.js";
import type { Course } from "../../course.js";
import { markSubmission } from "../../grades/mark-submission.js";
import type { QuestionWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { delayedFile, wasTypedInTime } from "../delayed.js";
import { checkPart, sitAt, type Answering } from "../sent-answers.js";
import { isBarred } from "../showing.js";
import { requireOpen, type Sitting } from "../sitting.js";
import { fileSubmission, filesFor, saveSubmissions } from "../submission.js";
import type { FileChange, UploadedFile } from "../submission.js";
import { receiveFile, UPLOAD_LIMITS, type SentFile } from "./stored-files.js";

// A file is an answer to a written part. Adding or removing one is a submission without text, so
// it has its time, stays with its numbers, and goes wherever they go.

/** A written part on a student's paper. */
export interface FilePlace extends Pick<Answering, "question" | "variant"> {
  readonly slug: string;
  readonly part: string;
}

export interface UploadTimes {
  /** When the request began to arrive. */
  readonly began: number;
  /** When the student's page says that it was sent. Null from a page that cannot tell. */
  readonly sentAt?: number | null;
  /** A file is handed in when the last of it has arrived. */
  readonly clock: () => number;
}

/** "kept" is for one that was sent in time but cannot count as it arrives, and waits in Review. */
export type UploadOutcome = "counts" | "kept";

export async function uploadFile(
  outer: Course,
  student: Student,
  place: FilePlace,
  sent: SentFile,
  { began, sentAt, clock }: UploadTimes,
): Promise<UploadOutcome> {
  const { sitting, work } = await sitAt(outer, student, place.slug, place, began);
  const isInTime =
    sitting.state === "closed" && wasTypedInTime(sitting, { typedAt: sentAt }, began);
  if (!isInTime) requireChangeable(sitting, work);
  await requireRoom(outer, sitting, work, place.part);

  const typedAt = sentAt === null && isInTime ? null : Math.min(sentAt ?? began, began);
  const where = { paper: sitting.work.paper.id, variant: work.variantId, now: began };
  return receiveFile(outer, sent, where, (file) =>
    inSharedTransaction(outer.db, async (db) => {
      const course = { ...outer, db };
      const seen = { ...place, variant: work.variantId };
      const then = await sitAt(course, student, place.slug, seen, clock(), true);
      return handIn(course, then.sitting, then.work, place.part, file, { typedAt, now: clock() });
    }),
  );
}

async function handIn(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  part: string,
  file: UploadedFile,
  { typedAt, now }: { typedAt: number | null; now: number },
): Promise<UploadOutcome> {
  await requireRoom(course, sitting, work, part);
  await completeUpload(course.db, file.id, file.size);
  const cause = delayOf(sitting, work, typedAt ?? now, now);
  if (cause) {
    const answer = { variant: work.variantId, part, typed: file.name, file: JSON.stringify(file) };
    await insertDelayedAnswers(course.db, [{ ...answer, cause, typedAt, arrivedAt: now }]);
  }
  if (cause && cause !== "due") return "kept";
  await record(course, sitting, work, { part, added: file }, now);
  return "counts";
}

/** What has happened between the sending of a file and its arrival, if anything. */
function delayOf(
  { assignment, work: { accommodation }, state }: Sitting,
  work: QuestionWork,
  sentAt: number,
  now: number,
): DelayedRow["cause"] | undefined {
  if (work.retiredAt !== null) return "new numbers";
  if (isBarred(assignment, work)) return "solution shown";
  if (state === "closed") return "ended";
  const kept = (at: number): number => lateFactor(assignment, accommodation, at);
  return kept(sentAt) > kept(now) ? "due" : undefined;
}

/** The file is deleted, unless a person has marked the part and may have given points for it. */
export function removeFile(
  outer: Course,
  student: Student,
  place: FilePlace,
  id: string,
  now: number,
): Promise<void> {
  return inSharedTransaction(outer.db, async (db) => {
    const course = { ...outer, db };
    const { sitting, work } = await sitAt(course, student, place.slug, place, now, true);
    requireChangeable(sitting, work);
    if (!filesFor(work, place.part).some((file) => file.id === id))
      throw new ConflictError("That file is no longer part of this answer. Reload the page.");
    await record(course, sitting, work, { part: place.part, removed: id }, now);
    const waiting = await waitingFiles(course, sitting, work, place.part);
    const own = waiting.filter((row) => delayedFile(row)?.id === id);
    await settleDelayedAnswers(db, own, now);
    if (!work.overrides.has(place.part)) await deleteUpload(db, id);
  });
}

function record(
  course: Course,
  { assignment }: Sitting,
  work: QuestionWork,
  change: FileChange,
  now: number,
): Promise<void> {
  return saveSubmissions(course, [markSubmission(assignment, work, fileSubmission(change, now))]);
}

function requireChangeable(sitting: Sitting, work: QuestionWork): void {
  requireOpen(sitting);
  if (isBarred(sitting.assignment, work))
    throw new ClosedError("You have been shown this question's solution, so its files are final.");
}

async function requireRoom(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  part: string,
): Promise<void> {
  checkPart(work, part, "");
  if (!work.parts.some(({ id, type }) => id === part && type === "written"))
    throw new InputError(`part ${part} takes no files`, "Type its answer in the box.");
  const waiting = await waitingFiles(course, sitting, work, part);
  const files = [...filesFor(work, part), ...waiting.map(delayedFile)];
  const most = UPLOAD_LIMITS.filesForAPart;
  if (new Set(files.map((file) => file?.id)).size >= most)
    throw new InputError(`a part takes up to ${most} files`, "Remove one, or join them in a PDF.");
}

async function waitingFiles(
  { db }: Course,
  { assignment, work: { paper } }: Sitting,
  { variantId }: QuestionWork,
  part: string,
): Promise<DelayedRow[]> {
  const rows = await selectDelayedAnswers(db, assignment.id, paper.id);
  return rows.filter(
    (row) => row.variant === variantId && row.part === part && row.file && row.settledAt === null,
  );
}
