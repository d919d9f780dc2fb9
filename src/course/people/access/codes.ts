import {
  insertCodes,
  revokeCodes,
  selectCodeHolder,
  selectCodes,
} from "../../../store/access-codes.js";
import { lockCourse } from "../../../store/courses.js";
import { deleteSessionsOf } from "../../../store/sessions.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course, type Database } from "../../course.js";
import { listStudents, type Student } from "../roster.js";
import { NotSignedInError } from "./permissions.js";
import { hashCode, newCode } from "./secrets.js";
import { countTry, ThrottledError, type Caller } from "./throttle.js";

export interface IssuedCode {
  readonly student: Student;
  readonly code: string;
}

const WRONG_CODES_FROM_AN_ADDRESS = 50;

/** The ids of the students whose code works. */
export async function studentsWithCodes(course: Course): Promise<Set<number>> {
  const codes = await selectCodes(course.db, course.id);
  return new Set(codes.filter((code) => code.revokedAt === null).map((code) => code.student));
}

/** Gives a code to each enrolled student who has none, or to one. Codes cannot be read back later. */
export function issueCodes(course: Course, act: Act, only?: Student): Promise<IssuedCode[]> {
  return inTransaction(course, async (course) => {
    await lockCourse(course.db, course.id);
    const holders = await studentsWithCodes(course);
    const issued = (only ? [only] : await listStudents(course))
      .filter((student) => !holders.has(student.id))
      .map((student) => ({ student, code: newCode() }));
    const rows = issued.map(({ student, code }) => ({
      hash: hashCode(code),
      student: student.id,
      issuedAt: act.now,
    }));
    await insertCodes(course.db, rows);
    return issued;
  });
}

/** Gives new codes to all students, or to one. Their old codes stop working. */
export function replaceCodes(course: Course, act: Act, only?: Student): Promise<IssuedCode[]> {
  return inTransaction(course, async (course) => {
    for (const student of only ? [only] : await listStudents(course)) {
      await revokeCode(course, student, act);
    }
    return issueCodes(course, act, only);
  });
}

/** Returns the given codes that work in this course, each with its student. */
export async function withHolders(course: Course, codes: readonly string[]): Promise<IssuedCode[]> {
  const students = new Map((await listStudents(course)).map((student) => [student.id, student]));
  const working = (await selectCodes(course.db, course.id)).filter((row) => row.revokedAt === null);
  const holders = new Map(working.map(({ hash, student }) => [hash, students.get(student)]));
  return codes.flatMap((code) => {
    const student = holders.get(hashCode(code));
    return student ? [{ student, code }] : [];
  });
}

/** Also signs the student out everywhere. Says whether there was a code. */
export function revokeCode(course: Course, student: Student, act: Act): Promise<boolean> {
  return inTransaction(course, async (course) => {
    await deleteSessionsOf(course.db, { student: student.id });
    const revoked = await revokeCodes(course.db, student.id, act.now);
    const summary = `Revoked the code of ${student.name}`;
    if (revoked) await audit(course, act, [{ action: "revoke", summary, student: student.id }]);
    return revoked;
  });
}

/**
 * A right code always gets in, so that nobody can lock out a lecture hall that shares their
 * address. It is the code's 80 bits that stop a guesser; the throttle only tells them to go away.
 */
export async function checkCode(db: Database, code: string, caller: Caller): Promise<Student> {
  const student = await selectCodeHolder(db, hashCode(code));
  if (student?.droppedAt === null) return student;
  if (student) throw new NotSignedInError("You are no longer on this course's roster.");

  const limit = { key: ["code from", caller.address], tries: WRONG_CODES_FROM_AN_ADDRESS };
  const advice = "That code is not right. Check it, or ask your instructor for a new one.";
  if (await countTry(db, [limit], caller.now)) throw new NotSignedInError(advice);
  throw new ThrottledError(`${advice} Many wrong codes have come from this network.`);
}
