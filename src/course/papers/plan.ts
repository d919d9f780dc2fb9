import { ConflictError } from "../../errors/refusals.js";
import { lockCourse } from "../../store/courses.js";
import { selectPapers, selectPaperStamps } from "../../store/papers.js";
import type { VariantFilter } from "../../store/variants.js";
import { ANY_STAGE, getAssignment, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { eachWork, listPapers, lockPapers } from "./load-work.js";
import type { HeldPaper, PaperWork } from "./work.js";

// Staff work never blocks a student's save. It is computed first, with no lock, and then written
// in a short transaction in which only the papers that have changed meanwhile are computed again.

const MOST_TRIES = 5;

/** An assignment's papers at one moment, with what tells whether they have changed since. */
export interface Basis {
  readonly assignment: Assignment;
  /** Only this student's paper, by their key. */
  readonly student?: number;
  readonly papers: readonly HeldPaper[];
  readonly stamps: ReadonlyMap<number, string>;
}

export interface Plan<T> {
  /** One for each paper, in order. */
  readonly items: readonly T[];
  /** Call it in the transaction that writes. It locks the papers, and brings the items up to date. */
  confirm(course: Course): Promise<readonly T[]>;
}

interface PlanOptions extends Pick<VariantFilter, "withoutWording"> {
  /** Where not all of the basis is wanted. */
  readonly papers?: readonly HeldPaper[];
  readonly onProgress?: (done: number, total: number) => void;
}

/** Other staff changed the assignment or its roster while a plan was being made. */
class OvertakenError extends ConflictError {}

export async function basisOf(
  course: Course,
  assignment: Assignment,
  student?: number,
): Promise<Basis> {
  const papers = await listPapers(course, assignment, { student, spares: true, dropped: true });
  const stamps = await selectPaperStamps(course.db, assignment.id, student);
  for (const held of papers)
    stamps.set(
      held.paper.id,
      JSON.stringify([held.paper, held.student?.droppedAt, stamps.get(held.paper.id)]),
    );
  return { assignment, student, papers, stamps };
}

export async function planPapers<T>(
  course: Course,
  basis: Basis,
  planOne: (work: PaperWork, course: Course) => T | Promise<T>,
  { papers = basis.papers, onProgress, withoutWording }: PlanOptions = {},
): Promise<Plan<T>> {
  const items: T[] = [];
  for await (const work of eachWork(course, papers, { withoutWording })) {
    items.push(await planOne(work, course));
    onProgress?.(items.length, papers.length);
  }

  async function confirm(locked: Course): Promise<readonly T[]> {
    const fresh = await lockedBasis(locked, basis);
    const byId = new Map(fresh.papers.map((held) => [held.paper.id, held]));
    const isChanged = ({ paper }: HeldPaper): boolean =>
      fresh.stamps.get(paper.id) !== basis.stamps.get(paper.id);
    // A spare that is about to be tied to a student keeps that student.
    const changed = papers
      .filter(isChanged)
      .map((held) => (held.paper.student === null ? held : (byId.get(held.paper.id) ?? held)));
    const again = new Map<number | undefined, T>();
    for await (const work of eachWork(locked, changed))
      again.set(work.paper.id, await planOne(work, locked));
    return again.size === 0
      ? items
      : items.map((item, index) => again.get(papers[index]?.paper.id) ?? item);
  }
  return { items, confirm };
}

async function lockedBasis(course: Course, { assignment, student, papers }: Basis): Promise<Basis> {
  await lockCourse(course.db, course.id);
  if (student === undefined) await lockPapers(course, assignment);
  else await selectPapers(course.db, assignment, { student, lock: true });
  const fresh = await basisOf(
    course,
    await getAssignment(course, assignment.slug, ANY_STAGE),
    student,
  );
  const holders = (all: readonly HeldPaper[]): string =>
    all.map(({ paper }) => `${paper.id} ${paper.student}`).join();
  if (
    fresh.assignment.revision !== assignment.revision ||
    holders(fresh.papers) !== holders(papers)
  )
    throw overtaken();
  return fresh;
}

export function overtaken(): ConflictError {
  return new OvertakenError(
    "Someone else keeps changing this assignment. Nothing was saved: try again.",
  );
}

/** Plans and writes again from the start, if other staff got in between the two. */
export async function untilSettled<T>(planAndWrite: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await planAndWrite();
    } catch (error) {
      if (!(error instanceof OvertakenError) || tries === MOST_TRIES) throw error;
    }
  }
}
