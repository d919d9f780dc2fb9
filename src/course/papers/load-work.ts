import { setImmediate } from "node:timers/promises";
import { chunks } from "../../store/chunks.js";
import { lockPaperRows, selectPapers, type PaperFilter } from "../../store/papers.js";
import { selectOverrides, selectSubmissions, type OverrideRow } from "../../store/submissions.js";
import { selectVariants, type VariantFilter } from "../../store/variants.js";
import { submissionFrom } from "../answering/submission.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { groupBy } from "../group-by.js";
import { findStudent, listStudents } from "../people/roster.js";
import { versionAt, type Version } from "../questions/versions.js";
import {
  accommodationOf,
  blankWork,
  NO_OVERRIDES,
  type HeldPaper,
  type Override,
  type PaperWork,
  type QuestionWork,
  type Tick,
} from "./work.js";

const PAPERS_AT_A_TIME = 40;

/** Without `student` or `code`, the papers of the enrolled students. */
export interface WorkFilter extends PaperFilter {
  /** Adds the papers that nobody holds. */
  readonly spares?: boolean;
  /** Adds the papers of dropped students. */
  readonly dropped?: boolean;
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
  filter?: VariantFilter,
): AsyncGenerator<PaperWork> {
  for (const chunk of chunks(papers, PAPERS_AT_A_TIME)) {
    yield* await workOn(course, chunk, filter);
    // SQLite never waits, so a server would answer nobody else until the last paper.
    if (chunk.length === PAPERS_AT_A_TIME) await setImmediate();
  }
}

export async function workOn(
  course: Course,
  papers: readonly HeldPaper[],
  filter?: VariantFilter,
): Promise<PaperWork[]> {
  const ids = papers.map(({ paper }) => paper.id);
  const variants = await selectVariants(course.db, ids, filter);
  const variantIds = variants.filter(({ keeps }) => keeps !== "overrides").map(({ id }) => id);
  const submissions = groupBy(await selectSubmissions(course.db, variantIds), (row) => row.variant);
  const overrides = groupBy(await selectOverrides(course.db, ids), (row) => row.variant);

  const versions = new Map<string, Version>();
  const byPaper = new Map(ids.map((id): [number, QuestionWork[]] => [id, []]));
  for (const row of variants) {
    const version = versions.get(row.hash) ?? (await versionAt(course, row.hash));
    versions.set(row.hash, version);
    const done = {
      submissions: (submissions.get(row.id) ?? []).map(submissionFrom),
      overrides: standingOverrides(overrides.get(row.id)),
    };
    byPaper.get(row.paper)?.push(Object.assign(blankWork(row, version), done));
  }
  return papers.map(({ paper, student }) => ({
    paper,
    student,
    accommodation: accommodationOf(paper),
    ...withEarlier(byPaper.get(paper.id) ?? []),
  }));
}

function withEarlier(all: QuestionWork[]): Pick<PaperWork, "questions" | "strays"> {
  if (all.every(({ retiredAt }) => retiredAt === null)) return { questions: all };
  const [questions, strays]: [QuestionWork[], QuestionWork[]] = [[], []];
  for (const draws of groupBy(all, ({ questionId }) => questionId).values()) {
    const inUse = draws.find(({ retiredAt }) => retiredAt === null);
    const last = inUse ?? draws.findLast(({ mergedAt }) => mergedAt !== null);
    const earlier = draws.filter((draw) => draw !== last && draw.retiredAt !== null);
    if (last) (inUse ? questions : strays).push({ ...last, earlier });
  }
  return { questions: questions.sort((one, other) => one.number - other.number), strays };
}

/** Makes other writers of one paper's work, or of every paper's, wait for this transaction. */
export function lockPapers(course: Course, assignment: Assignment, paper?: number): Promise<void> {
  return lockPaperRows(course.db, assignment.id, paper);
}

function standingOverrides(rows?: OverrideRow[]): ReadonlyMap<string, Override> {
  if (!rows) return NO_OVERRIDES;
  const standing = new Map<string, Override>();
  for (const { part, points, isFinal, reason, author, at, ticks } of rows) {
    const byRubric = ticks && { ticks: JSON.parse(ticks) as Tick[] };
    if (points === null) standing.delete(part);
    else standing.set(part, { points, isFinal, reason, author, at, ...byRubric });
  }
  return standing;
}
