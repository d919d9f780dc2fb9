import { drawFresh } from "../../src/course/answering/draw-fresh.js";
import { startClock } from "../../src/course/answering/sitting.js";
import { studentAssignment, studentAssignments } from "../../src/course/answering/student-view.js";
import { previewAnswer, submitAnswers } from "../../src/course/answering/submit.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { coursesOf } from "../../src/course/people/access/staff.js";
import type { Visit } from "../http/visit.js";
import { coursePath } from "../pages/frame.js";
import { sendPaper } from "../papers/send-paper.js";
import { get, post, type VisitBy } from "../route.js";
import { questionNumber, typedSubmission } from "./answer-form.js";
import { sendOwnPaper } from "./api-routes.js";
import { assignmentPage, listPage } from "./assignment-page.js";

type StudentVisit = VisitBy<"student">;

async function goHome(visit: Visit): Promise<void> {
  const { person, db } = visit;
  if (person.kind === "anonymous") return visit.redirect("/sign-in");
  if (person.kind === "student") return visit.redirect("/assignments");
  const [only, ...others] = await coursesOf(db, person.account);
  visit.redirect(only && others.length === 0 ? coursePath(only.course) : "/courses");
}

async function showAssignment(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const view = await studentAssignment(course, student, visit.param("assignment"), now);
  visit.page("answering/assignment", assignmentPage(view, visit));
}

function backTo(visit: Visit, question?: number): void {
  const path = `/assignments/${encodeURIComponent(visit.param("assignment"))}`;
  visit.redirect(question ? `${path}#question-${question}` : path);
}

async function submit(visit: StudentVisit): Promise<void> {
  const { course, student, now } = visit;
  const submission = typedSubmission(visit);
  const slug = visit.param("assignment");
  await submitAnswers(course, student, slug, submission, now);
  if (!visit.wantsJson) return backTo(visit, submission.question);
  // The page's script asks only for what has changed.
  const view = await studentAssignment(course, student, slug, now, { only: submission });
  visit.page("answering/changes", assignmentPage(view, visit));
}

export const routes = [
  get("/", "anyone", goHome),

  get("/assignments", "student", async (visit) => {
    const summaries = await studentAssignments(visit.course, visit.student, visit.now);
    visit.page("answering/assignments", listPage(summaries));
  }),

  get("/assignments/:assignment", "student", showAssignment),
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

  post("/assignments/:assignment/questions/:question", "student", submit),

  post("/assignments/:assignment/questions/:question/reading", "student", async (visit) => {
    const { course, student, now, res } = visit;
    const draft = {
      question: questionNumber(visit),
      part: visit.field("part"),
      typed: visit.field("typed"),
    };
    res.json(await previewAnswer(course, student, visit.param("assignment"), draft, now));
  }),

  post("/assignments/:assignment/questions/:question/fresh", "student", async (visit) => {
    const number = questionNumber(visit);
    await drawFresh(visit.course, visit.student, visit.param("assignment"), number, visit.now);
    backTo(visit, number);
  }),
];
