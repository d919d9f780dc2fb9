import { studentsWithCodes } from "../../src/course/people/access/codes.js";
import { dropStudent, enrol } from "../../src/course/people/enrol.js";
import {
  findStudent,
  listStudents,
  type Enrolment,
  type Student,
} from "../../src/course/people/roster.js";
import { InputError } from "../../src/errors/input-error.js";
import { ConflictError } from "../../src/errors/refusals.js";
import { readRoster } from "../../src/exchange/sheets/roster.js";
import { coursePath } from "../pages/frame.js";
import { namedStudent } from "../pages/named.js";
import { pageOfStudents } from "../pages/student-list.js";
import { withoutPlace } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";

const COLUMNS = ["student_id", "name", "email", "section"];

interface RosterPage {
  readonly students: readonly (Student & { hasCode: boolean })[];
  readonly paging: ReturnType<typeof pageOfStudents>["paging"];
  readonly enrolled: number;
  readonly withoutCode: number;
  readonly hasCodes: boolean;
  readonly hasSections: boolean;
  readonly dropped: readonly Student[];
}

export async function rosterPage(visit: VisitBy<"staff">): Promise<void> {
  const all = await listStudents(visit.course, { dropped: true });
  const enrolled = all.filter(({ droppedAt }) => droppedAt === null);
  const holders = await studentsWithCodes(visit.course);
  const { students, paging } = pageOfStudents(visit, enrolled);
  visit.page("roster/roster", {
    students: students.map((student) => ({ ...student, hasCode: holders.has(student.id) })),
    paging,
    enrolled: enrolled.length,
    withoutCode: enrolled.filter(({ id }) => !holders.has(id)).length,
    hasCodes: holders.size > 0,
    hasSections: enrolled.some(({ section }) => section),
    dropped: all.filter(({ droppedAt }) => droppedAt !== null),
  } satisfies RosterPage);
}

/** Read as a roster of one row, so that an id follows the same rules however it arrives. */
function typedStudent(visit: VisitBy<"instructor">): Enrolment[] {
  if (!visit.field("student_id").trim() || !visit.field("name").trim()) {
    throw new InputError("A student needs an id and a name.");
  }
  const cells = COLUMNS.map((name) => `"${visit.field(name).replaceAll('"', '""')}"`);
  const bytes = Buffer.from(`${COLUMNS.join()}\n${cells.join()}\n`);
  return withoutPlace("form", () => readRoster(bytes, "form", { encoding: "utf-8" }).students);
}

async function addStudent(visit: VisitBy<"instructor">): Promise<void> {
  const { course, act } = visit;
  const entries = typedStudent(visit);
  for (const { studentId } of entries) {
    const holder = await findStudent(course, studentId);
    if (!holder) continue;
    const remedy = holder.droppedAt === null ? "" : " You can enrol them again from their page.";
    throw new ConflictError(`The id ${studentId} belongs to ${holder.name}.${remedy}`);
  }
  const { notices } = await enrol(course, entries, act, { asListed: true });
  visit.redirect(
    coursePath(course, "roster"),
    [`${visit.field("name")} is enrolled.`, ...notices].join(" "),
  );
}

async function drop(visit: VisitBy<"instructor">): Promise<void> {
  const student = await namedStudent(visit);
  if (student.droppedAt === null) await dropStudent(visit.course, student, visit.act);
  const notice = `${student.name} is dropped. Their work is kept.`;
  visit.redirect(coursePath(visit.course, "students", student.studentId), notice);
}

async function enrolAgain(visit: VisitBy<"instructor">): Promise<void> {
  const { studentId, name } = await namedStudent(visit);
  await enrol(visit.course, [{ studentId, name }], visit.act, { asListed: true });
  visit.redirect(coursePath(visit.course, "students", studentId), `${name} is enrolled again.`);
}

export const routes = [
  get("/courses/:course/roster", "staff", rosterPage, { menu: { label: "Roster", order: 20 } }),
  post("/courses/:course/roster", "instructor", addStudent, { retry: rosterPage }),
  post("/courses/:course/roster/:student/drop", "instructor", drop),
  post("/courses/:course/roster/:student/enrol", "instructor", enrolAgain),
];
