import { InputError } from "../../errors/input-error.js";
import { hasVersion } from "../../store/question-versions.js";
import type { Course } from "../course.js";
import { QuestionResolver } from "../questions/resolver.js";
import { newVersion, saveVersion, sourceAt, versionHash } from "../questions/versions.js";
import type { AssignmentSource } from "./assignment-file.js";
import { pinsOf, type Assignment, type Slot } from "./assignment.js";
import { formOf } from "./draft-form.js";
import { withVersions, type ListedSource } from "./pins.js";

/** An assignment's list with the texts that it means now: for a draft, each question's newest edit. */
export async function currentSlots(
  course: Course,
  assignment: Assignment,
): Promise<Slot<ListedSource>[]> {
  const find = await (await QuestionResolver.of(course)).finder(assignment);
  const slots: Slot<ListedSource>[] = [];
  for (const slot of assignment.slots) {
    const from: ListedSource[] = [];
    for (const { id: pin, hash, grade } of slot.from)
      from.push({ ...find((await sourceAt(course, hash)).id), pin, grade });
    slots.push({ ...slot, from });
  }
  return slots;
}

/** Its list for a copy that nobody has answered, which takes the newest edits as a draft does. */
export async function newestSlots(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<Slot[]> {
  const find = await (await QuestionResolver.of(course)).finder({ ...assignment, stage: "draft" });
  const hashes = new Map<string, string>();
  for (const { id, hash } of pinsOf(assignment.slots)) {
    try {
      const source = find((await sourceAt(course, hash)).id);
      const newest = versionHash(source);
      // An upgrade may have brought a text of the bank's that is not stored yet.
      if (!(await hasVersion(course.db, newest)))
        await saveVersion(course, newVersion(source), now);
      hashes.set(id, newest);
    } catch (error) {
      // A question that has left the bank stays as it was issued.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return withVersions(assignment.slots, hashes);
}

/** A stored assignment as `publish` takes it. Throws an InputError for a draft that is not ready. */
export async function sourceOf(course: Course, assignment: Assignment): Promise<AssignmentSource> {
  const { slug, title, kind, rules } = assignment;
  const { problem, remedy } = formOf(assignment);
  if (problem) throw new InputError(problem, remedy);
  if (assignment.slots.length === 0) throw new InputError("The assignment needs a question.");
  return { slug, title, kind, rules, slots: await currentSlots(course, assignment) };
}
