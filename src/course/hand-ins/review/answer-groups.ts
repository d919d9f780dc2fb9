import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { Mark } from "../../../marking/marks.js";
import type { Part } from "../../../question/question.js";
import { answerTo } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import type { Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { gradeOf, type Grade, type PartScore } from "../../grades/score.js";
import { groupBy } from "../../group-by.js";
import {
  eachWork,
  listPapers,
  type Override,
  type PaperWork,
  type QuestionWork,
} from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import { keyText } from "../entry/entry-paper.js";
import { unreadableCause } from "./review-item.js";

/** Why the marker did not simply give full points. */
interface Fault {
  /** A `mistake` is a wrong answer with a diagnosis. */
  readonly kind: "written" | "unreadable" | "mistake" | "unexplained";
  /** Equal for all who are to be treated alike. */
  readonly likeness: string;
  readonly cause: string;
  readonly typed: string;
  readonly readAs: string;
  /** It came from a sheet or a paper, so its reading can be corrected. */
  readonly isRecorded: boolean;
}

/** An answer that a person may want to look at. */
export interface ReviewedAnswer extends Fault {
  readonly group: string;
  readonly student: Student;
  readonly question: number;
  readonly part: string;
  readonly label: string;
  readonly title: string;
  readonly key: string;
  readonly points: number;
  readonly max: number;
  readonly isLate: boolean;
  readonly override?: Override;
  /** A person has yet to decide on it. */
  readonly waits: boolean;
  /** Names this answer as it now stands, so that a decision about an older state is refused. */
  readonly version: string;
}

/** Answers to one part with the same fault, wherever the question stands on their papers. */
export interface AnswerGroup {
  readonly id: string;
  readonly first: ReviewedAnswer;
  readonly answers: readonly ReviewedAnswer[];
}

/** In the order of the paper, and within a part the commonest first. */
export async function answerGroups(course: Course, assignment: Assignment): Promise<AnswerGroup[]> {
  const answers: ReviewedAnswer[] = [];
  for await (const work of eachWork(course, await listPapers(course, assignment))) {
    const grade = gradeOf(assignment, work);
    if (grade.attempted && !grade.excused) answers.push(...reviewedAnswers(course, work, grade));
  }
  return groupAnswers(answers);
}

export function groupAnswers(all: readonly ReviewedAnswer[]): AnswerGroup[] {
  const groups = [...groupBy(all, ({ group }) => group)].flatMap(([id, answers]) =>
    answers[0] ? [{ id, first: answers[0], answers }] : [],
  );
  return groups.sort(
    (one, other) =>
      one.first.question - other.first.question ||
      one.first.part.localeCompare(other.first.part) ||
      other.answers.length - one.answers.length,
  );
}

export function reviewedAnswers(course: Course, paper: PaperWork, grade: Grade): ReviewedAnswer[] {
  const { student, questions } = paper;
  return questions.flatMap((work, index) =>
    work.question.parts.flatMap((part, at): ReviewedAnswer[] => {
      const score = grade.questions[index]?.parts[at];
      const fault = score && faultIn(work, part, score);
      if (!student || !score || !fault) return [];
      const { points, max, override, lateFactor } = score;
      const { kind, likeness, typed, readAs, isRecorded } = fault;
      const isUnread = kind === "unreadable" && isRecorded;
      const state = fingerprint(work.variantId, part.id, likeness, typed, readAs, override);
      const answer = {
        ...{ ...fault, student, points, max, override },
        group: fingerprint(work.questionId, part.id, kind, likeness),
        question: work.number,
        part: part.id,
        label: partLabel(work.number, part.id),
        title: work.question.title,
        key: keyText(course, work, part),
        isLate: lateFactor < 1,
        waits: kind === "written" ? !isJudged(work, score) : isUnread && !override,
        version: `${student.id}.${state}`,
      };
      return [answer];
    }),
  );
}

export function studentIn(version: string): number {
  return Number.parseInt(version, 10);
}

/** Points for a written answer were given for its text at the time, which may since be rewritten. */
function isJudged({ submissions }: QuestionWork, { id, typed, override }: PartScore): boolean {
  if (!override) return false;
  const seen = submissions
    .filter(({ recordedAt }) => recordedAt <= override.at)
    .map((submission) => answerTo(submission.typed, id));
  return typed === "" || seen.includes(typed);
}

function faultIn(work: QuestionWork, { id, type }: Part, score: PartScore): Fault | undefined {
  const { typed, mark, submission } = score;
  if (type === "written") {
    const cause = "A written answer needs its points.";
    return { kind: "written", likeness: "", cause, typed, readAs: "", isRecorded: false };
  }
  // What staff could not read needs a person even where an answer given online counts for now.
  const onRecord = work.submissions.findLast(({ source }) => source !== "online");
  const recordedMark = onRecord?.marks.find((each) => each.id === id);
  if (recordedMark?.verdict === "unreadable") {
    return unreadable(answerTo(onRecord?.typed, id) ?? "", recordedMark, true);
  }
  if (mark?.verdict === "unreadable") return unreadable(typed, mark, false);
  if (mark?.verdict !== "wrong") return undefined;

  const { diagnosis, feedback, readAs } = mark;
  const answer = { typed, readAs, isRecorded: submission?.source !== "online" };
  const cause = type === "choice" ? `Chose ${readAs}. ${feedback}` : feedback;
  return diagnosis
    ? { kind: "mistake", likeness: diagnosis, cause, ...answer }
    : { kind: "unexplained", likeness: "", cause: "Other wrong answers", ...answer };
}

function unreadable(typed: string, mark: Mark, isRecorded: boolean): Fault {
  const cause = unreadableCause(typed, mark);
  const likeness = JSON.stringify([typed, isRecorded]);
  return { kind: "unreadable", likeness, cause, typed, readAs: "", isRecorded };
}
