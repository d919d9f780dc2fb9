import type { Identity } from "../../../exchange/sheets/identity.js";
import { selectHeldRows } from "../../../store/held-rows.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { gradeOf } from "../../grades/score.js";
import { hasRecord } from "../../grades/standing.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import { listStudents, type Student } from "../../people/roster.js";
import { waitingLooks, type WaitingLook } from "../../second-looks/requests.js";
import { answersText, heldGroups } from "../sheets/held-rows.js";
import { ownerFinder } from "../sheets/row-owners.js";
import {
  groupAnswers,
  reviewedAnswers,
  type AnswerGroup,
  type ReviewedAnswer,
} from "./answer-groups.js";
import { delayedAnswers, type DelayedAnswer } from "./delayed-answers.js";

/** The rows of one stranger, or a student's second row. */
export interface WaitingRows {
  /** For `assignRows` and `setRowsAside`. */
  readonly id: number;
  readonly file: string;
  readonly rows: readonly number[];
  readonly identity: Identity;
  readonly typed: string;
  readonly problem: string;
  readonly suggestions: readonly Student[];
}

export interface ReviewQueue {
  /** Answers that are written, unreadable or in two versions, and wait for a decision. */
  readonly groups: readonly AnswerGroup[];
  readonly delayed: readonly DelayedAnswer[];
  readonly secondLooks: readonly WaitingLook[];
  readonly rows: readonly WaitingRows[];
  /** Enrolled and not excused, with nothing handed in. */
  readonly missing: readonly Student[];
  /** The codes of papers that have answers but no student. */
  readonly unclaimed: readonly string[];
}

/** All that needs a person now, whichever file or screen it came from. */
export async function reviewQueue(course: Course, assignment: Assignment): Promise<ReviewQueue> {
  const papers = await listPapers(course, assignment, { spares: true, dropped: true });
  const open: ReviewedAnswer[] = [];
  const unclaimed: string[] = [];
  const missing: Student[] = [];
  for await (const work of eachWork(course, papers)) {
    const { student } = work;
    const grade = gradeOf(assignment, work);
    if (!student && hasRecord(work)) unclaimed.push(work.paper.code);
    if (student?.droppedAt !== null || grade.excused) continue;
    if (!grade.attempted) missing.push(student);
    else open.push(...reviewedAnswers(course, assignment, work).filter(({ waits }) => waits));
  }

  const findOwner = ownerFinder(await listStudents(course, { dropped: true }), papers);
  const rows = heldGroups(await selectHeldRows(course.db, assignment.id)).map((group) => {
    const [{ id, file, problem, ...first }] = group;
    const identity = JSON.parse(first.identity) as Identity;
    const found = findOwner(identity);
    const suggestions = found.owner ? [found.owner.student] : found.suggestions;
    const typed = group.map(answersText).join(" | ");
    return { id, file, rows: group.map(({ row }) => row), identity, typed, problem, suggestions };
  });
  const delayed = await delayedAnswers(course, assignment, papers);
  const secondLooks = await waitingLooks(course, assignment, papers);
  return { groups: groupAnswers(open), delayed, secondLooks, rows, missing, unclaimed };
}

export function countWaiting(queue: ReviewQueue): number {
  const { groups, delayed, secondLooks, rows, unclaimed } = queue;
  return (
    groups.flatMap(({ answers }) => answers).length +
    delayed.length +
    secondLooks.length +
    rows.length +
    unclaimed.length
  );
}
