import { InputError } from "../../../errors/input-error.js";
import type { Mark } from "../../../marking/marks.js";
import { solveVariant } from "../../../question/draw/solve.js";
import type { Question } from "../../../question/question.js";
import type { Variant } from "../../../question/variant.js";
import {
  keepingPoints,
  markSubmission,
  type StoredMark,
  type Submission,
} from "../../answering/submission.js";
import type { Rules } from "../../assignments/assignment.js";
import type { Dealer } from "../../papers/dealer.js";
import type { QuestionWork } from "../../papers/work.js";

export interface Correction {
  readonly question: Question;
  readonly hash: string;
  /** Its text differs from the issued version. */
  readonly edited: boolean;
  /** Its givens differ, so that the stored ones no longer serve. */
  readonly needsReissue: boolean;
}

export interface Reworked extends QuestionWork {
  /** It has new numbers, and the answers to the old ones no longer count. */
  readonly reissued: boolean;
}

interface Terms {
  readonly rules: Rules;
  readonly dealer: Dealer;
  readonly keepPoints: boolean;
}

/** One student's question as it would be under the corrected version. It stores nothing. */
export function rework(
  work: QuestionWork,
  holder: string,
  { question, needsReissue }: Correction,
  { rules, dealer, keepPoints }: Terms,
): Reworked {
  const variant = needsReissue
    ? dealer.variant(question, work.questionId, holder, work.draw)
    : solvedFor(holder, question, work.variant);
  const reissued =
    needsReissue && JSON.stringify(variant.given) !== JSON.stringify(work.variant.given);

  const submissions: Submission[] = [];
  for (const submission of reissued ? [] : work.submissions) {
    const marks = markSubmission(rules, { question, variant, submissions }, submission).map(
      (mark) => settled(mark, submission, question, keepPoints),
    );
    submissions.push({ ...submission, marks });
  }
  return { ...work, question, variant, submissions, reissued };
}

/** Points that one regrade let a student keep are not taken by the next. */
function settled(mark: Mark, before: Submission, question: Question, keep: boolean): StoredMark {
  const old = before.marks.find(({ id }) => id === mark.id);
  if (!old || !(keep || old.kept)) return mark;
  const max = question.parts.find(({ id }) => id === mark.id)?.points ?? 0;
  return keepingPoints(mark, { ...old, points: Math.min(old.points, max) });
}

function solvedFor(holder: string, question: Question, { given }: Variant): Variant {
  try {
    return solveVariant(question, given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = `with the numbers issued to ${holder}: ${error.problem}`;
    throw new InputError(problem, error.remedy, error.place);
  }
}
