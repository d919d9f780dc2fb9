import { NotFoundError } from "../../../errors/refusals.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { Assignment, NamedItem } from "../../assignments/assignment.js";
import { isOnPaper } from "../../assignments/schedule.js";
import { scaledParts } from "../../assignments/worth.js";
import type { Course } from "../../course.js";
import { rubricOf } from "../../grades/rubric.js";
import { hasRecord } from "../../grades/standing.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import type { PartOutline } from "../../questions/outline.js";
import { versionAt } from "../../questions/versions.js";
import { groupId, reviewedAnswers, type ReviewedAnswer } from "../review/answer-groups.js";

/** A written part of an assignment, whether or not anyone has answered it. */
export interface WrittenPart {
  /** That of the group of its answers. */
  readonly id: string;
  readonly questionId: string;
  /** With the points that it has in this assignment. */
  readonly part: PartOutline;
  /** `2c`. A question from a pool may have another number on some papers. */
  readonly label: string;
  readonly title: string;
  readonly rubric: readonly NamedItem[];
}

export async function writtenParts(course: Course, assignment: Assignment): Promise<WrittenPart[]> {
  const found: WrittenPart[] = [];
  let number = 1;
  for (const { from, pick, points } of assignment.slots) {
    for (const { id: questionId, hash } of from) {
      const { title, parts } = (await versionAt(course, hash)).outline;
      for (const part of scaledParts(parts, points).filter(({ type }) => type === "written")) {
        const id = groupId(questionId, part.id, "written");
        const rubric = rubricOf(assignment, { questionId }, part);
        found.push({ id, questionId, part, label: partLabel(number, part.id), title, rubric });
      }
    }
    number += pick;
  }
  return found;
}

export async function writtenPart(
  course: Course,
  assignment: Assignment,
  id: string,
): Promise<WrittenPart> {
  const found = (await writtenParts(course, assignment)).find((each) => each.id === id);
  if (!found) throw new NotFoundError(`${assignment.title} has no such written part.`);
  return found;
}

/**
 * The class's answers to these parts, in roster order. An exam on paper has one for every student,
 * as its written parts may be marked before anything else is entered.
 */
export async function writtenAnswers(
  course: Course,
  assignment: Assignment,
  parts: readonly WrittenPart[],
): Promise<ReviewedAnswer[]> {
  const isWanted = (id: string, { id: partId }: PartOutline): boolean =>
    parts.some(({ questionId, part }) => questionId === id && part.id === partId);
  const papers = await listPapers(course, assignment);
  const answers: ReviewedAnswer[] = [];
  for await (const work of eachWork(course, papers, { withoutWording: true })) {
    if (!work.accommodation.excused && (isOnPaper(assignment) || hasRecord(work)))
      answers.push(...reviewedAnswers(course, assignment, work, isWanted));
  }
  return answers;
}
