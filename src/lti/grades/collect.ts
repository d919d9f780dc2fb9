import { setImmediate as breathe } from "node:timers/promises";
import { KEPT, listAssignments, type Assignment } from "../../course/assignments/assignment.js";
import { showsMarks, stateOf } from "../../course/assignments/schedule.js";
import type { Course } from "../../course/course.js";
import { gradeOf } from "../../course/grades/score.js";
import { eachWork, listPapers } from "../../course/papers/load-work.js";
import { accommodationOf, type HeldPaper, type PaperWork } from "../../course/papers/work.js";
import { HOUR } from "../../course/times.js";
import {
  countChanges,
  replaceGrades,
  selectColumns,
  selectGrades,
  type ColumnRow,
  type GradeRow,
} from "../../store/lti-grades.js";
import { selectMembers, type MemberRow } from "../../store/lti-links.js";
import { isSpare } from "./columns.js";

type Cell = Pick<GradeRow, "score" | "max" | "submittedAt">;

const EMPTY: Cell = { score: null, max: 0, submittedAt: null };
const UNTRIED = { tries: 0, problem: null };
const NEVER_SENT = { ...EMPTY, ...UNTRIED, dueAt: 0, stampedAt: null, acceptedAt: null };

/**
 * Brings the outbox into line with the gradebook. Nothing that changes a grade has to tell us, so
 * nothing can forget to. Counts of submissions and audit entries say which papers to score again,
 * and once a day all are.
 */
export async function collectGrades(course: Course, now: number): Promise<void> {
  const columns = await selectColumns(course.db, course.id);
  const members = await selectMembers(course.db, { course: course.id });
  for (const column of columns.filter((each) => !isSpare(each, columns))) {
    await replaceGrades(course.db, column.id, await changedRows(course, column, members, now));
    await breathe();
  }
}

async function changedRows(
  course: Course,
  column: ColumnRow,
  members: readonly MemberRow[],
  now: number,
): Promise<GradeRow[]> {
  // Counted before all else is read, so that a change in between shows in the next round.
  const { entries, submissions } = await countChanges(course.db, column);
  const assignment = (await listAssignments(course, KEPT)).find(
    ({ id }) => id === column.assignment,
  );
  if (!assignment) return [];
  const papers = await listPapers(course, assignment, { dropped: true });
  const shown = papers.filter((held) => isShown(assignment, held, now));
  const paperOf = new Map(shown.map((held) => [held.paper.student, held]));
  const rows = new Map((await selectGrades(course.db, column.id)).map((row) => [row.member, row]));

  const day = Math.floor(now / (24 * HOUR));

  const stale = members.flatMap(({ id: member, student }) => {
    const held = paperOf.get(student);
    const basis = held ? [held.paper.id, submissions.get(held.paper.id), entries, day].join() : "";
    const old = rows.get(member) ?? { ...NEVER_SENT, state: "empty" as const, basis: "" };
    return old.basis === basis ? [] : [{ held, row: { ...old, column: column.id, member, basis } }];
  });

  const cells = new Map<number | undefined, Cell>();
  const toScore = stale.flatMap(({ held }) => held ?? []);
  for await (const work of eachWork(course, toScore)) {
    cells.set(work.paper.id, cellOf(assignment, work));
    await breathe();
  }
  return stale.map(({ held, row }) => withCell(row, cells.get(held?.paper.id) ?? EMPTY, now));
}

/** The LMS learns a grade when the student could see it here, and no sooner. */
function isShown(assignment: Assignment, { paper }: HeldPaper, now: number): boolean {
  const sitter = { paper, accommodation: accommodationOf(paper) };
  return assignment.stage === "live" && showsMarks(assignment, stateOf(assignment, sitter, now));
}

function cellOf(assignment: Assignment, work: PaperWork): Cell {
  const { score, max, attempted, excused } = gradeOf(assignment, work);
  if (!attempted || excused || max === 0) return EMPTY;
  const times = work.questions.flatMap(({ submissions }) =>
    submissions.flatMap(({ submittedAt }) => submittedAt ?? []),
  );
  return { score, max, submittedAt: times.length > 0 ? Math.max(...times) : null };
}

function withCell(row: GradeRow, cell: Cell, now: number): GradeRow {
  if (cell.score === row.score && cell.max === row.max) return row;
  // A cell is emptied only where a score of ours may have reached it.
  const state = cell.score === null && row.stampedAt === null ? "empty" : "waiting";
  return { ...row, ...cell, ...UNTRIED, state, dueAt: now };
}
