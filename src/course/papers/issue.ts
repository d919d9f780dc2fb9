import { chunks } from "../../store/chunks.js";
import { insertPapers, selectCodes, selectPapers } from "../../store/papers.js";
import { selectStudents } from "../../store/students.js";
import { insertVariants, type NewVariant } from "../../store/variants.js";
import { ISSUED, listAssignments, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { Dealer, freeHolder, spareHolder } from "./dealer.js";

/**
 * Gives a paper to each enrolled student who has none, and makes the spares up to `spares`.
 * Returns how many papers are new. The caller's transaction holds the course's lock.
 */
export async function issuePapers(
  course: Course,
  assignment: Assignment,
  { spares = 0, dealer = new Dealer(course, assignment.slug) } = {},
): Promise<number> {
  const papers = await selectPapers(course.db, assignment);
  const served = new Set(papers.map((paper) => paper.student));
  const taken = new Set(papers.map(({ drawnFor }) => drawnFor));
  const named = (await selectStudents(course.db, course.id))
    .filter((student) => student.droppedAt === null && !served.has(student.id))
    .map((student) => ({ student: student.id, drawnFor: freeHolder(student.studentId, taken) }));
  const unnamed = Array.from({ length: spares }, (_, index) => index + 1)
    .slice(papers.filter((paper) => paper.spare !== null).length)
    .map((spare) => ({ spare, drawnFor: spareHolder(spare) }));
  if (named.length + unnamed.length === 0) return 0;

  const codes = await selectCodes(course.db, course.id);
  const rows = [...named, ...unnamed].map((holder) => ({
    ...holder,
    course: course.id,
    assignment: assignment.id,
    code: dealer.code(holder.drawnFor, codes),
  }));
  for (const chunk of chunks(rows)) {
    const variants: NewVariant[] = [];
    for (const { id, drawnFor } of await insertPapers(course.db, chunk)) {
      for (const [index, pin] of dealer.picks(assignment.slots, drawnFor).entries()) {
        const drawn = await dealer.drawIfSound(course, pin, drawnFor);
        if (drawn) variants.push({ ...drawn, paper: id, number: index + 1 });
      }
    }
    await insertVariants(course.db, variants);
  }
  return rows.length;
}

/** Draws for those who have no paper yet. This is the slow part, so it comes before any transaction. */
export async function drawAhead(
  course: Course,
  assignment: Pick<Assignment, "id" | "course" | "slots">,
  dealer: Dealer,
  holders: readonly string[],
  onProgress?: (done: number, total: number) => void,
): Promise<void> {
  const ids = new Map(
    (await selectStudents(course.db, course.id)).map(({ id, studentId }) => [id, studentId]),
  );
  const papers = await selectPapers(course.db, assignment);
  const served = new Set(
    papers.flatMap(({ student, spare }) => [ids.get(student ?? 0), spare && spareHolder(spare)]),
  );
  const taken = new Set(papers.map(({ drawnFor }) => drawnFor));
  const waiting = [...new Set(holders)]
    .filter((holder) => !served.has(holder))
    .map((holder) => freeHolder(holder, taken));
  for (const [index, holder] of waiting.entries()) {
    for (const pin of dealer.picks(assignment.slots, holder))
      await dealer.drawIfSound(course, pin, holder);
    onProgress?.(index + 1, waiting.length);
  }
}

/** By the assignment's id. */
export type Dealers = ReadonlyMap<number, Dealer>;

/** Draws ahead, on all that is published, for students who are about to be enrolled. */
export async function dealersFor(
  course: Course,
  studentIds: readonly string[],
  except?: string,
): Promise<Dealers> {
  const dealers = new Map<number, Dealer>();
  for (const assignment of studentIds.length > 0 ? await listAssignments(course, ISSUED) : []) {
    if (assignment.slug === except) continue;
    const dealer = new Dealer(course, assignment.slug);
    await drawAhead(course, assignment, dealer, studentIds);
    dealers.set(assignment.id, dealer);
  }
  return dealers;
}

export function spareHolders(spares = 0): string[] {
  return Array.from({ length: spares }, (_, index) => spareHolder(index + 1));
}
