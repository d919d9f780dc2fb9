import { DomUtils, parseDocument } from "htmlparser2";
import { z } from "zod";
import type { Act, Course } from "../course/course.js";
import { enrol } from "../course/people/enrol.js";
import { listStudents, type Student } from "../course/people/roster.js";
import { ConflictError } from "../errors/refusals.js";
import { Connection } from "./connection.js";
import { noteStaff, staffByAddress, undoEnrolment } from "./known-staff.js";
import { getLink } from "./link.js";
import { joinStudents, listMembers } from "./members.js";
import { detail, userId, type LmsPerson } from "./message.js";
import { SCOPE } from "./names.js";
import { getPlatform, isMoodle, type Platform } from "./platform.js";
import { isTestUser, roleIn } from "./roles.js";

const ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

const memberSchema = z.object({
  user_id: userId,
  roles: z.array(z.string()),
  status: detail,
  name: detail,
  email: detail,
  lis_person_sourcedid: detail,
});

export interface FetchedRoster {
  /** How many students the LMS course has, and how many of them are joined to one here. */
  readonly listed: number;
  readonly joined: number;
  /** Enrolled here, and joined to nobody on the LMS's list. They are not dropped. */
  readonly missing: readonly Student[];
  /** The LMS lists its TAs as students, so those whom we have not met may be among them. */
  readonly mayHoldStaff: boolean;
}

export async function fetchRoster(course: Course, act: Act): Promise<FetchedRoster> {
  const link = await getLink(course);
  if (!link.rosterUrl) {
    throw new ConflictError("The LMS shares no roster. Its administrator can turn that on.");
  }
  const platform = await getPlatform(course.db, { id: link.platform });
  const people = await studentsAmong(
    course,
    await fetchPeople(platform, link.rosterUrl, act.now),
    act,
  );
  await joinStudents(course, link, people, act);
  if (isMoodle(platform)) await mendNames(course, people, act);

  const subjects = new Set(people.map(({ subject }) => subject));
  const members = (await listMembers(course)).filter(({ subject }) => subjects.has(subject));
  const joined = new Set(members.flatMap(({ student }) => student ?? []));
  const missing = (await listStudents(course)).filter(({ id }) => !joined.has(id));
  return { listed: subjects.size, joined: joined.size, missing, mayHoldStaff: isMoodle(platform) };
}

/** The LMS course's active students and staff. */
export async function fetchPeople(
  platform: Platform,
  url: string,
  now: number,
): Promise<LmsPerson[]> {
  const connection = new Connection(platform, SCOPE.roster, () => now);
  const pageSchema = z.object({ members: z.array(memberSchema) });
  const pages = await connection.pages(url, ROSTER_TYPE, pageSchema);
  const people = pages.flatMap(({ members }) => members).flatMap(activePerson);
  return isMoodle(platform)
    ? people.map((each) => ({ ...each, name: unescaped(each.name) }))
    : people;
}

function activePerson(member: z.infer<typeof memberSchema>): LmsPerson[] {
  const { user_id: subject, lis_person_sourcedid: sourcedId, name, email, roles, status } = member;
  const role = roleIn(roles);
  if (!role || isTestUser(roles) || (status ?? "Active") !== "Active") return [];
  return [{ subject, role, name: name ?? email ?? subject, email, sourcedId }];
}

/** Leaves out known staff, and remembers those who are new. */
async function studentsAmong(
  course: Course,
  people: readonly LmsPerson[],
  act: Act,
): Promise<LmsPerson[]> {
  const members = new Map((await listMembers(course)).map((member) => [member.subject, member]));
  const hasStaffAddress = await staffByAddress(course);
  const students = [];
  for (const person of people) {
    const member = members.get(person.subject);
    if (member && member.role !== "student") continue;
    if (person.role === "student" && !hasStaffAddress(person, member)) students.push(person);
    else if (!member?.student || member.joinedBy === "enrol") {
      await undoEnrolment(course, person, act);
      await noteStaff(course, person);
    }
  }
  return students;
}

/** Moodle's roster writes names as HTML. */
function unescaped(name: string): string {
  return DomUtils.textContent(parseDocument(name.replaceAll("<", "&lt;")));
}

/** Version 0.1 enrolled students under those names. */
async function mendNames(course: Course, people: readonly LmsPerson[], act: Act): Promise<void> {
  const names = new Set(people.map(({ name }) => name));
  const mended = (await listStudents(course))
    .filter(({ name }) => name.includes("&") && !names.has(name) && names.has(unescaped(name)))
    .map(({ studentId, name }) => ({ studentId, name: unescaped(name) }));
  if (mended.length > 0) await enrol(course, mended, act, { asListed: true });
}
