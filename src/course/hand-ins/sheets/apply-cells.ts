import { answerTo, type HowToRead, type Submission } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Act } from "../../course.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";
import { recorded, type Recording } from "../record.js";
import type { ReviewItem } from "../review/review-item.js";
import { FROM_SHEET, isFromSheet, readPoints } from "./written-points.js";

/** One part of one student, as a sheet has it. */
export interface SheetCell {
  readonly row: number;
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly unit?: string;
  readonly submittedAt?: number;
}

export interface Applying {
  readonly assignment: Assignment;
  readonly decimalMark: HowToRead["decimalMark"];
  /** Text that is already on record is not read again. */
  readonly isReport?: boolean;
  readonly act: Act;
}

/** What a sheet does to one paper. Nothing is saved yet. */
export interface Applied {
  /** As it will be. */
  readonly work: PaperWork;
  readonly submissions: Submission[];
  readonly points: { question: number; part: string; points: number | null }[];
  readonly review: ReviewItem[];
}

interface Changes extends Omit<Applied, "work" | "review"> {
  readonly flag: (cell: SheetCell, problem: string) => void;
}

export function applyCells(
  work: PaperWork,
  cells: readonly SheetCell[],
  applying: Applying,
): Applied {
  const studentId = work.student?.studentId ?? "";
  const review: ReviewItem[] = [];
  const changes: Changes = {
    submissions: [],
    points: [],
    flag: ({ row, question, part, typed }, problem) =>
      review.push({ row, studentId, question, part, typed, problem }),
  };
  const questions = work.questions.map((question) => {
    const own = cells.filter((cell) => cell.question === question.number);
    return own.length > 0 ? applyToQuestion(question, own, applying, changes) : question;
  });
  return {
    work: { ...work, questions },
    submissions: changes.submissions,
    points: changes.points,
    review,
  };
}

function applyToQuestion(
  work: QuestionWork,
  cells: readonly SheetCell[],
  { assignment, decimalMark, isReport, act }: Applying,
  changes: Changes,
): QuestionWork {
  let { overrides } = work;
  const answers: SheetCell[] = [];
  for (const cell of cells) {
    if (isReport && (cell.typed === "" || isOnRecord(work, cell))) continue;
    const part = work.question.parts.find(({ id }) => id === cell.part);
    const override = overrides.get(cell.part);
    const points = part?.type === "written" ? readPoints(cell.typed, part.points) : undefined;
    if (!part) {
      if (cell.typed) changes.flag(cell, "this student's question has no such part");
    } else if (cell.typed === "" && isFromSheet(override)) {
      changes.points.push({ question: cell.question, part: cell.part, points: null });
      overrides = new Map([...overrides].filter(([id]) => id !== cell.part));
    } else if (points === undefined) {
      if (!isNews(work, cell)) continue;
      answers.push(cell);
      if (override && cell.typed !== lastFromSheet(work, cell.part)) {
        changes.flag(
          cell,
          `the cell has changed, but the ${override.points} points from ${override.author} stand`,
        );
      }
    } else if (override && !isFromSheet(override)) {
      if (override.points === points) continue;
      changes.flag(
        cell,
        `the ${override.points} points from ${override.author} stand in place of these`,
      );
    } else if (override?.points !== points) {
      changes.points.push({ question: cell.question, part: cell.part, points });
      overrides = new Map(overrides).set(cell.part, {
        points,
        reason: FROM_SHEET,
        author: act.author,
        at: act.now,
      });
    }
  }

  const submission =
    answers.length > 0 && recorded(assignment, work, recordingOf(answers, decimalMark), act);
  if (!submission) return { ...work, overrides };
  changes.submissions.push(submission);
  return { ...work, overrides, submissions: [...work.submissions, submission] };
}

function recordingOf(cells: readonly SheetCell[], decimalMark: Applying["decimalMark"]): Recording {
  const typed: Record<string, string> = {};
  let bareUnits: Record<string, string> | undefined;
  let submittedAt: number | undefined;
  for (const cell of cells) {
    typed[cell.part] = cell.typed;
    if (cell.unit) bareUnits = { ...bareUnits, [cell.part]: cell.unit };
    if (cell.submittedAt !== undefined) submittedAt = Math.max(cell.submittedAt, submittedAt ?? 0);
  }
  return { source: "sheet", typed, decimalMark, bareUnits, submittedAt };
}

/** A blank clears only what a sheet put there, and an old sheet undoes no later entry by hand. */
function isNews(work: QuestionWork, { part, typed }: SheetCell): boolean {
  const current = work.submissions.findLast(({ source }) => source !== "online");
  const text = answerTo(current?.typed, part) ?? "";
  if (text === "" && typed === "") return false;
  const fromSheet = lastFromSheet(work, part);
  return text === fromSheet || (typed !== "" && typed !== fromSheet);
}

function isOnRecord({ submissions }: QuestionWork, { part, typed }: SheetCell): boolean {
  const last = submissions.findLast(({ source }) => source !== "online");
  const live = submissions.filter((each) => each.source === "online" || each === last);
  return live.some((each) => answerTo(each.typed, part)?.trim() === typed);
}

/** Each record repeats the parts of the one before, so a part's text is from whoever changed it. */
function lastFromSheet({ submissions }: QuestionWork, part: string): string {
  let current = "";
  let fromSheet = "";
  for (const { source, typed } of submissions) {
    if (source === "online") continue;
    const text = answerTo(typed, part) ?? "";
    if (source === "sheet" && text !== current) fromSheet = text;
    current = text;
  }
  return fromSheet;
}
