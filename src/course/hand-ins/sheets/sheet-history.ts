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
  /** Its list or section of the sheet. */
  readonly list?: string;
  /** How it is off, if most of its column is too. */
  readonly held?: string;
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

export function lastFromSheet(work: QuestionWork, part: string): string {
  return textsFromSheets(work, part).at(-1) ?? "";
}

/** What sheets have given a part. Later records repeat it, so only changes are counted. */
function textsFromSheets({ submissions }: QuestionWork, part: string): string[] {
  let current = "";
  const texts: string[] = [];
  for (const { source, typed } of submissions) {
    if (source === "online") continue;
    const text = answerTo(typed, part) ?? "";
    if (source === "sheet" && text !== current) texts.push(text);
    current = text;
  }
  return texts;
}

/** The cells of an earlier sitting's undated row that would change or clear a make-up's answers. */
export function outdatedCells(paper: PaperWork, cells: readonly SheetCell[]): SheetCell[] {
  const hasExtension = paper.accommodation.due !== undefined;
  const undated = paper.questions
    .filter(({ earlier }) => hasExtension || earlier.length > 0)
    .flatMap((work) =>
      cells
        .filter(
          ({ question, submittedAt }) => question === work.number && submittedAt === undefined,
        )
        .map((cell) => ({ work, cell })),
    );
  const isOldRow = undated.some(
    ({ work, cell }) =>
      cell.typed !== "" &&
      cell.typed !== lastFromSheet(work, cell.part) &&
      (isOfEarlierNumbers(work, cell) ||
        (hasExtension && textsFromSheets(work, cell.part).includes(cell.typed))),
  );
  if (!isOldRow) return [];
  return undated.flatMap(({ work, cell }) => {
    const text = answerTo(staffRecord(work)?.typed, cell.part) ?? "";
    const replaces = text !== "" && text !== cell.typed && isNews(work, cell);
    return replaces && !isOfEarlierNumbers(work, cell) ? cell : [];
  });
}

function isOfEarlierNumbers({ earlier }: QuestionWork, { part, typed }: SheetCell): boolean {
  return (
    typed !== "" &&
    earlier.some((old) => old.mergedAt === null && lastFromSheet(old, part) === typed)
  );
}
