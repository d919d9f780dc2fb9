import type { Element } from "@xmldom/xmldom";
import { roundToFigures } from "../../../quantity/print-number.js";
import type { Notify } from "../../lms/deal.js";
import { choiceMarking, creditOf, sizeOf, type CatchAll, type WeightedOption } from "./answers.js";
import { readDatasets } from "./datasets.js";
import { fieldOf, FieldReader } from "./field.js";
import {
  LeftOutError,
  type MoodleAnswer,
  type MoodleContent,
  type ImportedPart,
} from "./imported.js";
import { pointsOf, readOneNumber, readSolution } from "./numerical.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";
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
  const { text, pictures } = reader.prose(fieldOf(childOf(question, "questiontext")));
  const options = childrenOf(question, "answer").map((answer): WeightedOption => {
    const marked = reader.marked(fieldOf(answer), wildcards.substitute(roundingOf(answer)));
    const option = reader.takePictures(marked);
    if (option.pictures.length > 0) throw new LeftOutError("one of its options is a picture");
    const say = reader.words(fieldOf(childOf(answer, "feedback")));
    return { text: option.text, say, credit: creditOf(answer.getAttribute("fraction")) };
  });
  if (/^(1|true)$/i.test(textOf(question, "shuffleanswers"))) {
    notify("Moodle shuffled the options, and here they keep the file's order: rearrange them");
  }

  const points = pointsOf(question);
  const takesSeveral = /^(0|false)$/i.test(textOf(question, "single"));
  const parts =
    takesSeveral && options.filter(({ credit }) => credit > 0).length > 1
      ? yesOrNoParts(options, points, notify)
      : [{ ...choiceMarking(options, notify), ask: "Choose one.", points, pictures: [] }];
  const solution = readSolution(question, reader);
  return { text, pictures, parts, ...solution, rows: datasets.rows, steps: wildcards.steps };
}

function roundingOf(answer: Element): Rounding | undefined {
  const length = Math.trunc(numberIn(textOf(answer, "correctanswerlength")));
  if (!(length >= 0)) return undefined;
  const isFigures = textOf(answer, "correctanswerformat") === SIGNIFICANT_FIGURES;
  return isFigures ? { figures: length } : { decimals: length };
}

/** A choice has one right option, so each of several is asked about in turn. */
function yesOrNoParts(options: WeightedOption[], points: number, notify: Notify): ImportedPart[] {
  notify("several options are right, so each became a yes-or-no part with an equal share");
  return options.map(({ text, say, credit }) => ({
    type: "choice",
    ask: `Is this one of the right answers? ${text}`,
    points: roundToFigures(points / options.length, 6),
    pictures: [],
    options: [
      { text: "Yes", right: credit > 0, say },
      { text: "No", right: credit <= 0, say: "" },
    ],
  }));
}
