import { NotFoundError } from "../../errors/refusals.js";
import { partLabel } from "../../exchange/sheets/responses/part-label.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import type { AccommodatedPaper, PaperRow } from "../../store/papers.js";
import type { AccommodationTable } from "../../store/schema.js";
import type { OverrideRow } from "../../store/submissions.js";
import type { NewVariant, VariantRow } from "../../store/variants.js";
import { hasFiles, type Submission } from "../answering/submission.js";
import type { Student } from "../people/roster.js";
import type { PartOutline } from "../questions/outline.js";
import type { Version } from "../questions/versions.js";
import { withLetters } from "./option-letters.js";

/** What sets one student's times apart in every assignment of the course. */
export interface Standing {
  readonly section?: string;
  /** Multiplies each time limit: 1.5 is time and a half. */
  readonly timeFactor?: number;
}

/** What one student has on one assignment beyond the rules for all. */
export interface Accommodation extends Standing {
  /** An extension. */
  readonly due?: number;
  readonly extraMinutes: number;
  readonly extraAttempts: number;
  readonly excused: boolean;
}

/** An item of a rubric as it read when an answer was marked, and whether the answer got it. */
export interface Tick {
  readonly id: string;
  readonly text: string;
  readonly got: boolean;
  /** A regrade found no sure place for it in the new rubric. */
  readonly isUnmatched?: boolean;
}

export interface Override extends Pick<OverrideRow, "isFinal" | "reason" | "author" | "at"> {
  readonly points: number;
  /** Where it was marked by a rubric. The points that count then follow from these. */
  readonly ticks?: readonly Tick[];
}

/** One student's numbers for one question, and all that was done on them. */
export interface QuestionWork extends Pick<
  VariantRow,
  "number" | "draw" | "wording" | "shownAt" | "retiredAt" | "keeps" | "mergedAt"
> {
  readonly variantId: number;
  /** The id under which the assignment pins the question. */
  readonly questionId: string;
  readonly version: Version;
  readonly parts: readonly PartOutline[];
  /** With its options as this student has them. Undefined where it no longer loads. */
  readonly question: Question | undefined;
  readonly variant: Variant;
  /** In the order of recording. */
  readonly submissions: Submission[];
  /** By part id. */
  readonly overrides: ReadonlyMap<string, Override>;
  /** Numbers that the student had before, and whose points they keep. Oldest first. */
  readonly earlier: readonly QuestionWork[];
}

/** A paper with all that was done on it. */
export interface PaperWork {
  readonly paper: Readonly<PaperRow>;
  readonly student: Student | undefined;
  readonly accommodation: Accommodation;
  readonly questions: readonly QuestionWork[];
  /** Questions that a pick gave only to another record of this student, since merged into this. */
  readonly strays?: readonly QuestionWork[];
}

export interface HeldPaper {
  readonly paper: AccommodatedPaper;
  readonly student: Student | undefined;
}

/** A variant on which nothing has been done. It may not be stored yet. */
export function blankWork(
  row: Omit<NewVariant, "paper"> & Partial<VariantRow>,
  version: Version,
): QuestionWork {
  const { id = 0, number, questionId, draw, given, keys, steps, wording, letters } = row;
  const { question, outline } = version;
  return {
    variantId: id,
    number,
    questionId,
    draw,
    wording,
    version,
    shownAt: row.shownAt ?? null,
    retiredAt: row.retiredAt ?? null,
    keeps: row.keeps ?? null,
    mergedAt: row.mergedAt ?? null,
    parts: outline.parts,
    question: question && letters ? withLetters(question, letters) : question,
    variant: JSON.parse(
      `{"given":${given},"keys":${keys}${steps ? `,"steps":${steps}` : ""}}`,
    ) as Variant,
    submissions: [],
    overrides: NO_OVERRIDES,
    earlier: [],
  };
}

/** Oldest first, so the numbers in use come last. */
export function allDraws(work: QuestionWork): QuestionWork[] {
  return [...work.earlier, work];
}

export function questionIn({ questions }: PaperWork, number: number): QuestionWork {
  const found = questions.find((work) => work.number === number);
  if (!found) throw noSuchQuestion(number);
  return found;
}

export function noSuchQuestion(number: number): NotFoundError {
  return new NotFoundError(`This assignment has no question ${number}.`);
}

export function hasWork({ submissions, overrides, earlier }: QuestionWork): boolean {
  const isHandedIn = submissions.some(isAnswered) || hasFiles({ submissions });
  return overrides.size > 0 || isHandedIn || earlier.some(hasWork);
}

export function isAnswered({ typed }: Submission): boolean {
  return Object.values(typed).some((text) => text.trim() !== "");
}

export function accommodationOf(paper: AccommodatedPaper): Accommodation {
  return {
    due: paper.due ?? undefined,
    extraMinutes: paper.extraMinutes ?? 0,
    extraAttempts: paper.extraAttempts ?? 0,
    excused: paper.excused === 1,
    ...standingOf(paper),
  };
}

export function standingOf(student: Pick<Student, "section" | "timeFactor">): Standing {
  return { section: student.section ?? undefined, timeFactor: student.timeFactor ?? undefined };
}

/** The terms as the table `accommodation` holds them. */
export function storedTerms(
  terms: Accommodation,
): Omit<AccommodationTable, "assignment" | "student"> {
  const { due = null, extraMinutes, extraAttempts, excused } = terms;
  return { due, extraMinutes, extraAttempts, excused: Number(excused) };
}

export const NO_OVERRIDES: ReadonlyMap<string, Override> = new Map();

/** The numbers of a question that has this part: those in use, unless others are named. */
export function workWith(
  paper: PaperWork | undefined,
  question: number,
  part: string,
  variant?: number,
): QuestionWork {
  const current = paper?.questions.find(({ number }) => number === question);
  const work = current?.earlier.find(({ variantId }) => variantId === variant) ?? current;
  if (work && current?.parts.some(({ id }) => id === part)) return work;
  throw new NotFoundError(`This paper has no part ${partLabel(question, part)}.`);
}
