import { InputError } from "../../errors/input-error.js";
import { partLabel } from "../../exchange/sheets/responses/part-label.js";
import {
  selectSecondLooks,
  updateSecondLooks,
  type SecondLookFilter,
  type SecondLookRow,
} from "../../store/second-looks.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import type { HeldPaper, PaperWork } from "../papers/work.js";
import type { Student } from "../people/roster.js";

/** A student's request that staff look again at the mark of one part. */
export interface SecondLook extends SecondLookRow {
  /** Such as "2b". */
  readonly label: string;
  readonly state: "open" | "answered" | "withdrawn";
}

export interface WaitingLook extends Omit<SecondLook, "student"> {
  readonly student: Student;
}

export const LONGEST_MESSAGE = 2000;

/** Oldest first. */
export async function secondLooks(course: Course, filter: SecondLookFilter): Promise<SecondLook[]> {
  // PostgreSQL would take 1.5 or 1e30 for a fault of ours.
  if (filter.id !== undefined && filter.id !== (filter.id | 0)) return [];
  return (await selectSecondLooks(course.db, filter)).map((row) => ({
    ...row,
    label: partLabel(row.number, row.part),
    state: row.settledAt === null ? "open" : row.reply === null ? "withdrawn" : "answered",
  }));
}

/** Those of enrolled students that wait for a reply, oldest first. */
export async function waitingLooks(
  course: Course,
  assignment: Assignment,
  papers: readonly HeldPaper[],
): Promise<WaitingLook[]> {
  const students = new Map(papers.map(({ paper, student }) => [paper.student, student]));
  return (await secondLooks(course, { assignment: assignment.id, open: true })).flatMap((look) => {
    const student = students.get(look.student);
    return student?.droppedAt === null ? { ...look, student } : [];
  });
}

/** A student's words go with them to another paper, and never to the next holder of this one. */
export async function moveSecondLooks(
  course: Course,
  from: PaperWork,
  to: PaperWork,
): Promise<void> {
  const filter = { assignment: from.paper.assignment, student: from.paper.student ?? 0 };
  for (const { id, number } of await secondLooks(course, filter)) {
    const work = to.questions.find((each) => each.number === number) ?? to.questions[0];
    if (work) await updateSecondLooks(course.db, [id], { variant: work.variantId });
  }
}

/** A reason or a reply, as it is stored. `remedy` says what to write in an empty one. */
export function messageIn(typed: string, name: string, remedy: string): string {
  const text = typed.replace(/\r\n?/g, "\n").trim();
  if (!text) throw new InputError(`the ${name} is missing`, remedy);
  if (text.length <= LONGEST_MESSAGE) return text;
  throw new InputError(
    `the ${name} has ${text.length} characters`,
    `Shorten it to ${LONGEST_MESSAGE}.`,
  );
}
