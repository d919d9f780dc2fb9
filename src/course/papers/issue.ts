import { chunks } from "../../store/chunks.js";
import { insertPapers, selectCodes, selectPapers } from "../../store/papers.js";
import { selectStudents } from "../../store/students.js";
import { insertVariants, type NewVariant } from "../../store/variants.js";
import type { Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { Dealer, spareHolder } from "./dealer.js";

/**
 * Gives a paper to each enrolled student who has none, and makes the spares up to `spares`.
 * Returns how many papers are new. The caller's transaction holds the course's lock.
 */
export async function issuePapers(
  course: Course,
  assignment: Assignment,
  { spares = 0, dealer = new Dealer(course.secret, assignment.slug) } = {},
): Promise<number> {
  const papers = await selectPapers(course.db, assignment);
  const served = new Set(papers.map((paper) => paper.student));
  const named = (await selectStudents(course.db, course.id))
    .filter((student) => student.droppedAt === null && !served.has(student.id))
    .map((student) => ({ student: student.id, drawnFor: student.studentId }));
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
        const drawn = await dealer.draw(course, pin, drawnFor);
        variants.push({ ...drawn, paper: id, number: index + 1 });
      }
    }
    await insertVariants(course.db, variants);
  }
  return rows.length;
}
