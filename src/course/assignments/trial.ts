import { updateAssignment } from "../../store/assignments.js";
import { selectPapers, updatePaper } from "../../store/papers.js";
import { deleteTrial, selectTrial } from "../../store/trials.js";
import { inTransaction, planCourse, type Act, type Course } from "../course.js";
import { listStudents, type Student } from "../people/roster.js";
import { listAssignments, type Assignment, type Rules } from "./assignment.js";
import { sourceOf } from "./current-source.js";
import { publish } from "./publish.js";

// Staff try an assignment in a hidden course of its own, whose only student they are. So it behaves
// just as it will for the class, and nothing that reads the real course can come upon their answers.

export interface Trial {
  readonly course: Course;
  readonly student: Student;
  readonly assignment: Assignment;
}

/** Each member of staff has one trial of each assignment. */
export interface Tester {
  readonly id: number | "proof";
  readonly name: string;
}

/** Replaces the tester's earlier trial, with new numbers and the questions as they are now. */
export function startTrial(
  course: Course,
  assignment: Assignment,
  tester: Tester,
  act: Act,
): Promise<Trial> {
  const rules = { ...assignment.rules, ...NO_DATES, opens: act.now };
  return makeTrial(course, { ...assignment, rules }, tester, act);
}

/** One sample paper of a draft, to be read before any student's is printed. */
export function proofOf(course: Course, draft: Assignment, act: Act): Promise<Trial> {
  const title = `${draft.title} (draft)`;
  return makeTrial(course, { ...draft, title }, { id: "proof", name: "Sample Student" }, act);
}

export async function findTrial(
  { db }: Course,
  tried: Assignment,
  tester: Tester,
): Promise<Trial | undefined> {
  const row = await selectTrial(db, trialSlug(tried, tester));
  if (!row) return undefined;
  const course = { ...row, db };
  const [[student], [assignment]] = [await listStudents(course), await listAssignments(course)];
  return student && assignment && { course, student, assignment };
}

/** Goes on to what a student sees once it has closed and the marks are released. */
export function endTrial({ course: outer, assignment }: Trial, now: number): Promise<void> {
  return inTransaction(outer, async ({ db }) => {
    await updateAssignment(db, assignment.id, { closedAt: now - 1, releasedAt: now });
    for (const { id, startedAt, finishedAt } of await selectPapers(db, assignment))
      await updatePaper(db, id, { startedAt: startedAt ?? now, finishedAt: finishedAt ?? now });
  });
}

const NO_DATES: Rules = {
  due: undefined,
  closes: undefined,
  toTheSecond: undefined,
  late: undefined,
  sections: undefined,
};

async function makeTrial(
  real: Course,
  tried: Assignment,
  tester: Tester,
  act: Act,
): Promise<Trial> {
  const source = await sourceOf(real, tried);
  const { db, title, timeZone, decimalMark, paperSize } = real;
  const settings = { slug: "trial", title: title || real.slug, timeZone, decimalMark, paperSize };
  const slug = trialSlug(tried, tester);
  const planned = { ...planCourse(db, settings, act.now), slug, trialOf: tried.id };
  await inTransaction(real, (course) => deleteTrial(course.db, slug));
  const roster = [{ studentId: "sample", name: tester.name }];
  const { course, assignment } = await publish(planned, source, act, { roster });
  const [student] = await listStudents(course);
  if (!student) throw new Error("The trial has no student.");
  return { course, student, assignment };
}

/** No real course has a slash in its short name. */
function trialSlug({ id }: Assignment, tester: Tester): string {
  return `trial/${id}/${tester.id}`;
}
