import { roundToFigures } from "../../../quantity/print-number.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import {
  LeftOutError,
  type MoodleAnswer,
  type MoodleMarking,
  type MoodleOption,
} from "./imported.js";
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
): MoodleMarking {
  const answers = listed.filter((answer) => "formula" in answer);
  const right = answers.filter(({ credit }) => credit === 1);
  const [key] = right
    .filter(({ formula }) => formula === right[0]?.formula)
    .sort((a, b) => (b.widths[0] ?? 0) - (a.widths[0] ?? 0));
  if (!key) throw new LeftOutError("no answer earns 100%");
  if (listed.some((answer) => !("formula" in answer) && (answer.credit > 0 || answer.say))) {
    notify("the feedback and credit for any other answer (*) are left out");
  }

  const mistakes = answers.filter((answer) => answer.credit < 1);
  const distinct = mistakes.filter((mistake) => !right.some((one) => isMostlyWithin(mistake, one)));
  if (distinct.length < mistakes.length) {
    notify("a partly right answer is left out, because it lies inside the right one's tolerance");
  }
  if (mistakes.some(({ credit }) => credit < 0)) notify("a negative grade becomes 0");
  const others = right.filter(({ formula }) => formula !== key.formula);
  return { type: "number", unit, answers: [key, ...others, ...distinct] };
}

function isMostlyWithin({ values }: MoodleAnswer, right: MoodleAnswer): boolean {
  const within = values.filter(
    (value, row) => Math.abs(value - (right.values[row] ?? NaN)) <= (right.widths[row] ?? 0),
  );
  return within.length > values.length / 2;
}

export interface WeightedOption extends Omit<MoodleOption, "right"> {
  readonly credit: number;
}

export function choiceMarking(options: readonly WeightedOption[], notify: Notify): MoodleMarking {
  const right = options.filter(({ credit }) => credit === 1);
  if (right.length === 0) throw new LeftOutError("no option earns 100%");
  if (right.length > 1) throw new LeftOutError("more than one option earns 100%");
  if (options.some(({ credit }) => credit !== 0 && credit !== 1)) {
    notify("every option but the right one earns 0");
  }
  return {
    type: "choice",
    options: options.map(({ text, say, credit }) => ({ text, say, right: credit === 1 })),
  };
}
