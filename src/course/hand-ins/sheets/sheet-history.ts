import { answerTo } from "../../answering/submission.js";
import { answersTo, staffRecord } from "../../grades/standing.js";
import type { PaperWork, QuestionWork } from "../../papers/work.js";

/** One part of one student, as a sheet has it. */
export interface SheetCell {
  readonly row: number;
  readonly question: number;
  readonly part: string;
  readonly typed: string;
  readonly unit?: string;
  readonly submittedAt?: number;
}

/**
 * Whether a cell changes the record. A blank clears only what a sheet put there, and a cell that
 * is unchanged since the last sheet does not undo a later entry by hand.
 */
export function isNews(work: QuestionWork, { part, typed }: SheetCell): boolean {
  const current = staffRecord(work);
  const text = answerTo(current?.typed, part) ?? "";
  if (text === "" && typed === "") return false;
  const fromSheet = lastFromSheet(work, part);
  return text === fromSheet || (typed !== "" && typed !== fromSheet);
}

export function isOnRecord(work: QuestionWork, { part, typed }: SheetCell): boolean {
  return answersTo(work, part).some((answer) => answer.typed.trim() === typed);
}

/** The text that a sheet last gave a part. Later records repeat it, so only changes are counted. */
export function lastFromSheet({ submissions }: QuestionWork, part: string): string {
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

/** Whether an undated row still says what a sheet said of numbers that the student has since lost. */
export function repeatsEarlierSitting(
  { questions }: PaperWork,
  cells: readonly SheetCell[],
): boolean {
  return questions.some(
    (work) =>
      work.earlier.length > 0 &&
      cells.some(
        (cell) =>
          cell.question === work.number &&
          isOfEarlierSitting(work, cell) &&
          lastFromSheet(work, cell.part) !== cell.typed,
      ),
  );
}

/** Whether an undated cell would change or clear an answer that is on record for the new numbers. */
export function replacesLaterSitting(work: QuestionWork, cell: SheetCell): boolean {
  const text = answerTo(staffRecord(work)?.typed, cell.part) ?? "";
  const isAmbiguous = work.earlier.length > 0 && cell.submittedAt === undefined;
  return (
    isAmbiguous &&
    text !== "" &&
    text !== cell.typed &&
    isNews(work, cell) &&
    !isOfEarlierSitting(work, cell)
  );
}

function isOfEarlierSitting(
  { earlier }: QuestionWork,
  { part, typed, submittedAt }: SheetCell,
): boolean {
  return (
    submittedAt === undefined &&
    typed !== "" &&
    earlier.some((old) => old.mergedAt === null && lastFromSheet(old, part) === typed)
  );
}
