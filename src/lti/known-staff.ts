import { audit } from "../course/audit.js";
import { inTransaction, type Act, type Course } from "../course/course.js";
import { listStaff } from "../course/people/access/staff.js";
import { dropStudent } from "../course/people/enrol.js";
import { findStudent } from "../course/people/roster.js";
import { lockCourse } from "../store/courses.js";
import { deleteGradesOf } from "../store/lti-grades.js";
import { selectMembers, updateMember, upsertMember, type MemberRow } from "../store/lti-links.js";
import type { LmsPerson } from "./message.js";

// Moodle calls its staff learners: a non-editing teacher on the roster, and any teacher who has
// switched role. So we remember who teaches, and do not take them for students on its word.

/** Remembers that they teach. It gives no rights here. */
export async function noteStaff(course: Course, person: LmsPerson): Promise<void> {
  const role = person.role === "student" ? "ta" : person.role;
  await upsertMember(course.db, { ...person, role, course: course.id });
}

/** Gives a test for those who have the address of one of our staff, unless they are joined. */
export async function staffByAddress(
  course: Course,
): Promise<(person: LmsPerson, member?: MemberRow) => boolean> {
  const addresses = new Set((await listStaff(course)).map(({ email }) => email.toLowerCase()));
  return ({ email }, member) => !member?.student && addresses.has(email?.toLowerCase() ?? "");
}

/** Takes back an enrolment that the rule made before the LMS showed that this is no student. */
export function undoEnrolment(outer: Course, { subject }: LmsPerson, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const key = { course: course.id, subject, joinedBy: "enrol" } as const;
    const [member] = await selectMembers(course.db, key);
    const student = member?.student ? await findStudent(course, member.student) : undefined;
    if (!member || !student) return;

    await updateMember(course.db, member.id, { student: null, joinedBy: "dismissed" });
    await deleteGradesOf(course.db, member.id);
    const summary = `${member.name} was enrolled from the LMS, and turns out to be no student there.`;
    await audit(course, act, [{ action: "lms", summary, student: student.id }]);
    if (student.droppedAt === null) await dropStudent(course, student, act);
  });
}
