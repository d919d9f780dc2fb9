import { InputError } from "../../errors/input-error.js";
import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import { checkStudentId } from "../../exchange/sheets/student-id.js";
import { lockCourse } from "../../store/courses.js";
import { updateStudent } from "../../store/students.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { fingerprint } from "../fingerprint.js";
import { requireAsPreviewed, type Previewed } from "../grades/preview.js";
import { asFormerly, formerRecords, listStudents, type Student } from "./roster.js";

// All that a student has hangs on their key, and each paper remembers the id that it was drawn
// for. So a corrected id moves no work and changes no numbers.

/** Checks the new id, and returns the token for `correctStudentId`. */
export async function previewCorrection(
  course: Course,
  { id }: Student,
  typed: string,
): Promise<{ student: Student; studentId: string; token: string }> {
  const studentId = typed.trim();
  const students = await listStudents(course, { dropped: true });
  const student = students.find((each) => each.id === id);
  if (!student) throw new NotFoundError("This course has no such student.");
  if (studentId === "" || studentId === student.studentId)
    throw new InputError(`${student.name} has the id ${student.studentId}`, "Give a new one.");
  checkStudentId(studentId);
  const holder = students.find(
    (each) => each !== student && each.studentId.toLowerCase() === studentId.toLowerCase(),
  );
  if (holder) {
    throw new ConflictError(
      `The id ${holder.studentId} belongs to ${holder.name}. If that is the same person, merge the two records.`,
    );
  }
  return { student, studentId, token: fingerprint(id, student.studentId, studentId) };
}

/** Gives a student another id. Returns them as they now are. */
export function correctStudentId(
  outer: Course,
  chosen: Student,
  typed: string,
  act: Act,
  options: Previewed = {},
): Promise<Student> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const { student, studentId, token } = await previewCorrection(course, chosen, typed);
    requireAsPreviewed(options, token);
    return storeId(course, student, studentId, act);
  });
}

/** The caller holds the course's lock, and has checked that the id is free. */
export async function storeId(
  course: Course,
  student: Student,
  studentId: string,
  act: Act,
): Promise<Student> {
  const former = [...formerRecords(student), student].filter((was) => was.studentId !== studentId);
  // A roster without names has the id stand in for one.
  const name = student.name === student.studentId ? studentId : student.name;
  const changes = { studentId, name, formerly: asFormerly(former) };
  await updateStudent(course.db, student.id, changes);
  const summary = `Corrected the id of ${name} from ${student.studentId} to ${studentId}.`;
  await audit(course, act, [{ action: "correct", summary, student: student.id }]);
  return { ...student, ...changes };
}
