import type { Element } from "@xmldom/xmldom";
import { roundToFigures } from "../../../quantity/print-number.js";
import type { Notify } from "../../lms/deal.js";
import { sizeOf, type CatchAll } from "./answers.js";
import { readOptions } from "./choice.js";
import { readDatasets } from "./datasets.js";
import { FieldReader } from "./field.js";
import type { MoodleAnswer, MoodleContent } from "./imported.js";
import { readOneNumber } from "./numerical.js";
import { numberIn, textOf } from "./read-xml.js";
import { Wildcards, type Rounding } from "./wildcards.js";

const [ABSOLUTE, GEOMETRIC] = ["2", "3"];
const SIGNIFICANT_FIGURES = "2";

export function readCalculated(question: Element, notify: Notify): MoodleContent {
  const datasets = readDatasets(question, notify);
  const wildcards = new Wildcards(datasets);
  const reader = new FieldReader(notify, wildcards.substitute());
  const content = readOneNumber(question, reader, (answer, rest) =>
    textOf(answer, "text") === "*" ? [rest] : readAnswer(answer, rest, wildcards),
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
  const wildcards = new Wildcards(datasets);
  const reader = new FieldReader(notify, wildcards.substitute());
  const content = readOptions(question, reader, (answer) =>
    wildcards.substitute(roundingOf(answer)),
  );
  return { ...content, rows: datasets.rows, steps: wildcards.steps };
}

function roundingOf(answer: Element): Rounding | undefined {
  const length = Math.trunc(numberIn(textOf(answer, "correctanswerlength")));
  if (!(length >= 0)) return undefined;
  const isFigures = textOf(answer, "correctanswerformat") === SIGNIFICANT_FIGURES;
  return isFigures ? { figures: length } : { decimals: length };
}
