import { drawFresh } from "../../src/course/answering/draw-fresh.js";
import { finish, sit, startClock } from "../../src/course/answering/sitting.js";
import { studentAssignment, studentAssignments } from "../../src/course/answering/student-view.js";
import { previewAnswer, submitAnswers } from "../../src/course/answering/submit.js";
import { scheduleOf } from "../../src/course/assignments/schedule.js";
import { hasScheme } from "../../src/course/grades/scheme/scheme.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { coursesOf } from "../../src/course/people/access/staff.js";
import { recordReading } from "../../src/course/second-looks/own-looks.js";
import { readCookie } from "../http/cookies.js";
import { csrfToken } from "../http/csrf.js";
import { otherCourses } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { coursePath } from "../pages/frame.js";
import { sendPaper } from "../papers/send-paper.js";
import { get, post, type VisitBy } from "../route.js";
import { namedQuestion, typedSubmission } from "./answer-form.js";
import { sendOwnPaper } from "./api-routes.js";
import { assignmentPage, assignmentPath, ownerOf } from "./assignment-page.js";
import { listPage } from "./list-page.js";
import { typesetReading } from "./typeset-reading.js";

type StudentVisit = VisitBy<"student">;

async function goHome(visit: Visit): Promise<void> {
  const { person, db } = visit;
  if (person.kind === "anonymous") return visit.redirect("/sign-in");
  if (person.kind === "student") return visit.redirect(`/assignments${visit.courseQuery}`);
  const [only, ...others] = await coursesOf(db, person.account);
  visit.redirect(only && others.length === 0 ? coursePath(only.course) : "/courses");
}

async function showList(visit: StudentVisit): Promise<void> {
  const summaries = await studentAssignments(visit.course, visit.student, visit.now);
  const list = listPage(summaries, visit.now, await otherCourses(visit));
  visit.page("answering/assignments", {
    ...list,
    hasScheme: await hasScheme(visit.course),
    timeFactor: visit.student.timeFactor,
  });
}

async function showAssignment(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const slug = visit.param("assignment");
  const withoutSolutions = readCookie(visit, `unsent-${ownerOf(visit, slug)}`) !== undefined;
  const view = await studentAssignment(course, student, slug, now, { withoutSolutions });
  await recordReading(course, view.secondLooks, now);
  visit.page("answering/assignment", assignmentPage(view, visit, withoutSolutions));
}

function backTo(visit: Visit, question?: number): void {
  const path = assignmentPath(visit.param("assignment"), visit) + visit.courseQuery;
  visit.redirect(question ? `${path}#question-${question}` : path);
}

async function submit(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const submission = typedSubmission(visit);
  const slug = visit.param("assignment");
  await submitAnswers(course, student, slug, submission, now);
  const view = await studentAssignment(course, student, slug, now, { only: submission });
  // The page's script asks only for what has changed.
  if (visit.wantsJson) visit.page("answering/changes", assignmentPage(view, visit));
  else backTo(visit, view.questions[0]?.number);
}

/** Asks first, unless the form says that the student is sure. */
async function finishEarly(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const slug = visit.param("assignment");
  if (visit.field("sure")) {
    await finish(course, student, slug, now);
    return visit.wantsJson ? void visit.res.status(204).end() : backTo(visit);
  }
  const page = assignmentPage(await studentAssignment(course, student, slug, now), visit);
  if (page.progress) visit.page("answering/finish", page);
  else backTo(visit);
}

/** What an open page needs after a sleep, a new sign-in or more time. It shows no solution. */
async function sendClock(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const slug = visit.param("assignment");
  const { assignment, work, state } = await sit(course, student, slug, now, { number: 1 });
  visit.res.json({
    now: visit.site.clock(),
    ends: scheduleOf(assignment, work).ends,
    closed: state === "closed",
    owner: ownerOf(visit, slug),
    csrf: csrfToken(visit),
  });
}

/** What another tab or device has saved. A solution is left for a page that the student opens. */
async function sendChanges(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const slug = visit.param("assignment");
  const { state } = await sit(course, student, slug, now, { number: 1, withoutWording: true });
  if (state === "closed" || visit.query("owner") !== ownerOf(visit, slug))
    return void visit.res.status(204).end();
  const view = await studentAssignment(course, student, slug, now);
  visit.page("answering/changes", assignmentPage(view, visit));
}

export const routes = [
  get("/", "anyone", goHome),

  get("/assignments", "student", showList),

  get("/assignments/:assignment", "student", showAssignment),
  get("/assignments/:assignment/clock", "student", sendClock),
  get("/assignments/:assignment/changes", "student", sendChanges),
  get("/assignments/:assignment/paper.pdf", "student", sendOwnPaper),

  get("/assignments/:assignment/solutions.pdf", "student", async (visit) => {
    const id = visit.param("assignment");
    const paper = await studentPaper(visit.course, visit.student, id, visit.now, {
      solutions: true,
    });
    await sendPaper(visit, paper, `${id}-solutions.pdf`);
  }),

  post("/assignments/:assignment/start", "student", async (visit) => {
    await startClock(
      visit.course,
      visit.student,
      visit.param("assignment"),
      visit.now,
      visit.site.clock,
    );
    backTo(visit);
  }),

  post("/assignments/:assignment/finish", "student", finishEarly),
  post("/assignments/:assignment/questions/:question", "student", submit),

  post("/assignments/:assignment/questions/:question/reading", "student", async (visit) => {
    const { course, student, now, res } = visit;
    const draft = {
      ...namedQuestion(visit),
      part: visit.field("part"),
      typed: visit.field("typed"),
    };
    const reading = await previewAnswer(course, student, visit.param("assignment"), draft, now);
    res.json({ ...reading, html: typesetReading(reading) });
  }),

  post("/assignments/:assignment/questions/:question/fresh", "student", async (visit) => {
    const { question, variant } = namedQuestion(visit);
    await drawFresh(
      visit.course,
      visit.student,
      visit.param("assignment"),
      question,
      visit.now,
      variant,
    );
    backTo(visit, question);
  }),
];
