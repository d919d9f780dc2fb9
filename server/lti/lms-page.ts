import { listAssignments } from "../../src/course/assignments/assignment.js";
import type { Course } from "../../src/course/course.js";
import { listStudents, type Student } from "../../src/course/people/roster.js";
import { reportColumns, type ColumnReport } from "../../src/lti/grades/report.js";
import { findLink, type Link } from "../../src/lti/link.js";
import { isWaiting, listMembers, type Member } from "../../src/lti/members.js";
import { listRegistrations } from "../../src/lti/platform.js";
import type { Settings } from "../../src/lti/settings.js";
import type { SelectOption } from "../pages/select-option.js";
import type { VisitBy } from "../route.js";

const KINDS = {
  canvas: "Canvas",
  moodle: "Moodle",
  brightspace: "Brightspace",
  other: "Another LMS",
};
const JOINED_BY = {
  "student-id": "Student id",
  email: "E-mail",
  hand: "Hand",
  enrol: "Enrolling",
  dismissed: null,
};

interface Registrations {
  readonly registrations: readonly {
    handle: string;
    name: string;
    settings?: Settings;
    own: boolean;
    linked: boolean;
  }[];
  readonly kinds: readonly SelectOption[];
}

/** Just made, and shown only this once. */
interface Secrets {
  readonly code?: string;
  readonly registrationLink?: string;
}

interface UnlinkedPage extends Registrations, Secrets {
  readonly ready: boolean;
  readonly insecure: boolean;
}

type MemberLine = Omit<Member, "student" | "joinedBy"> & {
  student?: Student;
  joinedBy: string | null;
  waits: boolean;
};

/** What the page of a linked course shows beside the registrations. */
interface LinkFacts {
  readonly link: Link;
  readonly waiting: readonly MemberLine[];
  readonly joined: readonly MemberLine[];
  /** Staff, and those who were dismissed. */
  readonly others: readonly MemberLine[];
  readonly columns: readonly ColumnReport[];
  readonly failed: boolean;
  /** The assignments that have no column in the LMS. */
  readonly unsent: readonly SelectOption[];
  readonly members: readonly SelectOption[];
}

export async function lmsPage(visit: VisitBy<"instructor">, secrets: Secrets = {}): Promise<void> {
  const { db, course, account } = visit;
  const link = await findLink(course);
  const registrations = (await listRegistrations(db))
    .map(({ id, handle, kind, settings, account: maker }) => ({
      ...{ handle, settings, name: KINDS[kind] },
      own: maker === account.id,
      linked: id === link?.platform,
    }))
    .filter(({ own, settings }) => own || settings);
  const shared: Registrations = { registrations, kinds: Object.entries(KINDS).map(asOption) };
  if (link) return visit.page("lti/course", { ...shared, ...(await linkFacts(course, link)) });
  const ready = registrations.some(({ settings }) => settings);
  const insecure = !visit.siteUrl.startsWith("https:");
  visit.page("lti/unlinked", { ...shared, ...secrets, ready, insecure } satisfies UnlinkedPage);
}

async function linkFacts(course: Course, link: Link): Promise<LinkFacts> {
  const students = await listStudents(course, { dropped: true });
  const byId = new Map<number | null, Student>(students.map((student) => [student.id, student]));
  const members = (await listMembers(course)).map((member) => ({
    ...member,
    student: byId.get(member.student),
    joinedBy: member.joinedBy && JOINED_BY[member.joinedBy],
    waits: isWaiting(member),
  }));
  const waiting = members.filter(({ waits }) => waits);
  const others = members.filter(
    ({ role, student, waits }) => role !== "student" || !(student ?? waits),
  );
  const joined = members.filter(({ student }) => student);

  const columns = await reportColumns(course);
  const unsent = (await listAssignments(course)).filter(
    ({ id, kind }) =>
      kind !== "practice" && !columns.some(({ assignment }) => assignment.id === id),
  );
  return {
    ...{ link, waiting, joined, others, columns },
    failed: columns.some(({ failures, differing }) => failures.length + differing.length > 0),
    unsent: unsent.map(({ slug, title }) => asOption([slug, title])),
    members: [...new Set([...waiting, ...joined, ...others])].map(
      ({ id, name, email, sourcedId, subject }) =>
        asOption([String(id), `${name} (${sourcedId ?? email ?? subject})`]),
    ),
  };
}

function asOption([value, label]: [string, string]): SelectOption {
  return { value, label };
}
