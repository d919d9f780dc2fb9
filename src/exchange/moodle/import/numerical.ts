import type { Element } from "@xmldom/xmldom";
import type { Notify } from "../../lms/deal.js";
import { creditOf, numberMarking, storedAnswer, type CatchAll } from "./answers.js";
import { fieldOf, FieldReader } from "./field.js";
import { escapeMarkdown } from "./html-markdown.js";
import type { MoodleAnswer, MoodleContent } from "./imported.js";
import { childOf, childrenOf, numberIn, textOf } from "./read-xml.js";
import { readUnits } from "./units.js";

export function readNumerical(question: Element, notify: Notify): MoodleContent {
  return readOneNumber(question, new FieldReader(notify), (answer, rest) => [
    storedAnswer(textOf(answer, "text"), textOf(answer, "tolerance"), rest),
  ]);
}

/** A question with one box. `readAnswer` gives what one of its `<answer>`s stands for. */
export function readOneNumber(
  question: Element,
  reader: FieldReader,
  readAnswer: (answer: Element, rest: CatchAll) => (MoodleAnswer | CatchAll)[],
): MoodleContent {
  const { text, pictures } = reader.prose(fieldOf(childOf(question, "questiontext")));
  const answers = childrenOf(question, "answer").flatMap((answer) =>
    readAnswer(answer, {
      credit: creditOf(answer.getAttribute("fraction")),
      say: reader.words(fieldOf(childOf(answer, "feedback"))),
    }),
  );
  const { unit, name } = readUnits(question, reader.notify);
  const marking = numberMarking(answers, unit, reader.notify);
  const ask = name && !unit ? `Give your answer in ${escapeMarkdown(name)}.` : "Give your answer.";
  const part = { ...marking, ask, points: pointsOf(question), pictures: [] };
  return { text, pictures, parts: [part], ...readSolution(question, reader) };
}

export function pointsOf(question: Element): number {
  const points = numberIn(textOf(question, "defaultgrade"));
  return points >= 0 ? points : 1;
}

export function readSolution(
  question: Element,
  reader: FieldReader,
): Pick<MoodleContent, "solution" | "solutionPictures"> {
  const { text, pictures } = reader.prose(fieldOf(childOf(question, "generalfeedback")));
  return { solution: text, solutionPictures: pictures };
}
