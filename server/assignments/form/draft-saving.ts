import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { formOf } from "../../../src/course/assignments/draft-form.js";
import { draftSlug, newDraftKey, saveDraft } from "../../../src/course/assignments/drafts.js";
import { InputError } from "../../../src/errors/input-error.js";
import { coursePath } from "../../pages/frame.js";
import type { VisitBy } from "../../route.js";
import { typedAssignment } from "./typed-assignment.js";

/** The form's fields that are about this sending of it, and not about the assignment. */
const PASSING = ["csrf", "command", "editor", "revision"];

/**
 * Saves the form as a draft, however incomplete. The script is told where it now is. "review" goes
 * on to the page before publishing, unless something is wrong with the form.
 */
export async function saveForm(
  visit: VisitBy<"instructor">,
  command: string,
  before?: Assignment,
): Promise<void> {
  const editor = visit.field("editor") || newDraftKey();
  const slug = visit.param("assignment") || draftSlug(editor);
  const edit = {
    ...{ slug, editor, title: visit.field("title").trim(), overwrite: command === "overwrite" },
    fields: Object.fromEntries(
      Object.entries(visit.form).filter(([name]) => !PASSING.includes(name)),
    ),
    revision: visit.field("revision") ? Number(visit.field("revision")) : undefined,
    read: () => typedAssignment(visit, before, slug),
  };
  const draft = await saveDraft(visit.course, edit, visit.act);
  const path = coursePath(visit.course, "assignments", slug);
  if (visit.wantsJson)
    return void visit.res.json({ edit: `${path}/edit`, revision: draft.revision });
  if (command !== "review") return visit.redirect(`${path}/edit`, "The draft is saved.");
  const { problem, remedy } = formOf(draft);
  if (problem) throw new InputError(problem, remedy);
  visit.redirect(path);
}
