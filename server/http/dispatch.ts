import type { RequestHandler } from "express";
import { admit, type Need } from "../../src/course/people/access/permissions.js";
import type { Route, VisitBy } from "../route.js";
import type { Site } from "../site.js";
import { bodyReader, PUBLIC_LIMIT, STAFF_LIMIT } from "./body.js";
import { refuseForgery } from "./csrf.js";
import { streamFiles } from "./file-stream.js";
import { problemOf } from "./problem.js";
import { bearerCode, identify } from "./session.js";
import { showFailure } from "./show-failure.js";
import { Visit } from "./visit.js";

/** Takes a request through the same gates, whatever its route. */
export function dispatch(site: Site, route: Route): RequestHandler {
  const posts = route.method === "post";
  const forStaff = route.need !== "anyone" && route.need !== "student";
  const readBody = bodyReader(forStaff ? STAFF_LIMIT : PUBLIC_LIMIT, route.upload);

  async function letIn(visit: Visit): Promise<VisitBy<Need>> {
    // A student's answers are read first, to be shown again whatever fails. A large body waits
    // until we know who sends it.
    // Of files that stream in, only the fields before them are read here.
    if (route.streams && visit.req.is("multipart"))
      visit.arriving = await streamFiles(visit, route.streams);
    else if (posts && !forStaff) await readBody(visit);
    // Only now is it handed in: a request held open across a deadline is late.
    visit.now = site.clock();
    if (!route.stateless) visit.person = await identify(visit);
    const courseSlug = visit.param("course") || undefined;
    const grant = await admit(site.db, visit.person, route.need, { courseSlug, now: visit.now });
    const admitted = Object.assign(visit, grant);
    if (posts && forStaff) await readBody(visit);
    if (posts && !route.crossSite && !bearerCode(visit)) refuseForgery(visit);
    return admitted;
  }

  return async (req, res) => {
    const visit = new Visit(site, req, res);
    const arrived = performance.now();
    res.setHeader("Cache-Control", "no-store");
    try {
      await answer(route, await letIn(visit));
    } catch (error) {
      showFailure(visit, error);
    }
    // The route's pattern stands for the address, which may hold a code or a token.
    const ms = Math.round(performance.now() - arrived);
    site.log.info({
      method: req.method,
      route: route.path,
      status: res.statusCode,
      ms,
      ...whoIs(visit),
    });
  };
}

async function answer(route: Route, visit: VisitBy<Need>): Promise<void> {
  try {
    await route.handle(visit);
  } catch (error) {
    const problem = problemOf(error);
    if (!route.retry || problem.status >= 500 || visit.wantsJson) throw error;
    visit.problem = problem;
    visit.res.status(problem.status);
    await route.retry(visit);
  }
}

function whoIs({ person }: Visit): object {
  if (person.kind === "anonymous") return {};
  return person.kind === "student"
    ? { student: person.student.id }
    : { account: person.account.id };
}
