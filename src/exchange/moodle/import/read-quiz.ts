import type { Element } from "@xmldom/xmldom";
import type { Notify } from "../../lms/deal.js";
import { readCalculated, readCalculatedChoice } from "./calculated.js";
import { readMatching, readMultichoice, readTrueFalse } from "./choice.js";
import { readCloze } from "./cloze.js";
import { foldVariants } from "./fold.js";
import { decodeEntities } from "./html-markdown.js";
import { LeftOutError, type MoodleContent, type Imported } from "./imported.js";
import { keepOneLanguage } from "./languages.js";
import { readNumerical } from "./numerical.js";
import { childOf, childrenOf, numberIn, readQuestionElements, textOf } from "./read-xml.js";
import { readEssay, readShortAnswer } from "./written.js";

export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

const READERS = new Map<string, (question: Element, notify: Notify) => MoodleContent>([
  ["numerical", readNumerical],
  ["cloze", readCloze],
  ["multianswer", readCloze],
  ["calculated", readCalculated],
  ["calculatedsimple", readCalculated],
  ["calculatedmulti", readCalculatedChoice],
  ["multichoice", readMultichoice],
  ["truefalse", readTrueFalse],
  ["matching", readMatching],
  ["match", readMatching],
  ["shortanswer", readShortAnswer],
  ["essay", readEssay],
]);

/** The questions of a Moodle XML file. One that cannot be read stops none of the others. */
export function readMoodle(bytes: Buffer, file: string): { read: Imported[]; leftOut: LeftOut[] } {
  const [read, leftOut]: [Imported[], LeftOut[]] = [[], []];
  let category: string[] = [];
  for (const question of readQuestionElements(bytes, file)) {
    const type = question.getAttribute("type") ?? "";
    const notices = new Set<string>();
    const notify: Notify = (notice) => void notices.add(oneLine(notice));
    keepOneLanguage(question, notify);
    if (type === "category") {
      category = categoryNames(textOf(question, "category"));
      continue;
    }
    const name = oneLine(textOf(question, "name")) || `Question at line ${question.lineNumber}`;
    try {
      const content = readQuestion(question, type, notify);
      read.push({ ...content, title: name, names: [name], category, notices: [...notices] });
    } catch (error) {
      if (!(error instanceof LeftOutError)) throw error;
      leftOut.push({ name, reason: oneLine(error.message) });
    }
  }
  return { read: foldVariants(read), leftOut };
}

function readQuestion(
  question: Element,
  type: string,
  notify: Notify,
): MoodleContent & Pick<Imported, "tags"> {
  const read = READERS.get(type);
  if (type === "description") throw new LeftOutError("it is a description, which asks nothing");
  if (!read) throw new LeftOutError(`questions of the type "${type}" are not imported`);
  const content = read(question, notify);
  if (textOf(question, "instructions")) notify("its instructions on units are left out");
  if (childrenOf(question, "hint").some((hint) => textOf(hint, "text"))) {
    notify("its hints are left out");
  }
  // Moodle writes a penalty for these two as well, though neither has a second try.
  if (numberIn(textOf(question, "penalty")) > 0 && type !== "truefalse" && type !== "essay") {
    notify("the penalty for each further try is left out");
  }
  const tags = childrenOf(childOf(question, "tags"), "tag").map((tag) =>
    oneLine(textOf(tag, "text")),
  );
  return { ...content, tags: tags.filter(Boolean) };
}

/** A doubled slash is one within a name. */
function categoryNames(path: string): string[] {
  const names = path.split(/(?<!\/)\/(?!\/)/).map((name) => oneLine(name.replaceAll("//", "/")));
  return names.filter((name) => name && !/^(\$\w+\$|top)$/.test(name));
}

/** Safe to print in a terminal, and in a YAML comment. */
function oneLine(text: string): string {
  return decodeEntities(text)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, 300);
}
