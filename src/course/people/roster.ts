import { InputError } from "../../errors/input-error.js";
import { selectStudent, selectStudents, type StudentRow } from "../../store/students.js";
import type { Course } from "../course.js";

export type Student = Readonly<StudentRow>;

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
  const student = await findStudent(course, typed.trim());
  if (student?.droppedAt === null) return student;
  throw new InputError(`no student has the id "${typed}"`, "Check it against the roster.");
}
