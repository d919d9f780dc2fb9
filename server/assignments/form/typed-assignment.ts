import {
  readAssignment,
  type AssignmentSource,
} from "../../../src/course/assignments/assignment-file.js";
import {
  ANY_STAGE,
  listAssignments,
  pinsOf,
  type Assignment,
} from "../../../src/course/assignments/assignment.js";
import { withPinIds } from "../../../src/course/assignments/pins.js";
import { QuestionResolver } from "../../../src/course/questions/resolver.js";
import { freeSlug, slugOf } from "../../../src/course/slug.js";
import { InputError } from "../../../src/errors/input-error.js";
import { ConflictError } from "../../../src/errors/refusals.js";
import { YamlFile } from "../../../src/question/read/yaml-file.js";
import { withoutPlace } from "../../pages/typed-values.js";
import type { VisitBy } from "../../route.js";
import { sentSlots, writtenSlots } from "./question-list.js";
import { typedRules } from "./rule-fields.js";

const FORM = "the form";

/** What the form says, checked as an assignment file is. */
export async function typedAssignment(
  visit: VisitBy<"instructor">,
  before?: Assignment,
  knownSlug = before?.slug,
): Promise<AssignmentSource> {
  const title = visit.field("title").trim();
  if (!title) throw new InputError("The assignment needs a title.");
  const listed = sentSlots(visit);
  const questions = writtenSlots(listed);
  if (questions.length === 0) throw new InputError("The assignment needs a question.", "Tick one.");

  const text = JSON.stringify({ title, questions, ...typedRules(visit, before) }, null, 1);
  const slug = knownSlug ?? (await newSlug(visit, title));
  const find = await (await QuestionResolver.of(visit.course)).finder(before);
  const source = withoutPlace(FORM, () =>
    readAssignment(slug, new YamlFile(FORM, text), visit.course.timeZone, find),
  );
  const slots = source.slots.map((slot, index) => ({
    ...slot,
    from: slot.from.map((entry, place) => ({ ...entry, pin: listed[index]?.from[place]?.pin })),
  }));
  return { ...source, slots: withPinIds(slots, before && idsInUse(before)) };
}

/** A new copy under one of these would take over the answers or the grade of a removed one. */
function idsInUse({ slots, stage }: Assignment): string[] {
  return pinsOf(slots).flatMap(({ id, grade }) => (stage === "live" || grade ? id : []));
}

/** A title can be used once, so that a form that is sent twice does not make a twin. */
async function newSlug({ course }: VisitBy<"instructor">, title: string): Promise<string> {
  const others = await listAssignments(course, ANY_STAGE);
  if (others.some((other) => other.stage === "live" && other.title === title)) {
    throw new ConflictError(`“${title}” is already published. Give this one another title.`);
  }
  return freeSlug(slugOf(title) || "assignment", others);
}
