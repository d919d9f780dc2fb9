import { setImmediate } from "node:timers/promises";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import { chunks } from "../../store/chunks.js";
import {
  lockPaperRows,
  selectPapers,
  type AccommodatedPaper,
  type PaperFilter,
  type PaperRow,
} from "../../store/papers.js";
import { selectOverrides, selectSubmissions, type OverrideRow } from "../../store/submissions.js";
import { selectVariants } from "../../store/variants.js";
import { submissionFrom, type Submission } from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { groupBy } from "../group-by.js";
import { findStudent, listStudents, type Student } from "../people/roster.js";
import { questionAt } from "../questions/versions.js";

const PAPERS_AT_A_TIME = 100;

/** What one student has on one assignment beyond the rules for all. */
export interface Accommodation {
  /** An extension. */
  readonly due?: number;
  readonly extraMinutes: number;
  readonly extraAttempts: number;
  readonly excused: boolean;
}

export interface Override extends Pick<OverrideRow, "reason" | "author" | "at"> {
  readonly points: number;
}

export interface QuestionWork {
  readonly variantId: number;
  readonly number: number;
  /** The id under which the assignment pins the question. */
  readonly questionId: string;
  readonly draw: number;
  readonly question: Question;
  readonly variant: Variant;
  /** Oldest first. */
  readonly submissions: Submission[];
  /** By part id. */
  readonly overrides: ReadonlyMap<string, Override>;
}

/** A paper with all that was done on it. */
export interface PaperWork {
  readonly paper: Readonly<PaperRow>;
  readonly student: Student | undefined;
  readonly accommodation: Accommodation;
  readonly questions: readonly QuestionWork[];
}

/** Without `student` or `code`, the papers of the enrolled students. */
export interface WorkFilter extends PaperFilter {
  /** Adds the papers that nobody holds. */
  readonly spares?: boolean;
  /** Adds the papers of dropped students. */
  readonly dropped?: boolean;
}

export interface HeldPaper {
  readonly paper: AccommodatedPaper;
  readonly student: Student | undefined;
}

export async function loadWork(
  course: Course,
  assignment: Assignment,
  filter: WorkFilter = {},
): Promise<PaperWork[]> {
  const all: PaperWork[] = [];
  const papers = await listPapers(course, assignment, filter);
  for await (const work of eachWork(course, papers)) all.push(work);
  return all;
}

/** In the order of the roster, then the spares. */
export async function listPapers(
  course: Course,
  assignment: Assignment,
  filter: WorkFilter = {},
): Promise<HeldPaper[]> {
  const papers = await selectPapers(course.db, assignment, filter);
  if (filter.student !== undefined || filter.code !== undefined) {
    const [paper] = papers;
    if (!paper) return [];
    const student = paper.student === null ? undefined : await findStudent(course, paper.student);
    return [{ paper, student }];
  }
  const held = groupBy(papers, (paper) => paper.student);
  const students = await listStudents(course, { dropped: filter.dropped });
  return [...students, ...(filter.spares ? [undefined] : [])].flatMap((student) =>
    (held.get(student?.id ?? null) ?? []).map((paper) => ({ paper, student })),
  );
}

/** Reads a few papers at a time, so that memory stays level for any size of class. */
export async function* eachWork(
  course: Course,
  papers: readonly HeldPaper[],
): AsyncGenerator<PaperWork> {
  for (const chunk of chunks(papers, PAPERS_AT_A_TIME)) {
    yield* await workOn(course, chunk);
    // SQLite never waits, so a server would answer nobody else until the last paper.
    if (chunk.length === PAPERS_AT_A_TIME) await setImmediate();
  }
}

/** `number` limits the work to that question. */
export async function workOn(
  course: Course,
  papers: readonly HeldPaper[],
  number?: number,
): Promise<PaperWork[]> {
  const ids = papers.map(({ paper }) => paper.id);
  const variants = await selectVariants(course.db, ids, number);
  const variantIds = variants.map((row) => row.id);
  const submissions = groupBy(await selectSubmissions(course.db, variantIds), (row) => row.variant);
  const overrides = groupBy(await selectOverrides(course.db, ids), (row) => row.paper);

  const questions = new Map(ids.map((id): [number, QuestionWork[]] => [id, []]));
  for (const { id, paper, number, questionId, hash, draw, given, keys } of variants) {
    questions.get(paper)?.push({
      variantId: id,
      number,
      questionId,
      draw,
      question: await questionAt(course, hash),
      variant: JSON.parse(`{"given":${given},"keys":${keys}}`) as Variant,
      submissions: (submissions.get(id) ?? []).map(submissionFrom),
      overrides: standingOverrides(overrides.get(paper) ?? [], questionId),
    });
  }
  return papers.map(({ paper, student }) => ({
    paper,
    student,
    accommodation: accommodationOf(paper),
    questions: questions.get(paper.id) ?? [],
  }));
}

/** Makes other writers of one paper's work, or of every paper's, wait for this transaction. */
export function lockPapers(course: Course, assignment: Assignment, paper?: number): Promise<void> {
  return lockPaperRows(course.db, assignment.id, paper);
}

export function hasWork({ submissions, overrides }: QuestionWork): boolean {
  return overrides.size > 0 || submissions.some(isAnswered);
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
  };
}

const NO_OVERRIDES: ReadonlyMap<string, Override> = new Map();

function standingOverrides(rows: OverrideRow[], id: string): ReadonlyMap<string, Override> {
  if (rows.length === 0) return NO_OVERRIDES;
  const standing = new Map<string, Override>();
  for (const { questionId, part, points, reason, author, at } of rows) {
    if (questionId !== id) continue;
    if (points === null) standing.delete(part);
    else standing.set(part, { points, reason, author, at });
  }
  return standing;
}
