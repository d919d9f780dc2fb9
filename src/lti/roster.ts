import { z } from "zod";
import type { Act, Course } from "../course/course.js";
import { listStudents, type Student } from "../course/people/roster.js";
import { ConflictError } from "../errors/refusals.js";
import { Connection } from "./connection.js";
import { getLink } from "./link.js";
import { joinStudents, listMembers } from "./members.js";
import { detail, identifier, type LmsPerson } from "./message.js";
import { SCOPE } from "./names.js";
import { getPlatform } from "./platform.js";
import { roleIn } from "./roles.js";

const ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

const memberSchema = z.object({
  user_id: z.union([identifier, z.int().transform(String)]),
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
}

export async function fetchRoster(course: Course, act: Act): Promise<FetchedRoster> {
  const link = await getLink(course);
  if (!link.rosterUrl) {
    throw new ConflictError("The LMS shares no roster. Its administrator can turn that on.");
  }
  const platform = await getPlatform(course.db, { id: link.platform });
  const connection = new Connection(platform, SCOPE.roster, () => act.now);
  const pageSchema = z.object({ members: z.array(memberSchema) });
  const pages = await connection.pages(link.rosterUrl, ROSTER_TYPE, pageSchema);
  const people = pages.flatMap(({ members }) => members).flatMap(activeStudent);
  await joinStudents(course, link, people, act);

  const subjects = new Set(people.map(({ subject }) => subject));
  const members = (await listMembers(course)).filter(({ subject }) => subjects.has(subject));
  const joined = new Set(members.flatMap(({ student }) => student ?? []));
  const missing = (await listStudents(course)).filter(({ id }) => !joined.has(id));
  return { listed: subjects.size, joined: joined.size, missing };
}

function activeStudent(member: z.infer<typeof memberSchema>): LmsPerson[] {
  const { user_id: subject, lis_person_sourcedid: sourcedId, name, email, roles, status } = member;
  if (roleIn(roles) !== "student" || (status ?? "Active") !== "Active") return [];
  return [{ subject, role: "student", name: name ?? email ?? subject, email, sourcedId }];
}
