import { findAssignment, type Assignment } from "../course/assignments/assignment.js";
import type { Act, Course } from "../course/course.js";
import { may, type Person } from "../course/people/access/permissions.js";
import type { Holder } from "../course/people/access/sessions.js";
import { findStudent } from "../course/people/roster.js";
import { InputError } from "../errors/input-error.js";
import { selectMembers } from "../store/lti-links.js";
import { LmsError } from "./call.js";
import { noteColumn } from "./grades/columns.js";
import { noteStaff, staffByAddress, undoEnrolment } from "./known-staff.js";
import type { Launch } from "./launch.js";
import { getLink, type Link } from "./link.js";
import { joinStudents } from "./members.js";
import { LaunchError, type LmsPerson } from "./message.js";
import { isMoodle } from "./platform.js";
import type { LmsRole } from "./roles.js";
import { fetchPeople } from "./roster.js";
import { admitStaff } from "./staff.js";

export interface Admission {
  /** A preview is for staff who come in a student's role. It signs nobody in. */
  readonly as: "student" | "staff" | "preview";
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
  const act = actOf(launch, now);
  const link = await getLink(course);
  const slug = new URL(launch.target).searchParams.get("assignment");
  const assignment = slug ? await findAssignment(course, slug) : undefined;
  if (assignment && launch.columnUrl) {
    await noteColumn(course, assignment, launch.columnUrl, { replace: person.role !== "student" });
  }

  if (person.role === "student") {
    if (await isOnlyLooking(course, launch, act)) return { as: "preview", assignment };
    const student = await studentFor(course, link, person, act);
    return { as: "student", holder: { student }, assignment };
  }
  await recogniseStaff(course, launch, now);
  if (may(present, "staff", course)) return { as: "staff", assignment };
  const role = link.staff === "same" ? await sureRole(link, launch, now) : person.role;
  const account = await admitStaff(course, link.staff, { ...person, role: role ?? "ta" }, act, {
    inDoubt: role === undefined,
  });
  return { as: "staff", holder: account === undefined ? undefined : { account }, assignment };
}

/** For each launch in a teacher's role, whether or not it signs anyone in. */
export async function recogniseStaff(course: Course, launch: Launch, now: number): Promise<void> {
  await noteStaff(course, launch.person);
  if (!launch.isLearner) await undoEnrolment(course, launch.person, actOf(launch, now));
}

function actOf({ person }: Launch, now: number): Act {
  return { author: `${person.name} (from the LMS)`, now };
}

async function isOnlyLooking(course: Course, launch: Launch, act: Act): Promise<boolean> {
  const { person, platform } = launch;
  if (launch.isTestUser) {
    await undoEnrolment(course, person, act);
    return true;
  }
  const [member] = await selectMembers(course.db, { course: course.id, subject: person.subject });
  // Canvas has a test user in place of switching roles, so its learners really are students.
  if (member && member.role !== "student" && platform.kind !== "canvas") return true;
  if (!(await staffByAddress(course))(person, member)) return false;
  await noteStaff(course, person);
  return true;
}

/** Moodle launches a non-editing teacher as an instructor. Only its roster tells them apart. */
async function sureRole(link: Link, launch: Launch, now: number): Promise<LmsRole | undefined> {
  const { person, platform } = launch;
  if (person.role !== "instructor" || !isMoodle(platform)) return person.role;
  if (!link.rosterUrl) return undefined;
  try {
    const people = await fetchPeople(platform, link.rosterUrl, now);
    const listed = people.find(({ subject }) => subject === person.subject);
    return listed && (listed.role === "instructor" ? "instructor" : "ta");
  } catch (error) {
    if (error instanceof LmsError || error instanceof InputError) return undefined;
    throw error;
  }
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
