import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import { lockCourse } from "../../store/courses.js";
import { updatePaper } from "../../store/papers.js";
import type { Assignment } from "../assignments/assignment.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { hasRecord } from "../grades/standing.js";
import { idsOf, type Student } from "../people/roster.js";
import { moveSecondLooks } from "../second-looks/requests.js";
import { idOfHolder } from "./dealer.js";
import { loadWork } from "./load-work.js";
import { readPaperCode } from "./paper-code.js";
import { allDraws, type PaperWork } from "./work.js";

export interface TieOptions {
  /** A person has seen that answers were recorded on the student's own paper, and sets it aside. */
  readonly replacing?: boolean;
}

/**
 * Gives a spare paper to a student, and sets their own paper aside. Giving them their own paper
 * again undoes this.
 */
export function tieSpare(
  outer: Course,
  assignment: Assignment,
  typedCode: string,
  student: Student,
  act: Act,
  { replacing = false }: TieOptions = {},
): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const code = readPaperCode(typedCode) ?? "";
    const [own] = await loadWork(course, assignment, { student: student.id, lock: true });
    const [spare] = await loadWork(course, assignment, { code, lock: true });
    if (!spare) throw new NotFoundError(`${assignment.title} has no paper "${typedCode}".`);
    if (spare.student?.id === student.id) return;
    if (spare.student) throw new ConflictError(`Paper ${code} belongs to ${spare.student.name}.`);
    const { drawnFor, mergedId, emptiedAt } = spare.paper;
    if (emptiedAt !== null)
      throw new ConflictError(
        `Paper ${code} takes no more answers: the record of ${mergedId} was merged with another. Set points by hand.`,
      );

    const undoing = mergedId === null && idsOf(student).includes(idOfHolder(drawnFor));
    if (!undoing && own) refuseToHideWork(own, student, replacing);
    if (own) await moveSecondLooks(course, own, spare);
    if (own) await updatePaper(course.db, own.paper.id, { student: null });
    await updatePaper(course.db, spare.paper.id, { student: student.id, mergedId: null });
    const summary = `Tied paper ${code} to ${student.name} (${student.studentId}).`;
    const keys = { assignment: assignment.id, student: student.id };
    await audit(course, act, [{ action: "tie", summary, ...keys }]);
  });
}

function refuseToHideWork(own: PaperWork, { name }: Student, replacing: boolean): void {
  const submissions = own.questions.flatMap(allDraws).flatMap((work) => work.submissions);
  const problem = `${name} already has answers on paper ${own.paper.code}.`;
  if (submissions.some(({ source }) => source === "online"))
    throw new ConflictError(`${problem} They were given online, so set points there by hand.`);
  if (!replacing && hasRecord(own))
    throw new ConflictError(`${problem} If they belong on this one, clear them there first.`);
}
