import { InputError } from "../../errors/input-error.js";
import type { RosterEntry } from "../../exchange/sheets/roster.js";
import { selectStudent, selectStudents, type StudentRow } from "../../store/students.js";
import type { Course } from "../course.js";

export type Student = Readonly<StudentRow>;

export type Enrolment = Omit<RosterEntry, "row">;

/** What a roster knows a student by. */
export type StudentRecord = Pick<Student, "studentId" | "name" | "email" | "login" | "lmsId">;

/** In the order of enrolment. `dropped` adds those who have left. */
export async function listStudents(course: Course, { dropped = false } = {}): Promise<Student[]> {
  const students = await selectStudents(course.db, course.id);
  return dropped ? students : students.filter((student) => student.droppedAt === null);
}

/** By `id` if the key is a number, and by the roster's id if it is text. */
export function findStudent(course: Course, key: number | string): Promise<Student | undefined> {
  return selectStudent(course.db, course.id, key);
}

/** The enrolled student whose id was typed. */
export async function enrolledStudent(course: Course, typed: string): Promise<Student> {
  const student = await getStudent(course, typed);
  if (student.droppedAt === null) return student;
  throw noSuchStudent(typed);
}

/** The student whose id was typed, who may have been dropped. */
export async function getStudent(course: Course, typed: string): Promise<Student> {
  const student = await findStudent(course, typed.trim());
  if (student) return student;
  await refuseFormerId(course, typed.trim());
  throw noSuchStudent(typed);
}

function noSuchStudent(typed: string): InputError {
  return new InputError(`no student has the id "${typed}"`, "Check it against the roster.");
}

/** Oldest first. */
export function formerRecords({ formerly }: Student): StudentRecord[] {
  return formerly === null ? [] : (JSON.parse(formerly) as StudentRecord[]);
}

/** The present id, then the former ones. */
export function idsOf(student: Student): string[] {
  return [student, ...formerRecords(student)].map(({ studentId }) => studentId);
}

/** The column `formerly` of a student who has been all of these. */
export function asFormerly(records: readonly StudentRecord[]): string {
  return JSON.stringify(records, ["studentId", "name", "email", "login", "lmsId"]);
}

/** Tells someone who typed a former id whose it was. */
export async function refuseFormerId(course: Course, id: string): Promise<void> {
  const students = await listStudents(course);
  const holders = students.filter((student) => idsOf(student).slice(1).includes(id));
  if (holders.length === 0) return;
  throw new InputError(
    `"${id}" is a former id of ${holders.map(nameAndId).join(" and of ")}`,
    "Use their present id, or the code on their paper.",
  );
}

export function nameAndId({ name, studentId }: Pick<Student, "name" | "studentId">): string {
  return `${name} (${studentId})`;
}
