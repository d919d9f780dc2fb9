import { findAssignment, type Assignment } from "../course/assignments/assignment.js";
import type { Act, Course } from "../course/course.js";
import { may, type Person } from "../course/people/access/permissions.js";
import type { Holder } from "../course/people/access/sessions.js";
import { findStudent } from "../course/people/roster.js";
import { selectMembers } from "../store/lti-links.js";
import { noteColumn } from "./grades/columns.js";
import type { Launch } from "./launch.js";
import { getLink, type Link } from "./link.js";
import { joinStudents } from "./members.js";
import { LaunchError, type LmsPerson } from "./message.js";
import { admitStaff } from "./staff.js";

export interface Admission {
  /** Who to sign in. Without it, a member of staff uses their own account. */
  readonly holder?: Holder;
  readonly assignment?: Assignment;
}

/** Lets a launch into its linked course. `present` is who the browser is signed in as. */
export async function enter(
  course: Course,
  launch: Launch,
  present: Person,
  now: number,
): Promise<Admission> {
  const { person } = launch;
  const act = { author: `${person.name} (from the LMS)`, now };
  const link = await getLink(course);
  const slug = new URL(launch.target).searchParams.get("assignment");
  const assignment = slug ? await findAssignment(course, slug) : undefined;
  if (assignment && launch.columnUrl) {
    await noteColumn(course, assignment, launch.columnUrl, { replace: person.role !== "student" });
  }

  if (person.role === "student") {
    return { holder: { student: await studentFor(course, link, person, act) }, assignment };
  }
  if (may(present, "staff", course)) return { assignment };
  const account = await admitStaff(course, link.staff, person, act);
  return { holder: account === undefined ? undefined : { account }, assignment };
}

async function studentFor(
  course: Course,
  link: Link,
  person: LmsPerson,
  act: Act,
): Promise<number> {
  const key = { course: course.id, subject: person.subject };
  let [member] = await selectMembers(course.db, key);
  if (member?.role !== "student" || member.student === null) {
    // One who was on the LMS's staff, and is a student now, loses that role here.
    if (member?.account) await admitStaff(course, link.staff, person, act);
    await joinStudents(course, link, [person], act);
    [member] = await selectMembers(course.db, key);
  }
  const student = member?.student ? await findStudent(course, member.student) : undefined;
  if (!student) {
    throw new LaunchError(
      "You were not found on this course's roster. Ask your instructor, who can now add you.",
    );
  }
  if (student.droppedAt !== null) {
    throw new LaunchError("You are no longer on this course's roster.");
  }
  return student.id;
}
