// Laws 3 and 7: what was issued stays as it is, and new numbers come exactly when they are due.

import assert from "node:assert/strict";
import type { Assignment } from "../../../src/course/assignments/assignment.js";
import { feedbackPaper } from "../../../src/course/grades/feedback.js";
import { loadWork } from "../../../src/course/papers/load-work.js";
import type { Statement } from "../../../src/question/present/statement.js";
import { keyOf, typeOf } from "../model/marks.js";
import { couldDraw, type QuestionId } from "../model/questions.js";
import type { Draw, Seat } from "../model/state.js";
import type { Term } from "../term.js";

/** Reads a student's feedback paper, and gives the model the numbers that it is waiting for. */
export async function readNumbers(term: Term, { assignment, paper }: Seat, stored?: Assignment) {
  stored ??= await term.stored(assignment);
  const [work] = await loadWork(term.course, stored, { student: paper.student.key });
  const printed = feedbackPaper(term.course, stored, work);
  const order = work.questions.map(({ questionId }) => questionId);
  assert.deepEqual(order, assignment.setup.questions, "Law 6: the questions are in another order.");

  for (const [index, question] of assignment.setup.questions.entries()) {
    const { statement, solution } = printed.questions[index];
    const { variantId } = work.questions[index];
    const draws = (paper.draws[question] ??= []);
    const old = draws.at(-1);
    if (!old || old.replacedAt) {
      const fresh = {
        ...drawFrom(question, statement),
        variant: variantId,
        seen: draws.filter(({ shownAt, voided }) => shownAt && !voided),
        edition: assignment.editions[question],
      };
      assert(couldDraw(question, fresh.edition, fresh.givens), `It printed ${statement.text}`);
      assert.notDeepEqual(fresh.givens, old?.givens, "Law 3: the numbers were not replaced.");
      draws.sort((one, other) => one.variant - other.variant).push(fresh);
    }
    const draw = draws.at(-1)!;
    assert.equal(variantId, draw.variant, "Law 7: the numbers were replaced.");
    assert.equal(wordsOf(statement), draw.issued.statement, "Law 7: the statement has changed.");
    draw.issued.solution ??= withoutRubric(solution);
    assert.equal(withoutRubric(solution), draw.issued.solution, "Law 7: the solution has changed.");
    for (const { id, answer } of solution!.parts) {
      if (typeOf(draw, id) === "choice") assert.match(answer, new RegExp(`${keyOf(draw, id)}`));
      // A solution prints three or four figures.
      if (typeOf(draw, id) === "number")
        assert(
          Math.abs(numbersIn(answer)[0] / Number(keyOf(draw, id)) - 1) < 0.005,
          `Law 7: it boxes ${answer}`,
        );
    }
  }
  return { printed, student: work.student! };
}

function drawFrom(
  question: QuestionId,
  statement: Statement,
): Omit<Draw, "variant" | "edition" | "seen"> {
  return {
    question,
    givens: numbersIn(statement.text),
    letters: Object.fromEntries(optionsIn(statement).map(({ id, text }) => [text, id])),
    issued: { statement: wordsOf(statement) },
    ...{ online: [], recorded: {}, fromSheet: {}, everFromSheet: [], byHand: {}, kept: {} },
  };
}

const optionsIn = ({ parts }: Statement) =>
  parts.flatMap((part) => (part.type === "choice" ? part.options : []));
const wordsOf = (statement: Statement) => JSON.stringify([statement.text, optionsIn(statement)]);
const numbersIn = (text: string) =>
  (text.replaceAll("\\,", "").match(/\d+(\.\d+)?/g) ?? []).map(Number);

/** Staff may change a rubric, and solutions then print the new one. */
const withoutRubric = (solution: unknown) =>
  JSON.stringify(solution, (key, value) => (key === "rubric" ? undefined : value));
