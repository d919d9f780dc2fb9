import { audit } from "../course/audit.js";
import { inTransaction, type Act, type Course } from "../course/course.js";
import { groupBy } from "../course/group-by.js";
import { dealersFor } from "../course/papers/issue.js";
import { hashSecret } from "../course/people/access/secrets.js";
import { enrol } from "../course/people/enrol.js";
import { findStudent, idsOf, listStudents, type Student } from "../course/people/roster.js";
import { ConflictError, NotFoundError } from "../errors/refusals.js";
import { lockCourse } from "../store/courses.js";
import { selectMembers, updateMember, upsertMember, type MemberRow } from "../store/lti-links.js";
import { deleteSessionsOf } from "../store/sessions.js";
import type { JoiningRule } from "./link.js";
import type { LmsPerson } from "./message.js";
import { admitStaff } from "./staff.js";

export type Member = Readonly<MemberRow>;

/** A member, and the roster's id of the student that the rule takes them for. */
interface Match {
  readonly member: Member;
  readonly studentId: string;
  readonly joinedBy: Member["joinedBy"];
}

export function listMembers(course: Course): Promise<Member[]> {
  return selectMembers(course.db, { course: course.id });
}

/** Joins the LMS's students to the roster by the rule. Whoever it leaves in doubt waits. */
export async function joinStudents(
  outer: Course,
  rule: JoiningRule,
  people: readonly LmsPerson[],
  act: Act,
): Promise<void> {
  const dealers = await dealersFor(outer, await likelyNewcomers(outer, rule, people));
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    for (const person of people) await upsertMember(course.db, { ...person, course: course.id });
    const matches = await matchesFor(course, rule, new Set(people.map(({ subject }) => subject)));

    const newcomers = matches
      .filter(({ joinedBy }) => joinedBy === "enrol")
      .map(({ member: { name, email }, studentId }) => ({
        studentId,
        name,
        email: email ?? undefined,
      }));
    if (newcomers.length > 0) await enrol(course, newcomers, act, { dealers, asListed: true });
    for (const { member, studentId, joinedBy } of matches) {
      await join(course, member, await findStudent(course, studentId), joinedBy, act);
    }
  });
}

/** An empty `studentId` parts the member from their student, and the rule then leaves them be. */
export function joinByHand(outer: Course, id: number, studentId: string, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const members = await selectMembers(course.db, { course: course.id });
    const member = members.find((each) => each.id === id);
    if (!member) throw new NotFoundError("The LMS course has no such student.");
    const student = await findStudent(course, studentId);
    if (studentId && !student) throw new NotFoundError(`The roster has no "${studentId}".`);
    const holder = members.find((each) => each !== member && each.student === student?.id);
    if (holder) throw new ConflictError(`${holder.name} in the LMS is joined to ${studentId}.`);

    if (member.student !== null) await deleteSessionsOf(course.db, { student: member.student });
    if (student && member.role !== "student") {
      const { subject, name, email, sourcedId } = member;
      await admitStaff(course, "none", { subject, name, email, sourcedId, role: "student" }, act);
    }
    await join(course, member, student, "hand", act);
  });
}

/** For someone who waits and is no student. They can still be joined by hand. */
export function dismissMember(outer: Course, id: number, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const member = (await listMembers(course)).find((each) => each.id === id);
    if (!member) throw new NotFoundError("The LMS course has no such student.");
    if (member.student !== null) throw new ConflictError(`Undo the join of ${member.name} first.`);
    await updateMember(course.db, id, { joinedBy: "dismissed" });
    const summary = `Dismissed ${member.name} in the LMS as no student.`;
    await audit(course, act, [{ action: "lms", summary }]);
  });
}

export function isWaiting({ role, student, joinedBy }: Member): boolean {
  return role === "student" && student === null && joinedBy !== "dismissed";
}

function ownIdOf({
  sourcedId,
  subject,
}: {
  readonly sourcedId?: string | null;
  readonly subject: string;
}): string {
  return sourcedId ?? `lms-${hashSecret(subject).slice(0, 10)}`;
}

/** Their papers are drawn before the transaction, in which students' answers would wait. */
async function likelyNewcomers(
  course: Course,
  rule: JoiningRule,
  people: readonly LmsPerson[],
): Promise<string[]> {
  if (rule.newcomers !== "enrol") return [];
  const joined = new Set(
    (await listMembers(course)).flatMap(({ subject, joinedBy }) => (joinedBy ? subject : [])),
  );
  return people.filter(({ subject }) => !joined.has(subject)).map(ownIdOf);
}

async function matchesFor(
  course: Course,
  rule: JoiningRule,
  subjects: Set<string>,
): Promise<Match[]> {
  const members = await selectMembers(course.db, { course: course.id });
  const students = await listStudents(course, { dropped: true });
  const taken = new Set(members.map(({ student }) => student));
  const byId = groupBy(students, ({ studentId }) => studentId.toLowerCase());
  const byEmail = groupBy(students, ({ email }) => email?.toLowerCase());

  function match(member: Member): Match[] {
    const ownId = ownIdOf(member);
    const alike = {
      "student-id":
        byId.get(ownId.toLowerCase()) ??
        students.filter((student) => idsOf(student).includes(ownId)),
      email: member.email ? (byEmail.get(member.email.toLowerCase()) ?? []) : [],
      hand: [],
    };
    const [only, ...others] = alike[rule.joinBy];
    if (only && others.length === 0 && !taken.has(only.id)) {
      return [{ member, studentId: only.studentId, joinedBy: rule.joinBy }];
    }
    // Someone who looks like an enrolled student in any way is not enrolled a second time.
    const isNew = rule.newcomers === "enrol" && Object.values(alike).flat().length === 0;
    return isNew ? [{ member, studentId: ownId, joinedBy: "enrol" }] : [];
  }

  const open = members.filter(({ subject, joinedBy }) => subjects.has(subject) && !joinedBy);
  const claims = groupBy(open.flatMap(match), ({ studentId }) => studentId.toLowerCase());
  return [...claims.values()].filter((rivals) => rivals.length === 1).flat();
}

async function join(
  course: Course,
  member: Member,
  student: Student | undefined,
  joinedBy: Member["joinedBy"],
  act: Act,
): Promise<void> {
  await updateMember(course.db, member.id, { student: student?.id ?? null, joinedBy });
  const summary = `Joined ${member.name} in the LMS to ${student?.studentId ?? "nobody"}.`;
  await audit(course, act, [{ action: "lms", summary, student: student?.id }]);
}
