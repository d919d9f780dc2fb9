import type { Element } from "@xmldom/xmldom";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { creditOf } from "./answers.js";
import { fieldOf, FieldReader, type Substitute } from "./field.js";
import { pointsOf, readFrame, shareOf } from "./frame.js";
import { LeftOutError, paragraphs, type MoodleContent } from "./imported.js";
import { optionParts } from "./options.js";
import { childOf, childrenOf, textOf } from "./read-xml.js";

const OUTCOMES = ["correct", "partiallycorrect", "incorrect"];
/** What Moodle's form starts with. A mark says as much. */
const STOCK_FEEDBACK = /^Your answer is (partially |in)?correct\.$/;
const CHOOSE = "Choose one.";

export function readMultichoice(question: Element, notify: Notify): MoodleContent {
  return readOptions(question, new FieldReader(notify));
}

/** A question whose `<answer>`s are options. `substituteIn` fills in the wildcards of one. */
export function readOptions(
  question: Element,
  reader: FieldReader,
  substituteIn?: (answer: Element) => Substitute,
): MoodleContent {
  const frame = readFrame(question, reader);
  const takesSeveral = /^(0|false)$/i.test(textOf(question, "single"));
  const answers = childrenOf(question, "answer").map((answer) => ({
    marked: reader.marked({ ...fieldOf(answer), isOption: true }, substituteIn?.(answer)),
    credit: creditOf(answer.getAttribute("fraction")),
    say: reader.words(fieldOf(childOf(answer, "feedback")), substituteIn?.(answer)),
  }));
  const isRight = (credit: number): boolean => (takesSeveral ? credit > 0 : credit === 1);
  const hasOneRight = answers.filter(({ credit }) => isRight(credit)).length === 1;
  const [ifRight = "", ifWrong = ""] = readOutcomes(
    question,
    reader,
    hasOneRight ? ["correct", "incorrect"] : [],
  );
  const options = answers.map((answer) => ({
    ...answer,
    say: paragraphs(answer.say, isRight(answer.credit) ? ifRight : ifWrong),
  }));
  const isShuffled = /^(1|true)$/i.test(textOf(question, "shuffleanswers"));
  const { count, make } = optionParts({ options, takesSeveral, isShuffled }, reader);
  const ask = count === 1 ? CHOOSE : "";
  return { ...frame, parts: make({ ask, points: pointsOf(question), pictures: [] }) };
}

/** Moodle goes by the words "true" and "false", and by the order where they are translated. */
export function readTrueFalse(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const frame = readFrame(question, reader);
  const answers = childrenOf(question, "answer");
  const options = ["True", "False"].map((word, place) => {
    const named = answers.find((one) => textOf(one, "text").toLowerCase() === word.toLowerCase());
    const unnamed = /^(true|false)$/i.test(textOf(answers[place], "text"))
      ? undefined
      : answers[place];
    const answer = named ?? unnamed;
    return {
      marked: (!named && reader.marked(fieldOf(unnamed))) || word,
      credit: creditOf(answer?.getAttribute("fraction")),
      say: reader.words(fieldOf(childOf(answer, "feedback"))),
    };
  });
  if (options.every(({ credit }) => credit === 1)) throw new LeftOutError("both answers earn 100%");
  const asked = { ask: "True or false?", points: pointsOf(question), pictures: [] };
  return { ...frame, parts: optionParts({ options }, reader).make(asked) };
}

/** A choice for each item. The options are sorted, since their order in the file is the key. */
export function readMatching(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const frame = readFrame(question, reader);
  readOutcomes(question, reader, []);
  const pairs = childrenOf(question, "subquestion").map((pair) => ({
    ...reader.prose(fieldOf(pair)),
    match: reader.marked({ source: textOf(pair, "answer"), format: "html", isOption: true }),
  }));
  const matches = [...new Set(pairs.map(({ match }) => match))].sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
  // A pair without words only adds a wrong option.
  const items = pairs.filter(({ text, pictures }) => text || pictures.length > 0);
  if (items.length === 0) throw new LeftOutError("it has nothing to match");
  const parts = items.flatMap(({ text, pictures, match }, index) => {
    const options = matches.map((marked) => ({
      marked,
      credit: Number(marked === match),
      say: "",
    }));
    const points = shareOf(pointsOf(question), items.length, index);
    return optionParts({ options }, reader).make({ ask: text || CHOOSE, points, pictures });
  });
  return { ...frame, parts };
}

/** The feedback for the outcomes that are wanted. Any other is named as lost. */
function readOutcomes(question: Element, reader: FieldReader, wanted: string[]): Markdown[] {
  const feedback = (outcome: string): Markdown => {
    const say = reader.words(fieldOf(childOf(question, `${outcome}feedback`)));
    return STOCK_FEEDBACK.test(say) ? "" : say;
  };
  for (const outcome of OUTCOMES.filter((one) => !wanted.includes(one) && feedback(one))) {
    reader.notify(`the feedback for any ${outcome.replace("ly", "ly ")} response is left out`);
  }
  return wanted.map(feedback);
}
