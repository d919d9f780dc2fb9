import { InputError } from "../../../errors/input-error.js";
import { ConflictError } from "../../../errors/refusals.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import {
  PLAIN_SUBMISSION,
  readingOf,
  saveSubmissions,
  type Submission,
  type Unmarked,
} from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { markSubmission } from "../../grades/mark-submission.js";
import { latestOnline, recordedAnswer, rivalsIn, type Answer } from "../../grades/standing.js";
import { loadWork } from "../../papers/load-work.js";
import { workWith, type QuestionWork } from "../../papers/work.js";
import { recorded } from "../record.js";
import type { AnswerSource } from "./faults.js";

/** One part on one student's paper. */
export interface PartAddress {
  /** The student's key, `Student.id`. */
  readonly student: number;
  readonly question: number;
  readonly part: string;
  /** Where it is not the numbers in use. */
  readonly variant?: number;
}

/** Marks what the student meant in place of what was typed, which stays on record. */
export function correctReading(
  outer: Course,
  assignment: Assignment,
  addresses: readonly PartAddress[],
  meant: string,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    for (const address of addresses) {
      const { student, question, part } = address;
      const work = await workAt(course, assignment, address);
      const label = partLabel(question, part);
      const answer = answerToReread(work, part);
      if (!answer)
        throw new InputError(
          `${label} has no answer from a sheet or a paper, and none that could not be read`,
          "Give points for it instead.",
        );
      const { source } = answer.submission;
      const corrected = { [part]: meant };
      const submission =
        source === "online"
          ? restated(
              assignment,
              work,
              answer,
              { reading: { ...answer.submission.reading, corrected } },
              act,
            )
          : recorded(assignment, work, { source, typed: {}, corrected }, act);
      if (!submission) continue;
      const mark = submission.marks.find(({ id }) => id === part);
      if (mark?.verdict === "unreadable")
        throw new InputError(`"${meant}" cannot be read either`, mark.feedback);
      await saveSubmissions(course, [submission]);
      const summary = `${label}: "${answer.typed}" is read as "${meant}", which is ${mark?.verdict}`;
      await audit(course, act, [{ action: "review", summary, assignment: assignment.id, student }]);
    }
  });
}

/** What a student typed online, and could be read, stands as they typed it. */
function answerToReread(work: QuestionWork, part: string): Answer | undefined {
  const [paper, online] = [recordedAnswer(work, part), latestOnline(work, part)];
  if (paper?.mark.verdict === "unreadable") return paper;
  const isDoubtful =
    online?.mark.verdict === "unreadable" || online?.submission.reading.corrected !== undefined;
  return isDoubtful ? online : paper;
}

/** Where an exam's answers on paper and online differ, says which of them counts. */
export function chooseAnswer(
  outer: Course,
  assignment: Assignment,
  addresses: readonly PartAddress[],
  source: AnswerSource,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    if (assignment.earlierRules)
      throw new ConflictError(
        "This exam is still graded by an earlier version's rules. Regrade it first, or give points.",
      );
    for (const address of addresses) {
      const { student, question, part } = address;
      const work = await workAt(course, assignment, address);
      const label = partLabel(question, part);
      const rivals = rivalsIn(assignment, work, part);
      if (!rivals)
        throw new InputError(
          `${label} has no two answers that differ`,
          "Give points for it instead.",
        );
      const answer = rivals[source];
      const reading = { ...readingOf(answer.submission, part), chosen: true as const };
      const typedAt = Math.max(rivals.online.at, rivals.paper.at);
      await saveSubmissions(course, [
        restated(assignment, work, answer, { reading, typedAt }, act),
      ]);
      const summary = `${label}: the ${source} answer "${answer.typed}" counts`;
      await audit(course, act, [{ action: "review", summary, assignment: assignment.id, student }]);
    }
  });
}

/** The student's answer again, with its own time, as staff have ruled on it. */
function restated(
  assignment: Assignment,
  work: QuestionWork,
  { mark, typed, handedInAt, at }: Answer,
  ruling: Pick<Unmarked, "reading"> & Partial<Unmarked>,
  act: Act,
): Submission {
  return markSubmission(assignment, work, {
    ...PLAIN_SUBMISSION,
    source: "online",
    typed: { [mark.id]: typed },
    submittedAt: handedInAt,
    typedAt: at,
    recordedAt: act.now,
    author: act.author,
    ...ruling,
  });
}

async function workAt(
  course: Course,
  assignment: Assignment,
  { student, question, part, variant }: PartAddress,
): Promise<QuestionWork> {
  const [paper] = await loadWork(course, assignment, { student, lock: true });
  return workWith(paper, question, part, variant);
}
