import { getAssignment } from "../../src/course/assignments/assignment.js";
import { InputError } from "../../src/errors/input-error.js";
import { issueRegistrationTicket } from "../../src/lti/dynamic-registration.js";
import { addColumn, forgetColumn } from "../../src/lti/grades/columns.js";
import { retryFailures } from "../../src/lti/grades/report.js";
import { changeRule, issueLinkCode, ruleSchema, unlinkCourse } from "../../src/lti/link.js";
import { dismissMember, joinByHand } from "../../src/lti/members.js";
import { startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { get, post, type Route, type VisitBy } from "../route.js";
import { lmsPage } from "./lms-page.js";
import type task from "./lms-roster-task.js";
import { REGISTER } from "./register-routes.js";

type InstructorVisit = VisitBy<"instructor">;

const LMS = "/courses/:course/lms";

/** Makes the route for a form on the LMS page. It returns to that page, and shows the notice. */
function action(
  name: string,
  notice: string,
  run: (visit: InstructorVisit) => Promise<void>,
): Route {
  const handle = async (visit: InstructorVisit): Promise<void> => {
    await run(visit);
    visit.redirect(coursePath(visit.course, "lms"), notice);
  };
  return post(`${LMS}/${name}`, "instructor", handle, { retry: lmsPage });
}

async function showCode(visit: InstructorVisit): Promise<void> {
  await lmsPage(visit, { code: await issueLinkCode(visit.course, visit.account, visit.now) });
}

async function showRegistrationLink(visit: InstructorVisit): Promise<void> {
  const ticket = await issueRegistrationTicket(visit.course, visit.account, visit.now);
  await lmsPage(visit, { registrationLink: `${visit.siteUrl}${REGISTER}/${ticket}` });
}

function fetchRoster(visit: InstructorVisit): Promise<void> {
  const links = { title: "Fetching the roster", back: coursePath(visit.course, "lms") };
  return startJob<typeof task>(visit, "lti/lms-roster", null, links);
}

export const routes = [
  get(LMS, "instructor", lmsPage, { menu: { label: "LMS", order: 85 } }),
  post(`${LMS}/code`, "instructor", showCode),
  post(`${LMS}/registration-link`, "instructor", showRegistrationLink),
  post(`${LMS}/roster`, "instructor", fetchRoster, { retry: lmsPage }),

  action("rule", "The rule is saved.", ({ course, form, act }) =>
    changeRule(course, ruleSchema.parse(form), act),
  ),
  action("join", "The change is saved.", (visit) => {
    const member = Number(visit.field("member"));
    return joinByHand(visit.course, member, visit.field("studentId").trim(), visit.act);
  }),
  action("dismiss", "They no longer wait.", (visit) =>
    dismissMember(visit.course, Number(visit.field("member")), visit.act),
  ),
  action("columns", "Its grades will go to the LMS.", async (visit) => {
    const assignment = await getAssignment(visit.course, visit.field("assignment"));
    await addColumn(visit.course, assignment, visit.now);
  }),
  action(
    "columns/:column/forget",
    "No grades go to that column, unless its link is opened again.",
    (visit) => forgetColumn(visit.course, Number(visit.param("column"))),
  ),
  action("retry", "They will be sent again within a minute.", ({ course, now }) =>
    retryFailures(course, now),
  ),
  action("unlink", "The course is no longer linked.", (visit) => {
    if (!visit.field("sure")) throw new InputError("Tick the box to unlink the course.");
    return unlinkCourse(visit.course, visit.act);
  }),
];
