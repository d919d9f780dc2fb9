import { setArchived, type Shelving } from "../../src/course/assignments/archive.js";
import { ISSUED } from "../../src/course/assignments/assignment.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { archivePage } from "./archive-page.js";

async function shelve(visit: VisitBy<"instructor">, stage: Shelving): Promise<void> {
  const { assignment, path } = await namedAssignment(visit, ISSUED);
  await setArchived(visit.course, assignment, stage, visit.act, { expect: visit.field("expect") });
  visit.redirect(path, stage === "live" ? "It is back, with all its grades." : "It is archived.");
}

const PATH = "/courses/:course/assignments/:assignment";

export const routes = [
  get(`${PATH}/archive`, "instructor", archivePage),
  post(`${PATH}/archive`, "instructor", (visit) => shelve(visit, "archived"), {
    retry: archivePage,
  }),
  post(`${PATH}/bring-back`, "instructor", (visit) => shelve(visit, "live"), {
    retry: archivePage,
  }),
];
