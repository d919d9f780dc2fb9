import { partialRunOf } from "../question/draw/run.js";
import type { Part, Question } from "../question/question.js";
import type { Key, Variant } from "../question/variant.js";
import { TypedNumber } from "./carry/typed-number.js";
import { judgeExpression } from "./expression/judge-expression.js";
import { judgeChoice } from "./judge-choice.js";
import { judgeNumber } from "./judge.js";
import type { Judgement } from "./judgement.js";
import type { Mark, Marks } from "./marks.js";
import { tidy } from "./points.js";
import { entryFor, readAnswer, type AnswerReading, type ReadingOptions } from "./read-answer.js";
import { StudentWork } from "./student-work.js";

export interface MarkingOptions extends ReadingOptions {
  /** The share of a part's points for an error carried forward; 1 unless given. */
  readonly carriedCredit?: number;
}

/**
 * Marks every part of a variant; one that is not in `typed` is blank. It is pure, and it is the
 * one marker of pages, the API, spreadsheets and regrades.
 */
export function markAnswers(
  question: Question,
  variant: Variant,
  typed: Readonly<Record<string, string>>,
  options: MarkingOptions = {},
): Marks {
  const work = new StudentWork(() => partialRunOf(question, variant));
  const parts = question.parts.map((part): Mark => {
    const text = entryFor(part, typed) ?? "";
    const answer = readAnswer(part, text, options);
    const { verdict, feedback, diagnosis, credit } = judge(
      part,
      variant.keys[part.id],
      answer,
      text,
      work,
    );
    const share = verdict === "carried" ? (options.carriedCredit ?? 1) : credit;
    return {
      id: part.id,
      verdict,
      points: tidy(part.points * share),
      feedback,
      readAs: "readAs" in answer ? answer.readAs : "",
      value: answer.kind === "number" ? answer.value : undefined,
      diagnosis,
    };
  });
  return { score: total(parts), max: total(question.parts), parts };
}

function judge(
  part: Part,
  key: Key | undefined,
  answer: AnswerReading,
  text: string,
  work: StudentWork,
): Judgement {
  if (answer.kind === "blank") return { verdict: "blank", credit: 0, feedback: "No answer." };
  if (answer.kind === "unreadable")
    return { verdict: "unreadable", credit: 0, feedback: answer.problem };
  if (part.type === "number" && key?.type === "number" && answer.kind === "number") {
    return judgeNumber(new TypedNumber(part, key, answer, text), work);
  }
  if (part.type === "choice" && key?.type === "choice" && answer.kind === "choice") {
    return judgeChoice(part, key.answer, answer.option, work);
  }
  if (part.type === "expression" && answer.kind === "expression") {
    return judgeExpression(part, answer.formula, work);
  }
  if (part.type === "written")
    return { verdict: "pending", credit: 0, feedback: "A person will mark this." };
  throw new Error(`The variant has no key for part ${part.id}: it is of another question.`);
}

function total(parts: readonly { points: number }[]): number {
  return tidy(parts.reduce((sum, { points }) => sum + points, 0));
}
