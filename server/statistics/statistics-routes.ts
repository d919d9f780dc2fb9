import type { Assignment } from "../../src/course/assignments/assignment.js";
import { FALSE_ALARMS } from "../../src/course/grades/statistics/matches.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { jobResult, startJob } from "../jobs/start-job.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { matchSection, odds, summaryPage, type MatchSection } from "./statistics-page.js";
import type findMatches from "./find-matches-task.js";
import type statistics from "./statistics-task.js";

interface MatchesPage {
  readonly assignment: Assignment;
  readonly path: string;
  readonly students: number;
  readonly threshold: string;
  readonly matches: readonly MatchSection[];
}

async function statisticsPage(visit: VisitBy<"staff">): Promise<void> {
  const { course, site } = visit;
  const { assignment, path } = await namedAssignment(visit);
  const order = { location: site.location, course: course.id, assignment: assignment.slug };
  const summary = await site.workers.run<typeof statistics>("statistics/statistics", order);
  visit.page("statistics/summary", {
    assignment,
    path,
    ...summaryPage(summary, course.decimalMark ?? undefined),
  });
}

async function lookForMatches(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const back = `${path}/statistics`;
  await startJob<typeof findMatches>(visit, "statistics/find-matches", assignment.slug, {
    title: `Comparing the answers to ${assignment.title}`,
    back,
    resultPage: `${back}/matches`,
  });
}

async function matchesPage(visit: VisitBy<"instructor">): Promise<void> {
  const { course } = visit;
  const found = await jobResult<typeof findMatches>(
    visit,
    "statistics/find-matches",
    visit.query("job"),
  );
  const { assignment, path } = await namedAssignment(visit);
  if (found.slug !== assignment.slug) throw new NotFoundError("That is of another assignment.");
  visit.page("statistics/matches", {
    assignment,
    path,
    students: found.students,
    threshold: odds(FALSE_ALARMS),
    matches: found.matches.map((match) => matchSection(match, course.decimalMark ?? undefined)),
  } satisfies MatchesPage);
}

const PATH = "/courses/:course/assignments/:assignment/statistics";

export const routes = [
  get(PATH, "staff", statisticsPage),
  post(`${PATH}/matches`, "instructor", lookForMatches),
  get(`${PATH}/matches`, "instructor", matchesPage),
];
