import { Refusal } from "../../errors/refusals.js";
import {
  insertDelayedAnswers,
  selectDelayedAnswers,
  type DelayedRow,
} from "../../store/delayed-answers.js";
import { lateFactor } from "../assignments/deadlines.js";
import { isOnPaper, scheduleOf } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { answersTo, isOnline, type Answer } from "../grades/standing.js";
import type { QuestionWork } from "../papers/work.js";
import { MINUTE } from "../times.js";
import type { Answering } from "./sent-answers.js";
import { isReadable, type UploadedFile } from "./submission.js";
import { showsQuestions } from "./showing.js";
import { isSatAtOnce, type Sitting } from "./sitting.js";

// No answer is lost: one that was typed in time but cannot count as it arrives is kept for staff.

/** A page without its script cannot say when it was filled in, so it is believed for this long. */
const GRACE = 5 * MINUTE;
const MOST_FOR_A_PAPER = 500;

/** The answers do not count yet, and are safe in Review. */
export class KeptForReviewError extends Refusal {
  override name = "KeptForReviewError";
  readonly status = 403;
}

/** Whether answers that find the assignment closed may have been typed while it was open. */
export function wasTypedInTime(
  { assignment, work }: Sitting,
  { typedAt, seemedOpen }: Pick<Answering, "typedAt" | "seemedOpen">,
  now: number,
): boolean {
  const { ends } = scheduleOf(assignment, work);
  if (
    assignment.kind === "practice" ||
    isOnPaper(assignment) ||
    ends === undefined ||
    typedAt === undefined
  )
    return false;
  if (!showsQuestions(assignment, work, now)) return false;
  // A deadline can be moved into the past, perhaps by mistake. Closing and finishing cannot.
  if (seemedOpen && ends !== assignment.closedAt && ends !== work.paper.finishedAt) return true;
  return typedAt === null ? isSatAtOnce(assignment) && now <= ends + GRACE : typedAt <= ends;
}

/** Keeps the answers that are new. Says whether any of them now waits in Review. */
export async function keepDelayed(
  course: Course,
  sitting: Sitting,
  work: QuestionWork,
  sent: Answering,
  cause: DelayedRow["cause"],
  now: number,
): Promise<boolean> {
  const { variantId: variant } = work;
  const typedAt = typeof sent.typedAt === "number" ? Math.min(sent.typedAt, now) : null;
  const stored = await selectDelayedAnswers(
    course.db,
    sitting.assignment.id,
    sitting.work.paper.id,
  );
  if (stored.length >= MOST_FOR_A_PAPER) return false;
  const waiting = stored.filter(
    (row) => row.variant === variant && row.settledAt === null && row.file === null,
  );
  const unsaved = Object.entries(sent.answers).filter(
    ([part, typed]) => !isSaved(sitting, work, { part, typed, typedAt }, waiting),
  );
  const rows = unsaved
    .map(([part, typed]) => ({ variant, part, typed, cause, typedAt, arrivedAt: now }))
    .filter(
      (row) =>
        !stored.some(
          (old) =>
            old.variant === variant &&
            old.part === row.part &&
            old.typed === row.typed &&
            old.typedAt === typedAt,
        ),
    );
  await insertDelayedAnswers(course.db, rows);
  return unsaved.length > 0;
}

/** Whether accepting an answer could change nothing, given those that are saved or waiting. */
function isSaved(
  { assignment, work: { accommodation } }: Sitting,
  work: QuestionWork,
  { part, typed, typedAt }: Pick<DelayedRow, "part" | "typed" | "typedAt">,
  waiting: readonly DelayedRow[],
): boolean {
  const isAsEarly = ({ handedInAt }: Answer): boolean =>
    typedAt === null ||
    lateFactor(assignment, accommodation, handedInAt) >=
      lateFactor(assignment, accommodation, typedAt);
  const online = answersTo(work, part).filter(isOnline);
  const latest = online.at(-1);
  const isRepeat = latest?.typed === typed && isAsEarly(latest);
  if (assignment.kind !== "exam") return isRepeat;

  const final = online.findLast(({ mark }) => isReadable(mark));
  if (final && typedAt !== null && final.at > typedAt && isAsEarly(final)) return true;
  // Going back to the saved answer is news where another one waits to replace it.
  return isRepeat && !waiting.some((row) => row.part === part && row.typed !== typed);
}

/** Of those that still wait, the one that was typed last for each part, and every file. */
export function newestDelayed<Row extends DelayedRow>(rows: readonly Row[]): Row[] {
  const waiting = rows
    .filter(({ settledAt }) => settledAt === null)
    .sort((one, other) => (one.typedAt ?? one.arrivedAt) - (other.typedAt ?? other.arrivedAt));
  return [
    ...new Map(waiting.map((row) => [`${row.variant} ${row.part} ${row.file}`, row])).values(),
  ];
}

export function delayedFile({ file }: DelayedRow): UploadedFile | undefined {
  return file === null ? undefined : (JSON.parse(file) as UploadedFile);
}
