import { answerTo } from "../../src/course/answering/submission.js";
import type { AssignmentHistory } from "../../src/course/grades/history.js";
import type { PartScore } from "../../src/course/grades/score.js";
import type { QuestionWork } from "../../src/course/papers/work.js";
import { quantityText, type DecimalMark } from "../../src/quantity/print-number.js";
import { percent } from "../assignments/assignment-status.js";

const KEY_FIGURES = 4;
const SOURCES = { online: "online", sheet: "from a spreadsheet", paper: "typed in from paper" };

/** Each part with the answer that counts, its key, and all that was ever sent for its question. */
export function workedQuestions(
  { work, grade, answers }: AssignmentHistory,
  decimalMark: DecimalMark | undefined,
): object[] {
  return work.questions.map((each, index) => {
    const score = grade.questions[index];
    const parts = score?.parts.map((part) => shownPart(each, part, decimalMark));
    const past = answers
      .filter(({ question }) => question === each.number)
      .flatMap(({ replaced, submission: { marks, typed, source, ...sent } }) =>
        marks.map((mark) => ({
          ...{ ...mark, replaced, typed: answerTo(typed, mark.id) },
          ...{
            at: sent.submittedAt ?? sent.recordedAt,
            source: SOURCES[source],
            author: sent.author,
          },
        })),
      );
    return { ...score, title: each.question.title, parts, past };
  });
}

function shownPart(work: QuestionWork, score: PartScore, decimalMark?: DecimalMark): object {
  const key = work.variant.keys[score.id];
  const part = work.question.parts.find(({ id }) => id === score.id);
  const keyText =
    key?.type === "number" && part?.type === "number"
      ? quantityText(key.answer, part.unit, { figures: KEY_FIGURES, decimalMark })
      : key && "answer" in key && key.answer;
  const lateLoss = !score.override && Number(percent(1 - score.lateFactor).toFixed(1));
  return { ...score, keyText, lateLoss, place: `${work.number}.${score.id}` };
}
