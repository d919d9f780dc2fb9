import { listAssignments, type Assignment } from "../../src/course/assignments/assignment.js";
import { regradeOffer } from "../../src/course/grades/regrade/offer.js";
import { listJobs, type Job } from "../../src/course/jobs/job.js";
import { studentsWithCodes } from "../../src/course/people/access/codes.js";
import { listStudents } from "../../src/course/people/roster.js";
import { reportColumns } from "../../src/lti/grades/report.js";
import { findLink } from "../../src/lti/link.js";
import { KIND_NAMES, statusOf } from "../assignments/assignment-status.js";
import { get, type VisitBy } from "../route.js";

const JOBS_SHOWN = 5;

interface AssignmentLine extends Assignment {
  readonly offer?: readonly string[];
  readonly kindName: string;
  readonly status: string;
  /** The opening time, while it is still to come. */
  readonly opens?: number | false;
  readonly due?: number;
}

interface OverviewPage {
  readonly assignments: readonly AssignmentLine[];
  readonly students: number;
  readonly withoutCode: number;
  readonly gradesFailed: boolean;
  readonly jobs: readonly Job[];
}

async function overview(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const students = await listStudents(course);
  const holders = await studentsWithCodes(course);
  const isInLms = (await findLink(course)) !== undefined;
  const published = await listAssignments(course);
  const offers = new Map<Assignment, string[]>();
  for (const assignment of published)
    offers.set(assignment, await regradeOffer(course, assignment));
  const assignments = published.map((assignment) => ({
    ...assignment,
    offer: offers.get(assignment),
    kindName: KIND_NAMES[assignment.kind],
    status: statusOf(assignment, now),
    opens: (assignment.rules.opens ?? now) > now && assignment.rules.opens,
    due: assignment.rules.due ?? assignment.rules.closes,
  }));
  visit.page("course/overview", {
    assignments,
    students: students.length,
    // Students who come from an LMS need no code.
    withoutCode: isInLms ? 0 : students.filter(({ id }) => !holders.has(id)).length,
    gradesFailed: isInLms && (await reportColumns(course)).some(({ failures }) => failures[0]),
    jobs: (await listJobs(visit)).slice(0, JOBS_SHOWN),
  } satisfies OverviewPage);
}

export const routes = [
  get("/courses/:course/overview", "staff", overview, { menu: { label: "Overview", order: 10 } }),
];
