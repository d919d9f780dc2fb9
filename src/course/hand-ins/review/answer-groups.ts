import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import { filesFor, type HandedInFile } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { isOnPaper } from "../../assignments/schedule.js";
import type { Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { issuedKeyText } from "../../grades/issued-key.js";
import { markedItems, rubricOf, type MarkedItem } from "../../grades/rubric.js";
import { partScore } from "../../grades/score.js";
import { hasRecord, isFromPaper } from "../../grades/standing.js";
import { groupBy } from "../../group-by.js";
import { eachWork, listPapers } from "../../papers/load-work.js";
import { hasWork, type Override, type PaperWork } from "../../papers/work.js";
import type { Student } from "../../people/roster.js";
import type { PartOutline } from "../../questions/outline.js";
import { faultFor, mistakeIn, type AnswerFault } from "./faults.js";
import { doubtAbout, lastAnswered, waits } from "./waiting.js";

/** An answer that a person may want to look at. */
export interface ReviewedAnswer extends AnswerFault {
  readonly group: string;
  readonly student: Student;
  readonly variant: number;
  readonly question: number;
  readonly part: string;
  readonly label: string;
  readonly title: string;
  readonly key: string;
  readonly points: number;
  readonly max: number;
  readonly isLate: boolean;
  readonly lateFactor: number;
  readonly files: readonly HandedInFile[];
  /** A written part's rubric, with the items that the answer has been given. */
  readonly rubric: readonly MarkedItem[];
  /** The words of the items that it got, where they cannot be matched to today's rubric. */
  readonly unmatched?: readonly string[];
  /** Nothing was typed or uploaded, and nothing suggests that it was answered on paper. */
  readonly isBlank: boolean;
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
    if (hasRecord(work) && !work.accommodation.excused)
      answers.push(...reviewedAnswers(course, assignment, work));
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

export function reviewedAnswers(
  course: Course,
  assignment: Assignment,
  paper: PaperWork,
  isWanted: (questionId: string, part: PartOutline) => boolean = () => true,
): ReviewedAnswer[] {
  const { student, questions, accommodation } = paper;
  const onPaper = isFromPaper(questions);
  return questions.flatMap((question) =>
    question.parts.flatMap((part): ReviewedAnswer[] => {
      if (!isWanted(question.questionId, part)) return [];
      const { number } = question;
      const work = lastAnswered(question, part.id);
      const score = partScore(assignment, accommodation, work, part);
      const doubt = doubtAbout(assignment, work, part);
      const fault = doubt ? faultFor(doubt, score) : mistakeIn(part, score);
      if (!student || !fault) return [];
      // A written part may be answered on paper, but hardly in homework that was never touched.
      const isSkipped = assignment.kind !== "exam" && !hasWork(question) && !onPaper;
      const { points, max, override, lateFactor } = score;
      const { kind, likeness, typed, readAs } = fault;
      const files = filesFor(work, part.id);
      const rubric =
        score.rubric ?? markedItems(rubricOf(assignment, work, { ...part, points: max }), []);
      const seen = [likeness, typed, readAs, override, files, rubric];
      const state = fingerprint(work.variantId, part.id, ...seen);
      const answer = {
        ...{ ...fault, student, points, max, override, lateFactor, files, rubric },
        group: groupId(work.questionId, part.id, kind, likeness),
        variant: work.variantId,
        question: number,
        part: part.id,
        label: partLabel(number, part.id),
        title: work.version.outline.title,
        key: issuedKeyText(course, work, part),
        unmatched: score.unmatched?.filter(({ got }) => got).map(({ text }) => text),
        isLate: lateFactor < 1,
        isBlank: !typed.trim() && files.length === 0 && !onPaper && !isOnPaper(assignment),
        waits: doubt !== undefined && !isSkipped && waits(assignment, work, score, doubt),
        version: `${student.id}.${state}`,
      };
      return [answer];
    }),
  );
}

export function groupId(
  question: string,
  part: string,
  kind: AnswerFault["kind"],
  likeness = "",
): string {
  return fingerprint(question, part, kind, likeness);
}

export function studentIn(version: string): number {
  return Number.parseInt(version, 10);
}
