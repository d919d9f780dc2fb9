import { ConflictError } from "../../../errors/refusals.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import {
  selectDelayedAnswers,
  settleDelayedAnswers,
  type DelayedRow,
} from "../../../store/delayed-answers.js";
import { attemptsLeft } from "../../answering/attempts.js";
import { delayedFile, newestDelayed } from "../../answering/delayed.js";
import {
  fileSubmission,
  onlineReading,
  PLAIN_SUBMISSION,
  saveSubmissions,
  type Submission,
  type UploadedFile,
} from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { scheduleOf } from "../../assignments/schedule.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { markSubmission } from "../../grades/mark-submission.js";
import { listPapers, workOn } from "../../papers/load-work.js";
import { allDraws, type HeldPaper, type PaperWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { secondText } from "../../times.js";

/** An answer that reached the server too late to count in full, and waits for a decision. */
export interface DelayedAnswer extends Pick<
  DelayedRow,
  "id" | "part" | "typed" | "typedAt" | "arrivedAt"
> {
  readonly student: Student;
  readonly question: number;
  readonly label: string;
  readonly cause: string;
  readonly canAccept: boolean;
  /** Where the answer is an upload. */
  readonly file?: UploadedFile;
}

const CAUSES: Record<DelayedRow["cause"], string> = {
  due: "It arrived after the deadline, and counts as late for now.",
  ended: "It arrived after the student's time had ended, and does not count for now.",
  "solution shown":
    "It arrived after the student had been shown the solution, so it cannot count. You can still set points by hand.",
  "new numbers":
    "It answers numbers that had been replaced, so it cannot count. You can still set points by hand.",
};

export async function delayedAnswers(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
): Promise<DelayedAnswer[]> {
  const students = new Map(papers.map(({ paper, student }) => [paper.id, student]));
  return newestDelayed(await selectDelayedAnswers(course.db, assignment.id)).flatMap((row) => {
    const { id, part, typed, typedAt, arrivedAt, number: question } = row;
    const student = students.get(row.paper);
    if (student?.droppedAt !== null) return [];
    const facts = {
      label: partLabel(question, part),
      cause: CAUSES[row.cause],
      canAccept: canCount(row),
      file: delayedFile(row),
    };
    return { id, student, question, part, typed, typedAt, arrivedAt, ...facts };
  });
}

export function delayedText(
  { typedAt, arrivedAt, cause, file }: DelayedAnswer,
  zone: string,
): string {
  const typed = typedAt === null ? "at an unknown time" : `on ${secondText(typedAt, zone)}`;
  return `${file ? "Upload begun" : "Typed"} ${typed}, received on ${secondText(arrivedAt, zone)}. ${cause}`;
}

/** An accepted answer counts as of when it was typed. All are decided, or none. */
export function settleDelayed(
  outer: Course,
  assignment: Assignment,
  ids: readonly number[],
  accept: boolean,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const papers = await listPapers(course, assignment, { dropped: true, lock: true });
    const all = await selectDelayedAnswers(course.db, assignment.id);
    const rows = newestDelayed(all).filter(({ id }) => ids.includes(id));
    if (rows.length === 0 || rows.length < new Set(ids).size) {
      throw new ConflictError(
        "That answer is not waiting. Someone may have dealt with it, or a newer one has arrived.",
      );
    }
    for (const row of rows) {
      const [paper] = await workOn(
        course,
        papers.filter(({ paper }) => paper.id === row.paper),
      );
      const waiting = all.filter(
        ({ variant, part, file, settledAt }) =>
          variant === row.variant && part === row.part && file === row.file && settledAt === null,
      );
      if (accept)
        await saveSubmissions(course, accepted(course, assignment, paper, row, waiting, act));
      await settleDelayedAnswers(course.db, waiting, act.now);
      const summary = `${partLabel(row.number, row.part)}: "${row.typed}", which arrived late, was ${accept ? "accepted" : "declined"}`;
      await audit(course, act, [
        { action: "review", summary, assignment: assignment.id, student: paper?.student?.id },
      ]);
    }
  });
}

/**
 * The answers that were typed before the accepted one come with it, as the best or the last
 * readable one may be among them. Where they could get round a limit on attempts, they do not.
 */
function accepted(
  course: Course,
  assignment: Assignment,
  paper: PaperWork | undefined,
  newest: DelayedRow,
  waiting: readonly DelayedRow[],
  act: Act,
): Submission[] {
  const work = paper?.questions
    .flatMap(allDraws)
    .find(({ variantId }) => variantId === newest.variant);
  if (!canCount(newest)) throw new ConflictError(CAUSES[newest.cause]);
  if (!paper || !work || work.keeps === "overrides") throw new ConflictError(CAUSES["new numbers"]);
  const part = work.parts.find(({ id }) => id === newest.part);
  const isFree =
    assignment.kind === "exam" ||
    (part !== undefined && attemptsLeft(assignment, paper.accommodation, work, part) === null);
  const { ends = Infinity } = scheduleOf(assignment, paper);
  const rows = waiting
    .filter((row) => row === newest || row.cause === "due" || (isFree && canCount(row)))
    .map((row) => ({ ...row, typedAt: row.typedAt ?? Math.min(row.arrivedAt, ends) }))
    .sort((one, other) => one.typedAt - other.typedAt);

  const file = delayedFile(newest);
  const added: Submission[] = [];
  for (const { typed, typedAt } of rows) {
    const sent = {
      ...PLAIN_SUBMISSION,
      source: "online" as const,
      typed: { [newest.part]: typed },
      reading: onlineReading(course, assignment),
      ...(file && fileSubmission({ part: newest.part, added: file }, typedAt)),
      submittedAt: typedAt,
      typedAt,
      recordedAt: act.now,
      author: act.author,
    };
    added.push(
      markSubmission(assignment, { ...work, submissions: [...work.submissions, ...added] }, sent),
    );
  }
  return added;
}

function canCount({ cause }: DelayedRow): boolean {
  return cause === "due" || cause === "ended";
}
