import { tidy } from "../../../marking/points.js";
import { isBarred } from "../../answering/showing.js";
import type { HowToRead, Submission } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { scaleOf } from "../../assignments/worth.js";
import type { Act } from "../../course.js";
import type { PointsGiven } from "../../grades/overrides.js";
import { partScore } from "../../grades/score.js";
import {
  allDraws,
  type Accommodation,
  type Override,
  type PaperWork,
  type QuestionWork,
} from "../../papers/work.js";
import { recorded, type Recording } from "../record.js";
import type { ReviewItem } from "../review/review-item.js";
import {
  isNews,
  isOnRecord,
  lastFromSheet,
  outdatedCells,
  type SheetCell,
} from "./sheet-history.js";
import { FROM_SHEET, isFromSheet, readPoints } from "./written-points.js";

export interface Applying {
  readonly assignment: Assignment;
  readonly decimalMark: HowToRead["decimalMark"];
  /** Text that is already on record is not read again. */
  readonly isReport?: boolean;
  readonly act: Act;
}

type ApplyingTo = Applying & Pick<PaperWork, "accommodation">;

/** What a sheet does to one paper. Nothing is saved yet. */
export interface Applied {
  /** As it will be. */
  readonly work: PaperWork;
  readonly submissions: Submission[];
  readonly points: Omit<PointsGiven, "student">[];
  readonly review: ReviewItem[];
}

interface Changes extends Omit<Applied, "work" | "review"> {
  readonly flag: (cell: SheetCell, problem: string) => void;
}

const TWO_SITTINGS =
  "not marked: the row seems to be from before the student's make-up, and this would replace their later answer; if it is right, enter it by hand";

export function applyCells(work: PaperWork, cells: readonly SheetCell[], sheet: Applying): Applied {
  const applying = { ...sheet, accommodation: work.accommodation };
  const studentId = work.student?.studentId ?? "";
  const review: ReviewItem[] = [];
  const changes: Changes = {
    submissions: [],
    points: [],
    flag: ({ row, question, part, typed }, problem) =>
      review.push({ row, studentId, question, part, typed, problem }),
  };
  const outdated = outdatedCells(work, cells);
  for (const cell of outdated) changes.flag(cell, TWO_SITTINGS);
  const questions = work.questions.map((question) => {
    const own = cells.filter(
      (cell) => cell.question === question.number && !outdated.includes(cell),
    );
    if (own.length === 0) return question;
    const [last, ...earlier] = allDraws(question)
      .map((draw) =>
        applyToQuestion(draw, cellsFor(draw, question, own, applying, changes), applying, changes),
      )
      .reverse();
    return last && earlier.length > 0
      ? { ...last, earlier: earlier.reverse() }
      : (last ?? question);
  });
  return {
    work: { ...work, questions },
    submissions: changes.submissions,
    points: changes.points,
    review,
  };
}

/**
 * The cells that answer one set of a student's numbers. A cell belongs to earlier numbers if it is
 * dated while those were in use, or is already on record there.
 */
function cellsFor(
  draw: QuestionWork,
  work: QuestionWork,
  cells: readonly SheetCell[],
  { assignment, accommodation, act }: ApplyingTo,
  { flag }: Changes,
): readonly SheetCell[] {
  if (work.earlier.length === 0 && work.shownAt === null) return cells;
  const drawOf = ({ part, typed, submittedAt }: SheetCell): QuestionWork =>
    work.earlier.find(
      (old) =>
        old.keeps === "answers" &&
        old.mergedAt === null &&
        (submittedAt === undefined
          ? typed !== "" &&
            (lastFromSheet(old, part) === typed ||
              String(scaledOverride(assignment, accommodation, old, part)?.points) === typed)
          : submittedAt < (old.retiredAt ?? 0)),
    ) ?? work;
  return cells.filter((cell) => {
    if (drawOf(cell) !== draw) return false;
    if (!cell.typed || !isNews(draw, cell)) return true;
    const { submittedAt = 0 } = cell;
    if (isBarred(assignment, draw) && submittedAt > (draw.shownAt ?? 0) && submittedAt <= act.now) {
      flag(cell, "not marked: it is dated after the student was shown the solution");
      return false;
    }
    if (draw === work && work.earlier.length > 0 && cell.submittedAt === undefined) {
      flag(
        cell,
        "marked against the student's new numbers; give points by hand if it was written for the earlier ones",
      );
    }
    return true;
  });
}

function applyToQuestion(
  work: QuestionWork,
  cells: readonly SheetCell[],
  { assignment, accommodation, decimalMark, isReport, act }: ApplyingTo,
  changes: Changes,
): QuestionWork {
  let { overrides } = work;
  const answers: SheetCell[] = [];
  for (const cell of cells) {
    if (isReport && (cell.typed === "" || isOnRecord(work, cell))) continue;
    const part = work.parts.find(({ id }) => id === cell.part);
    const override = scaledOverride(assignment, accommodation, { ...work, overrides }, cell.part);
    const scale = scaleOf(assignment, work, cell.part);
    const max = tidy((part?.points ?? 0) * scale);
    const points = part?.type === "written" ? readPoints(cell.typed, max) : undefined;
    if (!part) {
      if (cell.typed) changes.flag(cell, "this student's question has no such part");
    } else if (cell.typed === "" && isFromSheet(override)) {
      changes.points.push({
        question: cell.question,
        part: cell.part,
        variant: work.variantId,
        points: null,
      });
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
      // The sheet may have been filled in before the question was given other points.
      if (overrides.get(cell.part)?.points === points)
        changes.flag(
          cell,
          `read as ${points} of ${max} points; it was ${points} of ${part.points} before`,
        );
      changes.points.push({
        question: cell.question,
        part: cell.part,
        variant: work.variantId,
        points,
      });
      overrides = new Map(overrides).set(cell.part, {
        points: points / scale,
        isFinal: 0,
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

function scaledOverride(
  assignment: Assignment,
  accommodation: Accommodation,
  work: QuestionWork,
  part: string,
): Override | undefined {
  const given = work.overrides.get(part);
  const byRubric = given?.ticks && work.parts.find(({ id }) => id === part);
  if (byRubric) return partScore(assignment, accommodation, work, byRubric).override;
  return given && { ...given, points: tidy(given.points * scaleOf(assignment, work, part)) };
}

function recordingOf(cells: readonly SheetCell[], decimalMark: Applying["decimalMark"]): Recording {
  const typed: Record<string, string> = {};
  let bareUnits: Record<string, string> | undefined;
  let held: Record<string, string> | undefined;
  let submittedAt: number | undefined;
  for (const cell of cells) {
    typed[cell.part] = cell.typed;
    if (cell.unit) bareUnits = { ...bareUnits, [cell.part]: cell.unit };
    if (cell.held) held = { ...held, [cell.part]: cell.held };
    if (cell.submittedAt !== undefined) submittedAt = Math.max(cell.submittedAt, submittedAt ?? 0);
  }
  const earlier = cells.flatMap(({ part, submittedAt: own }) =>
    own === undefined || own === submittedAt ? [] : [[part, own] as const],
  );
  const times = earlier.length > 0 ? Object.fromEntries(earlier) : undefined;
  return { source: "sheet", typed, decimalMark, bareUnits, held, submittedAt, times };
}
