import { InputError } from "../../../errors/input-error.js";
import { NotFoundError } from "../../../errors/refusals.js";
import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import { answerTo, saveSubmissions } from "../../answering/submission.js";
import type { Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { scoreOf, type PartScore } from "../../grades/score.js";
import { loadWork, lockPapers, type PaperWork, type QuestionWork } from "../../papers/work.js";
import { recorded } from "../record.js";

/** One part on one student's paper. */
export interface PartAddress {
  /** The student's key, `Student.id`. */
  readonly student: number;
  readonly question: number;
  readonly part: string;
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
    await lockPapers(course, assignment);
    for (const address of addresses) {
      const { student, question, part } = address;
      const { work } = await partAt(course, assignment, address);
      const last = work.submissions.findLast(({ source }) => source !== "online");
      const typed = answerTo(last?.typed, part);
      const label = partLabel(question, part);
      if (!last || last.source === "online" || typed === undefined) {
        throw new InputError(
          `${label} has no answer from a sheet or a paper`,
          "Give points for it instead.",
        );
      }
      const submission = recorded(
        assignment,
        work,
        { source: last.source, typed: {}, corrected: { [part]: meant } },
        act,
      );
      if (!submission) continue;
      const mark = submission.marks.find(({ id }) => id === part);
      if (mark?.verdict === "unreadable")
        throw new InputError(`"${meant}" cannot be read either`, mark.feedback);
      await saveSubmissions(course, [submission]);
      const summary = `${label}: "${typed}" is read as "${meant}", which is ${mark?.verdict}`;
      await audit(course, act, [{ action: "review", summary, assignment: assignment.id, student }]);
    }
  });
}

async function partAt(
  course: Course,
  assignment: Assignment,
  { student, question, part }: PartAddress,
): Promise<{ work: QuestionWork; score: PartScore }> {
  const [paper] = await loadWork(course, assignment, { student });
  return partOn(assignment, paper, question, part);
}

export function partOn(
  assignment: Assignment,
  paper: PaperWork | undefined,
  question: number,
  part: string,
): { work: QuestionWork; score: PartScore } {
  const work = paper?.questions.find(({ number }) => number === question);
  const score =
    paper &&
    work &&
    scoreOf(assignment, paper.accommodation, work).parts.find(({ id }) => id === part);
  if (work && score) return { work, score };
  throw new NotFoundError(`This paper has no part ${partLabel(question, part)}.`);
}
