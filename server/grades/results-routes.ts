import { listStudents, type Student } from "../../src/course/people/roster.js";
import { startJob } from "../jobs/start-job.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfStudents, type Paging } from "../pages/student-list.js";
import { get, post, type VisitBy } from "../route.js";
import type feedbackTask from "./write-feedback-task.js";
import type resultsTask from "./write-results-task.js";

const FEEDBACK_SECONDS = 3600;

interface ResultsPage extends NamedAssignment {
  readonly students: readonly Student[];
  readonly paging: Paging;
}

async function resultsPage(visit: VisitBy<"staff">): Promise<void> {
  visit.page("grades/results", {
    ...(await namedAssignment(visit)),
    ...pageOfStudents(visit, await listStudents(visit.course)),
  } satisfies ResultsPage);
}

async function writeSheets(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  await startJob<typeof resultsTask>(visit, "grades/write-results", assignment.slug, {
    title: `Results of ${assignment.title}`,
    back: `${path}/results`,
  });
}

async function writeAllFeedback(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const input = { slug: assignment.slug, forPrinter: visit.field("for") === "printer" };
  await startJob<typeof feedbackTask>(visit, "grades/write-feedback", input, {
    title: `Feedback on ${assignment.title}`,
    back: `${path}/results`,
    seconds: FEEDBACK_SECONDS,
  });
}

const PATH = "/courses/:course/assignments/:assignment";

export const routes = [
  get(`${PATH}/results`, "staff", resultsPage),
  post(`${PATH}/results`, "staff", writeSheets),
  post(`${PATH}/feedback`, "staff", writeAllFeedback, { retry: resultsPage }),
];
