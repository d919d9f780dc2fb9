import type { Element } from "@xmldom/xmldom";
import { roundToFigures } from "../../../quantity/print-number.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { creditOf, numberMarking, storedAnswer, type CatchAll } from "./answers.js";
import { fieldOf, FieldReader } from "./field.js";
import { pointsOf, readFrame } from "./frame.js";
import { escapeMarkdown } from "./html-markdown.js";
import { LeftOutError, paragraphs, type MoodleContent, type MoodleMarking } from "./imported.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";

/** A text that Moodle compares with what a student types, letter by letter. */
export interface ShortAnswer extends CatchAll {
  readonly answer: string;
}

/** 007 and 0110 are codes, and 1,250 may be either of two numbers. */
const NO_QUANTITY = /^[-+]?(0\d|[1-9]\d{0,2},\d{3}$|[\d.,]{16})/;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;

export function readEssay(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const frame = readFrame(question, reader);
  const template = reader.prose(fieldOf(childOf(question, "responsetemplate")));
  const answer = reader.words(fieldOf(childOf(question, "graderinfo")));
  if (answer) {
    notify("its information for graders is now the model answer, which the solution shows");
  }
  const isSet = (name: string): boolean => Boolean(numberIn(textOf(question, name)));
  if (isSet("attachmentsrequired")) notify("students may attach photos or a PDF, but need not");
  if (isSet("minwordlimit") || isSet("maxwordlimit")) notify("its limit on words is left out");
  const ask = paragraphs("Write your answer.", template.text);
  const points = pointsOf(question);
  return {
    ...frame,
    parts: [{ type: "written", answer, ask, points, pictures: template.pictures }],
  };
}

export function readShortAnswer(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const frame = readFrame(question, reader);
  const answers = childrenOf(question, "answer").map((answer) => ({
    answer: textOf(answer, "text"),
    credit: creditOf(answer.getAttribute("fraction")),
    say: reader.words(fieldOf(childOf(answer, "feedback"))),
  }));
  const marking = shortMarking(answers, textOf(question, "usecase") === "1", notify);
  const asked = { ask: "Give your answer.", points: pointsOf(question), pictures: [] };
  return { ...frame, parts: [{ ...marking, ...asked }] };
}

/** An exact number where a right answer is one, and else words for a person to mark. */
export function shortMarking(
  listed: readonly ShortAnswer[],
  mindsCase: boolean,
  notify: Notify,
): MoodleMarking {
  const answers = listed.filter(({ answer }) => answer);
  if (!answers.some(({ credit }) => credit === 1)) throw new LeftOutError("no answer earns 100%");
  const isNumber = ({ answer }: ShortAnswer): boolean =>
    !Number.isNaN(numberIn(withHyphen(answer))) &&
    !NO_QUANTITY.test(withHyphen(answer)) &&
    !(THOUSANDS.test(answer) && answers.some((one) => one.answer === answer.replace(".", "")));
  if (!answers.some((one) => one.credit === 1 && isNumber(one))) {
    notify("an answer in words became a written part, which a person marks");
    return { type: "written", answer: modelAnswer(answers, mindsCase) };
  }

  const kept = answers.filter((one) => isNumber(one) || one.answer === "*");
  const lost = answers.filter((one) => !kept.includes(one)).map(({ answer }) => `"${answer}"`);
  if (lost.length > 0) notify(`the answer is now a number, so ${lost.join(", ")} is left out`);
  const numbers = kept.map(({ answer, ...rest }) => storedAnswer(withHyphen(answer), "0", rest));
  return numberMarking(numbers, undefined, notify);
}

function withHyphen(number: string): string {
  return number.replace("−", "-");
}

/** All that a marker needs: the right answers, then the others with their credit and feedback. */
function modelAnswer(answers: readonly ShortAnswer[], mindsCase: boolean): Markdown {
  const shown = ({ answer }: ShortAnswer): Markdown =>
    answer === "*"
      ? "Any other answer"
      : escapeMarkdown(answer.replace(/\\?\*/g, (star) => (star === "*" ? "…" : "*")))
          .replace(/^[-+#>]/, "\\$&")
          .replace(/^(\d+)([.)])/, "$1\\$2");
  const right = answers.filter(({ credit }) => credit === 1);
  const others = answers
    .filter(({ credit, say }) => credit < 1 && (credit > 0 || say))
    .map(
      (one) =>
        `${shown(one)} earns ${roundToFigures(Math.max(0, one.credit) * 100, 3)}%. ${one.say}`,
    );
  return paragraphs(
    right.map(shown).join(", or "),
    mindsCase ? "Capital letters matter." : "",
    ...new Set(right.map(({ say }) => say)),
    ...others.map((line) => line.trim()),
  );
}
