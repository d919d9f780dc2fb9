import { failedReport } from "../../src/course/questions/check-question.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { get, type VisitBy } from "../route.js";
import { findings } from "./findings.js";
import { reportView } from "./report-view.js";
import { Trial } from "./trial.js";

// Pieces of a page, which the picker's script asks for so that the form round it stays as it is.

async function sendOffers(visit: VisitBy<"staff">): Promise<void> {
  const listed = visit.search.getAll("listed");
  const found = await findings(visit.course, (name) => visit.query(name), listed);
  visit.page("questions/offers", { ...found, picks: visit.query("picks") });
}

async function sendGlance(visit: VisitBy<"staff">): Promise<void> {
  const { course, site } = visit;
  const source = await (await QuestionResolver.of(course)).source(visit.query("id"));
  const { html } = await new Trial(site.workers, course.decimalMark ?? undefined)
    .preview(source)
    .catch((error: unknown) => reportView(failedReport(source, error)));
  visit.res.type("html").send(html);
}

export const routes = [
  get("/courses/:course/questions/offers", "staff", sendOffers),
  get("/courses/:course/questions/glance", "staff", sendGlance),
];
