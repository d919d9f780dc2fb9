import { roundToFigures } from "../../../quantity/print-number.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { LeftOutError, type MoodleAnswer, type NumberMarking } from "./imported.js";
import { numberIn } from "./read-xml.js";

/** Moodle's `*`, which matches anything. */
export interface CatchAll {
  readonly credit: number;
  readonly say: Markdown;
}

export function creditOf(percentage: string | null | undefined): number {
  const credit = (numberIn(percentage ?? "") || 0) / 100;
  return credit > 0.9999 ? 1 : roundToFigures(credit, 6);
}

/** An answer that is one number, with an absolute tolerance. */
export function storedAnswer(
  text: string,
  tolerance: string,
  rest: CatchAll,
): MoodleAnswer | CatchAll {
  if (text.trim() === "*") return rest;
  const value = numberIn(text);
  if (Number.isNaN(value)) throw new LeftOutError(`the answer "${text.slice(0, 60)}" is no number`);
  return { ...rest, formula: String(value), values: [value], widths: [sizeOf(tolerance)] };
}

export function sizeOf(tolerance: string): number {
  const size = Math.abs(numberIn(tolerance.trim() || "0"));
  if (!Number.isNaN(size)) return size;
  throw new LeftOutError(`the tolerance "${tolerance.slice(0, 60)}" is no number`);
}

/** Sorts Moodle's answers into the key, other right answers and mistakes. */
export function numberMarking(
  listed: readonly (MoodleAnswer | CatchAll)[],
  unit: string | undefined,
  notify: Notify,
): NumberMarking {
  const answers = listed.filter((answer) => "formula" in answer);
  const right = answers.filter(({ credit }) => credit === 1);
  const [first] = right;
  if (!first) throw new LeftOutError("no answer earns 100%");
  // A narrow answer inside a wider one is there to be shown, and marks nothing.
  const widest = right.reduce((best, one) =>
    covers(one, best) && !covers(best, one) ? one : best,
  );
  const key = { ...widest, say: widest.say || first.say };
  if (listed.some((answer) => !("formula" in answer) && (answer.credit > 0 || answer.say))) {
    notify("the feedback and credit for any other answer (*) are left out");
  }

  const mistakes = answers.filter((answer) => answer.credit < 1);
  const distinct = mistakes.filter((mistake) => !right.some((one) => isMostlyWithin(mistake, one)));
  for (const mistake of mistakes.filter((one) => !distinct.includes(one))) {
    const rival = right.find((one) => isMostlyWithin(mistake, one)) ?? first;
    notify(overlapNotice(mistake, rival, answers.indexOf(mistake) < answers.indexOf(rival)));
  }
  if (mistakes.some(({ credit }) => credit < 0)) notify("a negative grade becomes 0");
  const others = right.filter((one) => one.formula !== key.formula && !covers(key, one));
  if (right.some(({ say }) => say && say !== key.say)) {
    notify("the feedback for a further right answer is left out");
  }
  return { type: "number", unit, answers: [key, ...others, ...distinct] };
}

/** Moodle goes by the first answer that fits. Here, a right one always wins. */
function overlapNotice(mistake: MoodleAnswer, right: MoodleAnswer, isFirst: boolean): string {
  const share = `${roundToFigures(Math.max(0, mistake.credit) * 100, 3)}%`;
  const width = mistake.percent === undefined ? mistake.widths[0] : `${mistake.percent}%`;
  const answer = `${mistake.formula} ± ${width}`;
  if (isFirst) {
    return `${answer} earned ${share} in Moodle, and is now marked right, as it lies inside the right answer's tolerance: narrow the \`tolerance\` to keep it out`;
  }
  if (covers(right, mistake)) {
    return `the ${share} answer ${answer} is left out: it lies inside the right one's tolerance, so Moodle never used it`;
  }
  const lost = mistake.credit > 0 ? `earned ${share}, and now earns 0` : "loses its feedback";
  return `the band ${answer} is left out: a near miss, in it but outside the right answer's tolerance, ${lost}`;
}

function isMostlyWithin({ values }: MoodleAnswer, right: MoodleAnswer): boolean {
  const within = values.filter(
    (value, row) => Math.abs(value - (right.values[row] ?? NaN)) <= (right.widths[row] ?? 0),
  );
  return within.length > values.length / 2;
}

/** Whether all that one answer accepts, in every row, the other does too. */
function covers(outer: MoodleAnswer, inner: MoodleAnswer): boolean {
  return inner.values.every((value, row) => {
    const reach = Math.abs(value - (outer.values[row] ?? NaN)) + (inner.widths[row] ?? 0);
    return !(reach > (outer.widths[row] ?? 0) * (1 + 1e-9));
  });
}
