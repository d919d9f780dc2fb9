import { updateSecondLooks } from "../../store/second-looks.js";
import { inSharedTransaction } from "../../store/shared-transaction.js";
import type { Sitting } from "../answering/sitting.js";
import { showsMarks } from "../assignments/schedule.js";
import type { Course } from "../course.js";
import { secondLooks, type SecondLook } from "./requests.js";

/** What a student may know of a request of their own. */
export interface OwnLook extends Pick<SecondLook, "id" | "part" | "label" | "reason" | "askedAt"> {
  /** Its number. Undefined where the part is no longer on their paper. */
  readonly question?: number;
  readonly reply?: {
    readonly text: string;
    readonly at: number | null;
    readonly pointsBefore: number | null;
    readonly pointsAfter: number | null;
    /** The student has not been shown it yet. */
    readonly isNew: boolean;
  };
}

/** Oldest first. There are none while marks are hidden, as a reply would give them away. */
export async function ownLooks(
  course: Course,
  { assignment, work, state }: Sitting,
): Promise<OwnLook[]> {
  if (!work.student || !showsMarks(assignment, state)) return [];
  const all = await secondLooks(course, { assignment: assignment.id, student: work.student.id });
  return all
    .filter((look) => look.state !== "withdrawn")
    .map(({ id, part, label, reason, askedAt, questionId, reply: text, ...look }) => {
      const { settledAt: at, pointsBefore, pointsAfter, readAt } = look;
      const question = work.questions.find(
        (each) => each.questionId === questionId && each.parts.some(({ id }) => id === part),
      );
      return {
        ...{ id, question: question?.number, part, label, reason, askedAt },
        reply:
          text === null
            ? undefined
            : { text, at, pointsBefore, pointsAfter, isNew: readAt === null },
      };
    });
}

export function isUnread({ state, readAt }: SecondLook): boolean {
  return state === "answered" && readAt === null;
}

/** Once these are on a student's page, their list no longer points to them. */
export async function recordReading(
  course: Course,
  shown: readonly OwnLook[],
  now: number,
): Promise<void> {
  const ids = shown.filter(({ reply }) => reply?.isNew).map(({ id }) => id);
  if (ids.length > 0)
    await inSharedTransaction(course.db, (db) => updateSecondLooks(db, ids, { readAt: now }));
}
