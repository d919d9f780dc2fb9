import type { Element } from "@xmldom/xmldom";
import { GAP_START } from "../cloze-syntax.js";
import { creditOf, numberMarking, storedAnswer } from "./answers.js";
import type { FieldReader, MoodleField } from "./field.js";
import { decodeEntities } from "./html-markdown.js";
import { onePart, type PartMaker } from "./imported.js";
import { optionParts } from "./options.js";
import { shortMarking } from "./written.js";

export interface ReadGap extends PartMaker {
  readonly weight: number;
}

const GAP = new RegExp(`${GAP_START.source}([^]{1,20000}?)(?<!\\\\)\\}`, "g");
const ALTERNATIVE = /^\s*(=|%-?[\d.,]+%)?([^]*?)(?:(?<!\\|&|&amp;)#([^]*))?$/;

/** Replaces each gap in a cloze question's text. `files` are the pictures that a gap may show. */
export function replaceGaps(
  source: string,
  files: readonly Element[] | undefined,
  reader: FieldReader,
  replace: (gap: ReadGap) => string,
): string {
  const field = (html: string): MoodleField => ({
    source: reader.restore(decodeEntities(html).replace(/\\([}#])/g, "$1")),
    format: "html",
    files,
  });
  return source.replace(GAP, (_, weight: string, type: string, body: string) =>
    replace({ ...readGap(type, body, field, reader), weight: Number(weight || 1) }),
  );
}

function readGap(
  type: string,
  body: string,
  field: (html: string) => MoodleField,
  reader: FieldReader,
): PartMaker {
  const alternatives = body
    .split(/(?<!\\)~/)
    .filter((alternative) => alternative.trim())
    .map((alternative) => {
      const [, grade = "", answer = "", feedback = ""] = ALTERNATIVE.exec(alternative) ?? [];
      const credit = grade === "=" ? 1 : creditOf(grade.slice(1, -1));
      return { answer, credit, say: reader.words(field(feedback)) };
    });

  if (/^(MULTI|MC|MR)/.test(type)) {
    const options = alternatives.map(({ answer, ...rest }) => ({
      ...rest,
      marked: reader.marked({ ...field(answer), isOption: true }),
    }));
    const takesSeveral = /^(MULTIRESPONSE|MR)/.test(type);
    return optionParts({ options, takesSeveral, isShuffled: type.endsWith("S") }, reader);
  }
  if (type === "NUMERICAL" || type === "NM") {
    const answers = alternatives.map(({ answer, ...rest }) => {
      const [value = "", tolerance = ""] = decodeEntities(answer).split(":");
      return storedAnswer(value, tolerance, rest);
    });
    return onePart(numberMarking(answers, undefined, reader.notify));
  }
  const answers = alternatives.map((one) => ({ ...one, answer: field(one.answer).source.trim() }));
  return onePart(shortMarking(answers, type.endsWith("C"), reader.notify));
}
