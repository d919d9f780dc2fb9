import { randomBytes } from "node:crypto";
import { InputError } from "../../errors/input-error.js";
import { ConflictError } from "../../errors/refusals.js";
import { updateAssignment, upsertAssignment } from "../../store/assignments.js";
import { lockCourse } from "../../store/courses.js";
import { PACKAGE } from "../../version.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { newVersion, saveVersion, type Version } from "../questions/versions.js";
import type { AssignmentSource } from "./assignment-file.js";
import { ANY_STAGE, findAssignment, getAssignment, pinsOf, type Assignment } from "./assignment.js";
import { formOf, type DraftForm } from "./draft-form.js";
import { pinSlots, withVersions } from "./pins.js";
import { withGradesOf, withoutGrades } from "./worth-edits.js";

// A draft that is made in the browser has a made-up id, as its title may still change.

const UNTITLED = "Untitled";
const UNNAMED = /^draft-[0-9a-f]{12}$/;

/** One saving of the form. */
export interface DraftEdit extends Required<Pick<DraftForm, "editor" | "fields">> {
  readonly slug: string;
  readonly title: string;
  /** Reads the fields, or throws an InputError that says what is wrong with them. */
  readonly read: () => Promise<AssignmentSource>;
  /** The draft's revision when the form was filled in from it. */
  readonly revision?: number;
  /** The person has been told of someone else's edit, and wants their own. */
  readonly overwrite?: boolean;
}

export class DraftConflictError extends ConflictError {
  override name = "DraftConflictError";
}

export function newDraftKey(): string {
  return randomBytes(6).toString("hex");
}

/** The same key gives the same id, so that a form that is sent twice makes one draft. */
export function draftSlug(key: string): string {
  return isUnnamed(`draft-${key}`) ? `draft-${key}` : `draft-${newDraftKey()}`;
}

export function isUnnamed(slug: string): boolean {
  return UNNAMED.test(slug);
}

/** Keeps whatever was typed. It refuses only to undo what was saved elsewhere in the meantime. */
export async function saveDraft(outer: Course, edit: DraftEdit, act: Act): Promise<Assignment> {
  const { slug, editor } = edit;
  const stored = await findAssignment(outer, slug, ["draft"]);
  const { columns, versions, unfinished } = await readEdit(edit, stored);
  const form = JSON.stringify({ editor, author: act.author, ...unfinished } satisfies DraftForm);
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const before = await findAssignment(course, slug, ANY_STAGE);
    refuseToUndo(before, edit);
    for (const version of versions) await saveVersion(course, version, act.now);
    if (before) await updateAssignment(course.db, before.id, { ...columns, form });
    else await insertDraft(course, { ...EMPTY, ...columns, slug, form }, "Began a draft.", act);
    return getAssignment(course, slug, ["draft"]);
  });
}

/** The copy is a draft with the same dates and rules. Every question counts in it again. */
export function copyAssignment(outer: Course, original: Assignment, act: Act): Promise<Assignment> {
  const slug = draftSlug(newDraftKey());
  const title = `${original.title} (copy)`;
  const { fields, problem, remedy } = formOf(original);
  const columns = {
    ...{ slug, title, kind: original.kind },
    slots: JSON.stringify(withoutGrades(original.slots)),
    rules: JSON.stringify(original.rules),
    rubrics: JSON.stringify(original.rubrics),
    form: JSON.stringify({
      fields: fields && { ...fields, title },
      problem,
      remedy,
    } satisfies DraftForm),
  };
  return inTransaction(outer, async (course) => {
    await insertDraft(course, columns, `Copied from ${original.title}, as a draft.`, act);
    return getAssignment(course, slug, ["draft"]);
  });
}

type Columns = Pick<Assignment, "title" | "kind"> & Record<"slots" | "rules", string>;

const EMPTY: Columns = { title: UNTITLED, kind: "homework", slots: "[]", rules: "{}" };

interface ReadEdit {
  readonly columns: Partial<Columns>;
  readonly versions: readonly Version[];
  readonly unfinished?: Pick<DraftForm, "fields" | "problem" | "remedy">;
}

async function readEdit(
  { read, title: typedTitle, fields }: DraftEdit,
  stored?: Assignment,
): Promise<ReadEdit> {
  try {
    const { title, kind, rules, slots: listed } = await read();
    const pinned = withGradesOf(stored ?? { slots: [] }, pinSlots(listed));
    const slots = JSON.stringify(withVersions(pinned, new Map()));
    return {
      columns: { title, kind, slots, rules: JSON.stringify(rules) },
      versions: pinsOf(pinned).map(({ source }) => newVersion(source)),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const unfinished = { fields, problem: error.problem, remedy: error.remedy };
    return { columns: { title: typedTitle || UNTITLED }, versions: [], unfinished };
  }
}

function refuseToUndo(before: Assignment | undefined, edit: DraftEdit): void {
  if (!before && edit.revision === undefined) return;
  if (before?.stage !== "draft") {
    throw new ConflictError(
      "Not saved: this draft has been published or deleted since you opened the form.",
    );
  }
  const { editor, author = "Someone" } = formOf(before);
  if (edit.overwrite || edit.revision === before.revision || edit.editor === editor) return;
  throw new DraftConflictError(
    `Not saved: ${author} has changed this draft elsewhere since you opened the form.`,
  );
}

async function insertDraft(
  course: Course,
  columns: Columns & Record<"slug" | "form", string>,
  summary: string,
  act: Act,
): Promise<void> {
  const { id } = await upsertAssignment(course.db, {
    ...columns,
    course: course.id,
    stage: "draft",
    publishedAt: act.now,
    checkedWith: PACKAGE.version,
  });
  await audit(course, act, [{ action: "draft", summary, assignment: id }]);
}
