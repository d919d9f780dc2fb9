import type { Element } from "@xmldom/xmldom";
import { roundToFigures } from "../../../quantity/print-number.js";
import type { Notify } from "../../lms/deal.js";
import { sizeOf, type CatchAll } from "./answers.js";
import { readOptions } from "./choice.js";
import { readDatasets } from "./datasets.js";
import { FieldReader } from "./field.js";
import type { DatasetRow, MoodleAnswer, MoodleContent } from "./imported.js";
import { readOneNumber } from "./numerical.js";
import { numberIn, textOf } from "./read-xml.js";
import { sameOptions, twinsAmong } from "./twins.js";
import { Wildcards, type Rounding } from "./wildcards.js";

const [ABSOLUTE, GEOMETRIC] = ["2", "3"];
const SIGNIFICANT_FIGURES = "2";

export function readCalculated(question: Element, notify: Notify): MoodleContent {
  const datasets = readDatasets(question, notify);
  const wildcards = new Wildcards(datasets, notify);
  const reader = new FieldReader(notify, wildcards.substitute());
  const content = readOneNumber(
    question,
    reader,
    (answer, rest) =>
      textOf(answer, "text") === "*" ? [rest] : readAnswer(answer, rest, wildcards),
    (answer) => wildcards.substitute(roundingOf(answer)),
  );
  return { ...content, rows: datasets.rows, steps: wildcards.steps };
}

function readAnswer(answer: Element, rest: CatchAll, wildcards: Wildcards): MoodleAnswer[] {
  const php = textOf(answer, "text");
  const size = sizeOf(textOf(answer, "tolerance"));
  const relative = (formula: string, percent: number): MoodleAnswer => {
    const read = wildcards.read(formula);
    const widths = read.values.map((value) => (Math.abs(value) * percent) / 100);
    return { ...rest, ...read, widths, percent };
  };

  const type = textOf(answer, "tolerancetype");
  if (type === ABSOLUTE) {
    const read = wildcards.read(php);
    return [{ ...rest, ...read, widths: read.values.map(() => size) }];
  }
  if (type !== GEOMETRIC || size === 0) return [relative(php, roundToFigures(100 * size, 12))];
  // From a/(1+t) to a(1+t) is uneven: one band reaches the lower bound, and a second the upper.
  const percent = roundToFigures((100 * size) / (1 + size), 8);
  const [upper, reach] = [1 + size, 1 + percent / 100].map((factor) => roundToFigures(factor, 12));
  const second = relative(`(${php}) * ${upper} / ${reach}`, percent);
  return rest.credit === 1 ? [relative(php, percent), second] : [relative(php, percent)];
}

export function readCalculatedChoice(question: Element, notify: Notify): MoodleContent {
  const datasets = readDatasets(question, notify);
  const wildcards = new Wildcards(datasets, notify);
  const reader = new FieldReader(notify, wildcards.substitute());
  const content = readOptions(question, reader, (answer) =>
    wildcards.substitute(roundingOf(answer)),
  );
  const rows = fairRows(datasets.rows, content, wildcards, notify);
  return { ...content, rows, steps: wildcards.steps };
}

/** Without the rows in which the right option reads like a wrong one, unless no other is left. */
function fairRows(
  rows: readonly DatasetRow[],
  { parts }: MoodleContent,
  wildcards: Wildcards,
  notify: Notify,
): readonly DatasetRow[] {
  const [part] = parts;
  // Where several options are right, each is the ask of a part whose first option is "Yes".
  const options =
    parts.length === 1 && part?.type === "choice"
      ? part.options
      : parts.map((one) => ({
          text: one.ask,
          right: one.type === "choice" && one.options[0]?.right,
        }));
  const always = twinsAmong(options.map(({ text }) => text)).map(String);
  const clashes = [...rows.keys()].flatMap((row) =>
    twinsAmong(options.map(({ text }) => wildcards.printed(text, row)))
      .filter((twins) => !always.includes(String(twins)))
      .map((twins) => {
        const isUnfair = new Set(twins.map((place) => options[place]?.right)).size > 1;
        return { row, isUnfair, problem: sameOptions(twins) };
      }),
  );
  const unfair = new Set(clashes.filter(({ isUnfair }) => isUnfair).map(({ row }) => row));
  const dropped = unfair.size < rows.length ? unfair : new Set<number>();
  const numbers = new Map<string, number[]>();
  for (const { row, problem } of clashes) {
    const notice = `${problem}${dropped.has(row) ? ", so the row is left out" : ": change one"}`;
    numbers.set(notice, [...(numbers.get(notice) ?? []), row + 1]);
  }
  for (const [notice, some] of numbers) notify(`in Moodle's row ${some.join(", ")}, ${notice}`);
  return rows.filter((_, row) => !dropped.has(row));
}

function roundingOf(answer: Element): Rounding | undefined {
  const length = Math.trunc(numberIn(textOf(answer, "correctanswerlength")));
  if (!(length >= 0)) return undefined;
  const isFigures = textOf(answer, "correctanswerformat") === SIGNIFICANT_FIGURES;
  return isFigures ? { figures: length } : { decimals: length };
}
