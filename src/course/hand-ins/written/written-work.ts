import { NotFoundError } from "../../../errors/refusals.js";
import type { PartStatement, Solution, Statement } from "../../../question/present/statement.js";
import type { Markdown } from "../../../question/template.js";
import { filesOn, type ShownFile } from "../../answering/part-view.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { partScore } from "../../grades/score.js";
import { hasRecord } from "../../grades/standing.js";
import { loadWork } from "../../papers/load-work.js";
import { solutionFor, wordingOf } from "../../papers/wording.js";
import { questionIn, workWith } from "../../papers/work.js";
import type { ReviewedAnswer } from "../review/answer-groups.js";

/** What a marker needs beside one student's written answer. */
export interface WrittenWork {
  /** With the numbers that were answered. */
  readonly statement: Statement;
  readonly asked?: PartStatement;
  /** Where the author wrote one. */
  readonly model?: Markdown;
  readonly solution?: Solution;
  /** What the student gave for the question's other parts. */
  readonly others: readonly { id: string; typed: string; verdict: string }[];
  /** The pictures and files to show. */
  readonly working: readonly ShownFile[];
  /** The answer is to numbers that the student had before. */
  readonly isEarlier: boolean;
  readonly hasRecord: boolean;
}

export async function writtenWork(
  course: Course,
  assignment: Assignment,
  { student, question, part, variant }: ReviewedAnswer,
): Promise<WrittenWork> {
  const [paper] = await loadWork(course, assignment, { student: student.id });
  if (!paper) throw new NotFoundError(`That student has no paper for ${assignment.title}.`);
  const work = workWith(paper, question, part, variant);
  const wording = wordingOf(course, work);
  const { statement } = wording;
  const solution = solutionFor(assignment, work, wording);
  const own = work.question?.parts.find(({ id }) => id === part);
  const worked = solution?.parts.find(({ id }) => id === part);
  const others = work.parts
    .filter(({ id }) => id !== part)
    .map((other) => partScore(assignment, paper.accommodation, work, other))
    .flatMap(({ id, typed, mark }) => (typed && mark ? { id, typed, verdict: mark.verdict } : []));
  return {
    statement,
    asked: statement.parts.find(({ id }) => id === part),
    model: own?.type === "written" && own.answer ? worked?.answer : undefined,
    solution,
    others,
    working: filesOn(questionIn(paper, question), part, variant),
    isEarlier: work.retiredAt !== null,
    hasRecord: hasRecord(paper),
  };
}
