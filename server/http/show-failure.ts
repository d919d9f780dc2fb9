import { NotSignedInError } from "../../src/course/people/access/permissions.js";
import { THROTTLE_MINUTES } from "../../src/course/people/access/throttle.js";
import { typedAnswers } from "../answering/answer-form.js";
import { problemOf, type Problem } from "./problem.js";
import type { Visit } from "./visit.js";

const HEADINGS: Record<number, string> = {
  401: "Not signed in",
  403: "Not allowed",
  404: "Not found",
  503: "Not available",
};

export function showFailure(visit: Visit, error: unknown): void {
  const { req, res } = visit;
  const problem = problemOf(error);
  if (problem.status >= 500) visit.site.log.error({ err: error }, "request failed");
  if (res.headersSent) {
    res.destroy();
    return;
  }
  res.status(problem.status).removeHeader("Content-Disposition");
  if (problem.status === 401) res.set("WWW-Authenticate", "Bearer");
  if (problem.status === 429) res.set("Retry-After", String(THROTTLE_MINUTES * 60));
  if (problem.status === 503) res.set("Retry-After", "5");

  if (visit.wantsJson) sendProblem(visit, problem);
  else if (error instanceof NotSignedInError && req.method !== "POST") askToSignIn(visit);
  else showProblem(visit, problem);
}

function sendProblem({ req, res }: Visit, { status, title, detail, code }: Problem): void {
  const unsaved = req.method === "POST" && status >= 500 ? "Not saved. " : "";
  const body = { type: "about:blank", title, status, detail: unsaved + detail, code };
  res.type("application/problem+json").json(body);
}

function askToSignIn(visit: Visit): void {
  const { path, originalUrl } = visit.req;
  const form = /^\/(courses|account)/.test(path) ? "/staff/sign-in" : "/sign-in";
  visit.redirect(`${form}?next=${encodeURIComponent(originalUrl)}`);
}

function titleOf({ code, status }: Problem, posted: boolean): string {
  if (code === "kept-for-review") return "Kept for the teaching staff";
  return posted ? "Not saved" : (HEADINGS[status] ?? "Something went wrong");
}

/** This page needs no database, and hands a student's answers back, ready to be sent again. */
function showProblem(visit: Visit, problem: Problem): void {
  const posted = visit.req.method === "POST";
  const answers = Object.entries(typedAnswers(visit)).map(([part, typed]) => ({ part, typed }));
  visit.problem = problem;
  visit.page("problem", {
    title: titleOf(problem, posted),
    answers,
    canResend: problem.status >= 500,
    signedOut: problem.status === 401,
    posted,
  });
}
