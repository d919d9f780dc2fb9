import type { SheetPart } from "../../../exchange/sheets/responses/part-label.js";
import type { ResponseRow, Responses } from "../../../exchange/sheets/responses/read-responses.js";
import type { Assignment } from "../../assignments/assignment.js";
import { ORDINARY_SITTER, scheduleOf } from "../../assignments/schedule.js";
import { groupBy } from "../../group-by.js";
import { accommodationOf } from "../../papers/work.js";
import { timeText } from "../../times.js";
import { claimedId, type ReviewItem } from "../review/review-item.js";
import { answersText, contentOf, type Decisions } from "./held-rows.js";
import type { Owner, OwnerFinder, Ownership } from "./row-owners.js";

/** Which of a student's rows counts, by their times or else by their order in the file. */
export type Keep = "last" | "first";

/** The rows that count for one student. */
export interface HandIn {
  readonly owner: Owner;
  readonly rows: readonly ResponseRow[];
}

export interface SortedRows {
  /** By the student's key. */
  readonly handIns: Map<number, HandIn>;
  /** Rows from unknown students, and rows superseded by another of the same student. */
  readonly leftOver: { readonly row: ResponseRow; readonly problem: string }[];
  readonly review: ReviewItem[];
}

export interface Sorting {
  readonly assignment: Assignment;
  readonly findOwner: OwnerFinder;
  readonly decisions: Decisions;
  readonly keep: Keep;
}

interface OwnedRow {
  readonly row: ResponseRow;
  readonly owner: Owner;
  /** A person chose this row for this student. */
  readonly chosen: boolean;
}

/** Decides whose each row is, and which rows count. Every other row goes to review. */
export function sortRows({ rows, shape }: Responses, sorting: Sorting): SortedRows {
  const sorted: SortedRows = { handIns: new Map(), leftOver: [], review: [] };
  const flag = (row: ResponseRow, studentId: string, problem: string): void => {
    sorted.review.push({ row: row.row, studentId, typed: "", problem });
  };
  const leaveOver = (row: ResponseRow, studentId: string, problem: string): void => {
    if (sorting.decisions.about(row)) return;
    sorted.review.push({ row: row.row, studentId, typed: answersText(contentOf(row)), problem });
    if (isFilled(row)) sorted.leftOver.push({ row, problem });
  };

  const owned: OwnedRow[] = [];
  for (const row of rows) {
    const chosen = sorting.decisions.about(row)?.student ?? undefined;
    const found = ownershipOf(row, chosen, sorting);
    const studentId = found.owner?.student.studentId ?? claimedId(row.identity);
    for (const { part, typed, problem } of row.faults) {
      sorted.review.push({
        row: row.row,
        studentId,
        question: part?.question,
        part: part?.id,
        typed,
        problem,
      });
    }
    if (!found.owner) leaveOver(row, studentId, found.problem);
    else owned.push({ row, owner: found.owner, chosen: chosen !== undefined });
    if (found.owner && found.doubt) flag(row, studentId, found.doubt);
  }

  for (const [key, own] of groupBy(owned, ({ owner }) => owner.student.id)) {
    const parts = own.flatMap(({ row }) => row.answers.map(({ part }) => part));
    // Lists for different questions may name one student in different ways.
    const isPieced =
      shape === "long" ||
      (new Set(parts).size === parts.length && own.every(({ row }) => row.answers.length > 0));
    const contests = groupBy(own, ({ row }) => (isPieced ? (row.answers[0]?.part ?? row) : null));
    const winners = [...contests.values()].flatMap((rivals) => {
      const [winner, ...others] = rivals.length > 1 ? ranked(rivals, sorting) : rivals;
      for (const { row, owner } of others) {
        const problem = `duplicate: row ${winner?.row.row} counts for this student, as ${RULES[sorting.keep]}`;
        leaveOver(row, owner.student.studentId, problem);
      }
      return winner ? [winner] : [];
    });
    const owner = (winners.find(isOnSpare) ?? winners[0])?.owner;
    if (owner) sorted.handIns.set(key, { owner, rows: winners.map(({ row }) => row) });
    const late = winners.find((winner) => isTooLate(winner, sorting.assignment));
    if (late) {
      const time = timeText(late.row.submittedAt ?? 0, sorting.assignment.timeZone);
      flag(
        late.row,
        late.owner.student.studentId,
        `late: handed in on ${time}, after the assignment closed; it was marked all the same`,
      );
    }
  }
  return sorted;
}

const RULES: Record<Keep, string> = {
  last: "the last row with answers that came in time",
  first: "the first row with answers",
};

function ownershipOf(row: ResponseRow, chosen: number | undefined, sorting: Sorting): Ownership {
  const found = sorting.findOwner(row.identity, chosen);
  const alias = found.owner ? undefined : sorting.decisions.aliasOf(row);
  return alias === undefined ? found : sorting.findOwner(row.identity, alias);
}

/** The row that counts comes first. */
function ranked(rivals: readonly OwnedRow[], { assignment, keep }: Sorting): OwnedRow[] {
  const timed = rivals.every(({ row }) => row.submittedAt !== undefined);
  const inOrder = rivals.toSorted((a, b) =>
    timed ? (a.row.submittedAt ?? 0) - (b.row.submittedAt ?? 0) : 0,
  );
  const merit = (rival: OwnedRow): number =>
    (rival.chosen ? 4 : 0) + (isFilled(rival.row) ? 2 : 0) + (isTooLate(rival, assignment) ? 0 : 1);
  return (keep === "last" ? inOrder.reverse() : inOrder).sort((a, b) => merit(b) - merit(a));
}

function isTooLate({ row, owner: { paper } }: OwnedRow, assignment: Assignment): boolean {
  if (row.submittedAt === undefined) return false;
  const { ends } = scheduleOf(assignment, {
    ...ORDINARY_SITTER,
    accommodation: accommodationOf(paper),
  });
  return ends !== undefined && row.submittedAt > ends;
}

function isOnSpare({ owner }: OwnedRow): boolean {
  return owner.paper.student === null;
}

export function isFilled({ answers }: ResponseRow): boolean {
  return answers.some(({ typed }) => typed !== "");
}

/** Those that at least one of the rows fills in. */
export function partsInUse(rows: readonly ResponseRow[]): Set<SheetPart> {
  const used = new Set<SheetPart>();
  for (const { answers } of rows) for (const { part, typed } of answers) if (typed) used.add(part);
  return used;
}
