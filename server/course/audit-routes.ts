import {
  getAssignment,
  KEPT,
  listAssignments,
  type Assignment,
} from "../../src/course/assignments/assignment.js";
import { auditLog } from "../../src/course/audit.js";
import { listStudents, type Student } from "../../src/course/people/roster.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { get, type VisitBy } from "../route.js";

const ON_A_PAGE = 100;

type LoggedChange = Awaited<ReturnType<typeof auditLog>>[number];

interface AuditPage {
  readonly about: string;
  /** The address of the next page, if there is one. */
  readonly older: string | false;
  readonly changes: readonly (Omit<LoggedChange, "student" | "assignment"> & {
    student?: Student | false;
    assignment?: Assignment | false;
  })[];
}

function byId<T extends { id: number }>(items: readonly T[]): Map<number | null, T> {
  return new Map(items.map((item) => [item.id, item]));
}

async function auditPage(visit: VisitBy<"instructor">): Promise<void> {
  const { course, search } = visit;
  const students = await listStudents(course, { dropped: true });
  const [slug, studentId] = [visit.query("assignment"), visit.query("student")];
  const assignment = slug ? await getAssignment(course, slug, KEPT) : undefined;
  const student = students.find((each) => each.studentId === studentId);
  if (studentId && !student) throw new NotFoundError("This course has no such student.");

  const before = /^\d{1,9}$/.test(visit.query("before"))
    ? Number(visit.query("before"))
    : undefined;
  const filter = { assignment: assignment?.id, student: student?.id, before };
  const entries = await auditLog(course, { ...filter, limit: ON_A_PAGE + 1 });
  const shown = entries.slice(0, ON_A_PAGE);
  search.set("before", String(shown.at(-1)?.id));

  const [people, assignments] = [byId(students), byId(await listAssignments(course, KEPT))];
  visit.page("course/audit", {
    about: [student?.name, assignment?.title].filter(Boolean).join(", "),
    older: entries.length > shown.length && `?${search.toString()}`,
    changes: shown.map((entry) => ({
      ...entry,
      student: !student && people.get(entry.student),
      assignment: !assignment && assignments.get(entry.assignment),
    })),
  } satisfies AuditPage);
}

export const routes = [
  get("/courses/:course/audit", "instructor", auditPage, { menu: { label: "Log", order: 70 } }),
];
