import type { Assignment } from "../../src/course/assignments/assignment.js";
import { questionAt } from "../../src/course/questions/versions.js";
import { startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { formPage } from "./form/form-page.js";
import { editList, sentSlots, single } from "./form/question-list.js";
import { ruleFields } from "./form/rule-fields.js";
import { typedDraft } from "./form/typed-draft.js";
import type publishTask from "./publish-task.js";

/** Nothing for a new one. */
async function edited(visit: VisitBy<"instructor">): Promise<Assignment | undefined> {
  return visit.param("assignment") ? (await namedAssignment(visit)).assignment : undefined;
}

function newForm(visit: VisitBy<"instructor">): Promise<void> {
  return formPage(visit, {}, { slots: visit.search.getAll("question").map(single) });
}

async function editForm(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment } = await namedAssignment(visit);
  const slots = [];
  for (const { pick, from } of assignment.slots) {
    const questions = await Promise.all(from.map(({ hash }) => questionAt(visit.course, hash)));
    slots.push({ pick: String(pick), from: questions.map(({ id }) => id) });
  }
  await formPage(visit, ruleFields(assignment), { slots }, assignment);
}

async function formAgain(visit: VisitBy<"instructor">): Promise<void> {
  await formPage(visit, visit.form, { slots: sentSlots(visit) }, await edited(visit));
}

/** Only the last button publishes. The others change the list, and show the form again. */
async function takeForm(visit: VisitBy<"instructor">): Promise<void> {
  const before = await edited(visit);
  const command = visit.field("command");
  if (command === "keep") return formAgain(visit);
  if (command !== "publish") {
    return formPage(visit, visit.form, editList(sentSlots(visit), command), before);
  }
  const draft = await typedDraft(visit, before);
  await startJob<typeof publishTask>(visit, "assignments/publish", draft, {
    title: `Publishing ${draft.title}`,
    back: before ? visit.req.path : formWith(visit),
    next: coursePath(visit.course, "assignments", draft.slug),
  });
}

/** If publishing fails after the form was left, the choice of questions is not lost. */
function formWith(visit: VisitBy<"instructor">): string {
  const ids = sentSlots(visit).flatMap(({ from }) => from);
  return `${visit.req.path}?${new URLSearchParams(ids.map((id): [string, string] => ["question", id])).toString()}`;
}

const EDIT = "/courses/:course/assignments/:assignment/edit";

export const routes = [
  get("/courses/:course/new-assignment", "instructor", newForm),
  post("/courses/:course/new-assignment", "instructor", takeForm, { retry: formAgain }),
  get(EDIT, "instructor", editForm),
  post(EDIT, "instructor", takeForm, { retry: formAgain }),
];
