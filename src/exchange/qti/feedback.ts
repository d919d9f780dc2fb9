import type { Solution, WorkedPart } from "../../question/present/statement.js";
import type { Notify } from "../lms/deal.js";
import type { LmsHtml } from "../lms/lms-html.js";
import { withCanvasMath, withPlainMath } from "./canvas-math.js";

/**
 * Canvas will not save a question whose feedback has over 5120 characters (`question_data.rb`).
 * The rest is room for the longer address that it gives a figure.
 */
const LONGEST_FEEDBACK = 5120 - 200;
const AS_TEXT = "some solutions have formulas as plain text";

/** The worked solution as far as one part, in the fullest form that Canvas can hold. */
export function fittedFeedback(
  solution: Solution,
  place: number,
  html: LmsHtml,
  notify: Notify,
): string {
  const parts = solution.parts.slice(0, place + 1);
  const figure = parts.length === solution.parts.length ? solution.figure : undefined;
  const whole = html.solution({ parts, figure });
  if (fits(whole)) return whole;

  const [earlier, own] = [parts.slice(0, -1), parts.slice(-1)];
  const plain = (form: Solution): string => withPlainMath(html.solution(form));
  const shorter: [loss: string, write: () => string][] = [
    [AS_TEXT, () => plain({ parts: earlier }) + html.solution({ parts: own, figure })],
    [AS_TEXT, () => plain({ parts, figure })],
    [
      "some solutions give only the answers of the earlier parts",
      () => plain({ parts: [...earlier.map(answerAlone), ...own], figure }),
    ],
    ["some solutions give only the answer", () => plain({ parts: own.map(answerAlone) })],
  ];
  for (const [loss, write] of shorter) {
    const feedback = write();
    if (!fits(feedback)) continue;
    notify(loss);
    return feedback;
  }
  notify("some solutions are left out");
  return "<p>Ask your instructor for the solution.</p>";
}

function fits(html: string): boolean {
  return withCanvasMath(html).length <= LONGEST_FEEDBACK;
}

function answerAlone({ id, answer }: WorkedPart): WorkedPart {
  return { id, answer, steps: [], mistakes: [] };
}
