import { InputError } from "../../errors/input-error.js";
import type { QuestionSource } from "../../question/question.js";
import { pinsOf, type Assignment } from "../assignments/assignment.js";
import type { Course } from "../course.js";
import { findQuestion } from "./question-files.js";
import { isInBank, ownVersions } from "./shelf.js";
import { sourceAt } from "./versions.js";

/** The versions that an assignment was issued with, by the question's id. */
export async function issuedQuestions(
  course: Course,
  assignment: Assignment,
): Promise<Map<string, QuestionSource>> {
  const sources = new Map<string, QuestionSource>();
  for (const { hash } of pinsOf(assignment.slots)) {
    const source = await sourceAt(course, hash);
    sources.set(source.id, source);
  }
  return sources;
}

/**
 * Looks among the assignment's issued questions, then the course's own, then the bank's. It goes by
 * id alone: what comes from a browser never names a file.
 */
export async function questionFinder(
  course: Course,
  assignment?: Assignment,
): Promise<(id: string) => QuestionSource> {
  const issued = assignment && (await issuedQuestions(course, assignment));
  const own = new Map<string, QuestionSource>();
  for (const [id, hash] of await ownVersions(course)) own.set(id, await sourceAt(course, hash));
  return (id) => {
    const source = issued?.get(id) ?? own.get(id) ?? (isInBank(id) && findQuestion(id));
    if (source) return source;
    throw new InputError(`there is no question “${id}”`, "Take it off the list.");
  };
}
