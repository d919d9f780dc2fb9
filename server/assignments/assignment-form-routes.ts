import type { AssignmentSource } from "../../src/course/assignments/assignment-file.js";
import { LISTED } from "../../src/course/assignments/arrange.js";
import { findAssignment, type Assignment } from "../../src/course/assignments/assignment.js";
import { formOf } from "../../src/course/assignments/draft-form.js";
import { isUnnamed } from "../../src/course/assignments/drafts.js";
import { effectNotices, type EffectOptions } from "../../src/course/assignments/effects.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { jobResult, startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { showEffects } from "./effects-page.js";
import { saveForm } from "./form/draft-saving.js";
import { formPage } from "./form/form-page.js";
import { editList, sentSlots, single, storedSlots } from "./form/question-list.js";
import { ruleFields } from "./form/rule-fields.js";
import { typedAssignment } from "./form/typed-assignment.js";
import type { PendingChange } from "./publish-task.js";
import type publishTask from "./publish-task.js";

const SAVING = ["save", "review", "overwrite"];

/** Nothing for a new one, or for a draft that is gone, so that what was typed can be shown again. */
async function edited(visit: VisitBy<"instructor">): Promise<Assignment | undefined> {
  const slug = visit.param("assignment");
  if (!slug) return undefined;
  if (isUnnamed(slug)) return findAssignment(visit.course, slug, LISTED);
  return (await namedAssignment(visit, LISTED)).assignment;
}

function newForm(visit: VisitBy<"instructor">): Promise<void> {
  return formPage(visit, {}, { slots: visit.search.getAll("question").map(single) });
}

async function editForm(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment } = await namedAssignment(visit, LISTED);
  const { fields } = formOf(assignment);
  if (fields) return formAgain(visit.with({ form: { ...fields, revision: assignment.revision } }));
  const slots = await storedSlots(visit.course, assignment);
  await formPage(visit, ruleFields(assignment), { slots }, assignment);
}

async function formAgain(visit: VisitBy<"instructor">): Promise<void> {
  await formPage(visit, visit.form, { slots: sentSlots(visit) }, await edited(visit));
}

/** The last buttons save or publish. The others change the list, and show the form again. */
async function takeForm(visit: VisitBy<"instructor">): Promise<void> {
  const before = await edited(visit);
  const command = visit.field("command");
  if (command === "keep") return formAgain(visit);
  if (SAVING.includes(command)) return saveForm(visit, command, before);
  // The form was opened while the work was live, and must not publish it again unasked.
  if (command === "publish" && visit.param("assignment") && before?.stage !== "live")
    return saveForm(visit, "review", before);
  if (command !== "publish") {
    return formPage(visit, visit.form, editList(sentSlots(visit), command), before);
  }
  const source = await typedAssignment(visit, before);
  const revision = visit.field("revision") ? Number(visit.field("revision")) : undefined;
  await startPublishing(visit, { source, revision }, before ? visit.req.path : formWith(visit));
}

function startPublishing(
  visit: VisitBy<"instructor">,
  input: { source: AssignmentSource; revision?: number } & EffectOptions,
  back: string,
): Promise<void> {
  const next = coursePath(visit.course, "assignments", input.source.slug);
  const links = { title: `Publishing ${input.source.title}`, back, next };
  return startJob<typeof publishTask>(
    visit,
    "assignments/publish",
    { ...input, previewPage: `${next}/edit/preview` },
    links,
  );
}

async function pendingChange(visit: VisitBy<"instructor">): Promise<PendingChange> {
  const { pending } = await jobResult<typeof publishTask>(
    visit,
    "assignments/publish",
    visit.query("job"),
  );
  if (pending?.source.slug === visit.param("assignment")) return pending;
  throw new NotFoundError("That is not a preview of this assignment.");
}

async function previewPage(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const { changes, effects, notices, isStale } = await pendingChange(visit);
  const stale =
    "Someone changed this assignment while you had the form open. Saving makes all of the changes below, which may undo theirs.";
  showEffects(visit, effects, {
    assignment,
    path,
    changes,
    notices: [...(isStale ? [stale] : []), ...effectNotices(effects), ...notices],
    action: `${path}/edit/preview?job=${encodeURIComponent(visit.query("job"))}`,
    back: `${path}/edit`,
  });
}

async function applyChange(visit: VisitBy<"instructor">): Promise<void> {
  const { path } = await namedAssignment(visit);
  const { source, effects, keepingToken } = await pendingChange(visit);
  const keepNumbers = visit.field("numbers") === "keep";
  await startPublishing(
    visit,
    { source, keepNumbers, expect: keepNumbers ? keepingToken : effects.token },
    `${path}/edit`,
  );
}

/** If publishing fails after the form was left, the choice of questions is not lost. */
function formWith(visit: VisitBy<"instructor">): string {
  const ids = sentSlots(visit).flatMap(({ from }) => from.map(({ id }) => id));
  return `${visit.req.path}?${new URLSearchParams(ids.map((id): [string, string] => ["question", id])).toString()}`;
}

const EDIT = "/courses/:course/assignments/:assignment/edit";

export const routes = [
  get("/courses/:course/new-assignment", "instructor", newForm),
  post("/courses/:course/new-assignment", "instructor", takeForm, { retry: formAgain }),
  get(EDIT, "instructor", editForm),
  post(EDIT, "instructor", takeForm, { retry: formAgain }),
  get(`${EDIT}/preview`, "instructor", previewPage),
  post(`${EDIT}/preview`, "instructor", applyChange, { retry: previewPage }),
];
