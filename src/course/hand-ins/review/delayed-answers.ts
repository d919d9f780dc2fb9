import { ConflictError } from "../../../errors/refusals.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import {
  selectDelayedAnswers,
  settleDelayedAnswers,
  type DelayedRow,
} from "../../../store/delayed-answers.js";
import { newestDelayed } from "../../answering/delayed.js";
import {
  onlineReading,
  PLAIN_SUBMISSION,
  saveSubmissions,
  type Submission,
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
    };
    return { id, student, question, part, typed, typedAt, arrivedAt, ...facts };
  });
}

export function delayedText({ typedAt, arrivedAt, cause }: DelayedAnswer, zone: string): string {
  const typed = typedAt === null ? "at an unknown time" : `on ${secondText(typedAt, zone)}`;
  return `Typed ${typed}, received on ${secondText(arrivedAt, zone)}. ${cause}`;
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
      if (accept) await saveSubmissions(course, [accepted(course, assignment, paper, row, act)]);
      const superseded = all.filter(
        ({ variant, part, settledAt }) =>
          variant === row.variant && part === row.part && settledAt === null,
      );
      await settleDelayedAnswers(course.db, superseded, act.now);
      const summary = `${partLabel(row.number, row.part)}: "${row.typed}", which arrived late, was ${accept ? "accepted" : "declined"}`;
      await audit(course, act, [
        { action: "review", summary, assignment: assignment.id, student: paper?.student?.id },
      ]);
    }
  });
}

function accepted(
  course: Course,
  assignment: Assignment,
  paper: PaperWork | undefined,
  row: DelayedRow,
  act: Act,
): Submission {
  const work = paper?.questions
    .flatMap(allDraws)
    .find(({ variantId }) => variantId === row.variant);
  if (!canCount(row)) throw new ConflictError(CAUSES[row.cause]);
  if (!paper || !work || work.keeps === "overrides") throw new ConflictError(CAUSES["new numbers"]);
  const typedAt =
    row.typedAt ?? Math.min(row.arrivedAt, scheduleOf(assignment, paper).ends ?? Infinity);
  return markSubmission(assignment, work, {
    ...PLAIN_SUBMISSION,
    source: "online",
    typed: { [row.part]: row.typed },
    reading: onlineReading(course, assignment),
    submittedAt: typedAt,
    typedAt,
    recordedAt: act.now,
    author: act.author,
  });
}

function canCount({ cause }: DelayedRow): boolean {
  return cause === "due" || cause === "ended";
}
