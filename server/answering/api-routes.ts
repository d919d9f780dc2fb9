import { z } from "zod";
import { drawFresh } from "../../src/course/answering/draw-fresh.js";
import { finish, startClock } from "../../src/course/answering/sitting.js";
import { studentAssignment, studentAssignments } from "../../src/course/answering/student-view.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { sendPaper } from "../papers/send-paper.js";
import { get, post, type VisitBy } from "../route.js";
import { assignmentJson, summaryJson } from "./assignment-json.js";

const question = z.int().positive().max(1_000_000);
const submissionSchema = z.object({
  question,
  answers: z.record(z.string(), z.string()),
  variant: z.int().positive().optional(),
});
const freshSchema = z.object({ question });

async function sendAssignment(visit: VisitBy<"student">): Promise<void> {
  const { course, student, now, res } = visit;
  res.json(
    assignmentJson(await studentAssignment(course, student, visit.param("assignment"), now)),
  );
}

export async function sendOwnPaper(visit: VisitBy<"student">): Promise<void> {
  const { course, student, now } = visit;
  const id = visit.param("assignment");
  await sendPaper(visit, await studentPaper(course, student, id, now), `${id}.pdf`);
}

export const routes = [
  get("/api/v1/assignments", "student", async ({ course, student, now, res }) => {
    res.json((await studentAssignments(course, student, now)).map(summaryJson));
  }),

  get("/api/v1/assignments/:assignment", "student", sendAssignment),
  get("/api/v1/assignments/:assignment/paper.pdf", "student", sendOwnPaper),

  post("/api/v1/assignments/:assignment/answers", "student", async (visit) => {
    const { course, student, now, req, res } = visit;
    const sent = {
      ...submissionSchema.parse(visit.form),
      idempotencyKey: req.get("Idempotency-Key"),
    };
    res.json(await submitAnswers(course, student, visit.param("assignment"), sent, now));
  }),

  post("/api/v1/assignments/:assignment/start", "student", async (visit) => {
    await startClock(
      visit.course,
      visit.student,
      visit.param("assignment"),
      visit.now,
      visit.site.clock,
    );
    await sendAssignment(visit);
  }),
  post("/api/v1/assignments/:assignment/finish", "student", async (visit) => {
    await finish(visit.course, visit.student, visit.param("assignment"), visit.now);
    await sendAssignment(visit);
  }),

  post("/api/v1/assignments/:assignment/fresh", "student", async (visit) => {
    const { question } = freshSchema.parse(visit.form);
    await drawFresh(visit.course, visit.student, visit.param("assignment"), question, visit.now);
    await sendAssignment(visit);
  }),
];
