import type { Mark } from "../../../marking/marks.js";
import type { Part, Question } from "../../../question/question.js";
import type { Key } from "../../../question/variant.js";
import { isReadable } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { scaledParts, worthOf } from "../../assignments/worth.js";
import type { Course } from "../../course.js";
import { groupBy } from "../../group-by.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import type { PaperWork } from "../../papers/work.js";
import { gradeOf, type PartScore } from "../score.js";
import { answersTo } from "../standing.js";

export interface PartResult {
  readonly part: Part;
  readonly key?: Key;
  /** Before any late penalty. Missing while a person has yet to mark it. */
  readonly points?: number;
  /** Those of every attempt that could be read, oldest first. */
  readonly marks: readonly Pick<Mark, "verdict" | "value" | "diagnosis" | "feedback">[];
}

export interface QuestionResult {
  /** The id under which the assignment pins it. */
  readonly id: string;
  readonly number: number;
  readonly question: Question;
  /** It is dropped or full for all. Its parts still have the points that the answers earned. */
  readonly isForAll?: boolean;
  readonly parts: readonly PartResult[];
}

/** All that the statistics need to know of one student's paper. */
export interface Result {
  readonly student: { readonly studentId: string; readonly name: string };
  /** They handed something in, and are not excused. */
  readonly counts: boolean;
  readonly score: number;
  readonly max: number;
  readonly questions: readonly QuestionResult[];
}

export async function loadResults(course: Course, assignment: Assignment): Promise<Result[]> {
  const results: Result[] = [];
  for await (const work of eachWork(course, await listPapers(course, assignment))) {
    results.push(resultOf(assignment, work));
  }
  return results;
}

function resultOf(assignment: Assignment, work: PaperWork): Result {
  const { score, max, attempted, excused, questions: scores } = gradeOf(assignment, work);
  // A question that no longer loads is left out.
  const questions = work.questions.flatMap(({ question, ...each }, index) =>
    !question
      ? []
      : {
          id: each.questionId,
          number: each.number,
          question,
          isForAll: scores[index]?.grade !== undefined,
          parts: scaledParts(question.parts, worthOf(assignment, each.questionId).points).map(
            (part, position) => ({
              part,
              key: each.variant.keys[part.id],
              points: pointsEarned(scores[index]?.parts[position]),
              marks: answersTo(each, part.id)
                .filter(
                  (answer) =>
                    !answer.submission.draft ||
                    answer.submission === scores[index]?.parts[position]?.submission,
                )
                .map(({ mark }) => mark)
                .filter(isReadable),
            }),
          ),
        },
  );
  const { studentId = "", name = "" } = work.student ?? {};
  return { student: { studentId, name }, counts: attempted && !excused, score, max, questions };
}

function pointsEarned(counted?: PartScore): number | undefined {
  const score = counted?.earned ?? counted;
  if (score?.override) return score.points;
  const { verdict, points = 0 } = score?.mark ?? {};
  return verdict === "pending" || verdict === "unreadable"
    ? undefined
    : points * (score?.scale ?? 1);
}

export interface StudentQuestion extends QuestionResult {
  readonly result: Result;
}

/** For each question, in the order of the papers, those who had it. */
export function byQuestion(results: readonly Result[]): [StudentQuestion, ...StudentQuestion[]][] {
  const sittings = results.flatMap((result) =>
    result.questions.map((question) => ({ ...question, result })),
  );
  sittings.sort((one, other) => one.number - other.number);
  return [...groupBy(sittings, ({ id }) => id).values()] as [
    StudentQuestion,
    ...StudentQuestion[],
  ][];
}
