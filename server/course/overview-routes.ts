import {
  ANY_STAGE,
  listAssignments,
  type Assignment,
} from "../../src/course/assignments/assignment.js";
import { listJobs, type Job } from "../../src/course/jobs/job.js";
import { listStudents } from "../../src/course/people/roster.js";
import { KIND_NAMES, statusOf } from "../assignments/assignment-status.js";
import { get, type VisitBy } from "../route.js";
import { toDoList, type ToDo } from "./to-do-list.js";

const JOBS_SHOWN = 5;

interface AssignmentLine extends Assignment {
  readonly kindName: string;
  readonly status: string;
  /** The opening time, while it is still to come. */
  readonly opens?: number | false;
  readonly due?: number;
}

interface OverviewPage {
  readonly assignments: readonly AssignmentLine[];
  /** For instructors: drafts, and whether anything is stored at all. */
  readonly drafts: readonly Assignment[];
  readonly canArrange: boolean;
  readonly students: number;
  readonly toDo: readonly ToDo[];
  readonly jobs: readonly Job[];
}

async function overview(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const students = await listStudents(course);
  const published = await listAssignments(course);
  const assignments = published.map((assignment) => ({
    ...assignment,
    kindName: KIND_NAMES[assignment.kind],
    status: statusOf(assignment, now),
    opens: (assignment.rules.opens ?? now) > now && assignment.rules.opens,
    due: assignment.rules.due ?? assignment.rules.closes,
  }));
  const stored = visit.role === "instructor" ? await listAssignments(course, ANY_STAGE) : [];
  visit.page("course/overview", {
    drafts: stored.filter(({ stage }) => stage === "draft"),
    canArrange: stored.length > 0,
    assignments,
    students: students.length,
    toDo: await toDoList(visit, students),
    jobs: (await listJobs(visit)).slice(0, JOBS_SHOWN),
  } satisfies OverviewPage);
}

export const routes = [
  get("/courses/:course/overview", "staff", overview, { menu: { label: "Overview", order: 10 } }),
];
