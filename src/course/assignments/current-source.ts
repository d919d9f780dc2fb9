import { InputError } from "../../errors/input-error.js";
import type { Course } from "../course.js";
import { QuestionResolver } from "../questions/resolver.js";
import { sourceAt } from "../questions/versions.js";
import type { AssignmentSource } from "./assignment-file.js";
import type { Assignment, Slot } from "./assignment.js";
import { formOf } from "./draft-form.js";
import type { ListedSource } from "./pins.js";

/** An assignment's list with the texts that it means now: for a draft, each question's newest edit. */
export async function currentSlots(
  course: Course,
  assignment: Assignment,
): Promise<Slot<ListedSource>[]> {
  const find = await (await QuestionResolver.of(course)).finder(assignment);
  const slots: Slot<ListedSource>[] = [];
  for (const slot of assignment.slots) {
    const from: ListedSource[] = [];
    for (const { hash, grade } of slot.from)
      from.push({ ...find((await sourceAt(course, hash)).id), grade });
    slots.push({ ...slot, from });
  }
  return slots;
}

/** A stored assignment as `publish` takes it. Throws an InputError for a draft that is not ready. */
export async function sourceOf(course: Course, assignment: Assignment): Promise<AssignmentSource> {
  const { slug, title, kind, rules } = assignment;
  const { problem, remedy } = formOf(assignment);
  if (problem) throw new InputError(problem, remedy);
  if (assignment.slots.length === 0) throw new InputError("The assignment needs a question.");
  return { slug, title, kind, rules, slots: await currentSlots(course, assignment) };
}
