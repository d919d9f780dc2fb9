import { KEPT } from "../../src/course/assignments/assignment.js";
import { endTrial, findTrial, startTrial } from "../../src/course/assignments/trial.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type Route, type VisitBy } from "../route.js";
import { routes as liveRoutes } from "./live-routes.js";
import { routes as studentRoutes } from "./student-routes.js";
import { routes as uploadRoutes } from "./upload-routes.js";

const STUDENTS = "/assignments/:assignment";
const TRIAL = `/courses/:course${STUDENTS}/trial`;

/** What follows an assignment's address in each of the student's routes that a trial has too. */
const SHARED = [
  "",
  "/clock",
  "/changes",
  "/paper.pdf",
  "/solutions.pdf",
  "/presence",
  "/start",
  "/finish",
  "/questions/:question",
  "/questions/:question/reading",
  "/questions/:question/fresh",
  "/questions/:question/parts/:part/files",
  "/questions/:question/parts/:part/files/remove",
  "/files/:file",
];

async function begin(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, KEPT);
  await startTrial(visit.course, assignment, visit.account, visit.act);
  visit.redirect(`${path}/trial`);
}

async function end(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, KEPT);
  const trial = await findTrial(visit.course, assignment, visit.account);
  if (trial) await endTrial(trial, visit.now);
  visit.redirect(trial ? `${path}/trial` : path);
}

/** The student's own handler, given the trial's course and student, and the instructor's page round it. */
function inTrial({ method, path: address, handle, streams }: Route): Route {
  return { get, post }[method](
    address.replace(STUDENTS, TRIAL),
    "instructor",
    async (visit: VisitBy<"instructor">) => {
      const { assignment, path } = await namedAssignment(visit, KEPT);
      const trial = await findTrial(visit.course, assignment, visit.account);
      // A draft gets its lasting id when it is published, and its trial ends there.
      if (trial?.assignment.slug !== assignment.slug)
        throw new NotFoundError("You are not trying this now. Start on the assignment's page.");
      const { course, student } = trial;
      await handle(visit.with({ course, student, triedAt: path, page: visit.page.bind(visit) }));
    },
    { streams },
  );
}

export const routes = [
  post(TRIAL, "instructor", begin),
  post(`${TRIAL}/end`, "instructor", end),
  ...[...studentRoutes, ...liveRoutes, ...uploadRoutes]
    .filter(({ path }) => SHARED.some((end) => path === STUDENTS + end))
    .map(inTrial),
];
