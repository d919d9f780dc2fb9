import type { Element } from "@xmldom/xmldom";
import type { Notify } from "../../lms/deal.js";
import { creditOf, numberMarking, storedAnswer, type CatchAll } from "./answers.js";
import { fieldOf, FieldReader, type Substitute } from "./field.js";
import { pointsOf, readFrame } from "./frame.js";
import { escapeMarkdown } from "./html-markdown.js";
import type { MoodleAnswer, MoodleContent } from "./imported.js";
import { childOf, childrenOf, textOf } from "./read-xml.js";
import { unitByWords } from "./temperatures.js";
import { readUnits } from "./units.js";

export function readNumerical(question: Element, notify: Notify): MoodleContent {
  return readOneNumber(question, new FieldReader(notify), (answer, rest) => [
    storedAnswer(textOf(answer, "text"), textOf(answer, "tolerance"), rest),
  ]);
}

/**
 * A question with one box. `readAnswer` gives what one of its `<answer>`s stands for, and
 * `substituteIn` fills in the wildcards of its feedback.
 */
export function readOneNumber(
  question: Element,
  reader: FieldReader,
  readAnswer: (answer: Element, rest: CatchAll) => (MoodleAnswer | CatchAll)[],
  substituteIn?: (answer: Element) => Substitute,
): MoodleContent {
  const frame = readFrame(question, reader);
  const answers = childrenOf(question, "answer").flatMap((answer) =>
    readAnswer(answer, {
      credit: creditOf(answer.getAttribute("fraction")),
      say: reader.words(fieldOf(childOf(answer, "feedback")), substituteIn?.(answer)),
    }),
  );
  const { unit: listed, name } = readUnits(question, reader.notify);
  const words = { before: frame.text, whole: frame.text };
  const unit = listed && unitByWords(listed, words, "a", reader.notify);
  const marking = numberMarking(answers, unit, reader.notify);
  const ask = name && !unit ? `Give your answer in ${escapeMarkdown(name)}.` : "Give your answer.";
  const part = { ...marking, ask, points: pointsOf(question), pictures: [] };
  return { ...frame, parts: [part] };
}
