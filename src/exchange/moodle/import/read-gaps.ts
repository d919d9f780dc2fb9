import { GAP_START } from "../cloze-syntax.js";
import { choiceMarking, creditOf, numberMarking, storedAnswer } from "./answers.js";
import type { FieldReader } from "./field.js";
import { decodeEntities } from "./html-markdown.js";
import { LeftOutError, type MoodleMarking } from "./imported.js";

export interface ReadGap {
  readonly weight: number;
  readonly marking: MoodleMarking;
}

const GAP = new RegExp(`${GAP_START.source}([^]{1,20000}?)(?<!\\\\)\\}`, "g");
const ALTERNATIVE = /^\s*(=|%-?[\d.,]+%)?([^]*?)(?:(?<!\\|&|&amp;)#([^]*))?$/;

/** Replaces each gap in a cloze question's text. */
export function replaceGaps(
  source: string,
  reader: FieldReader,
  replace: (gap: ReadGap) => string,
): string {
  return source.replace(GAP, (_, weight: string, type: string, body: string) =>
    replace({ weight: Number(weight || 1), marking: readMarking(type, body, reader) }),
  );
}

function readMarking(type: string, body: string, reader: FieldReader): MoodleMarking {
  const words = (html: string): string =>
    reader.words({ source: decodeEntities(html).replace(/\\([}#])/g, "$1"), format: "html" });
  const alternatives = body
    .split(/(?<!\\)~/)
    .filter((alternative) => alternative.trim())
    .map((alternative) => {
      const [, grade = "", answer = "", feedback = ""] = ALTERNATIVE.exec(alternative) ?? [];
      const credit = grade === "=" ? 1 : creditOf(grade.slice(1, -1));
      return { answer, credit, say: words(feedback) };
    });

  if (/^(MULTICHOICE|MC)/.test(type)) {
    const options = alternatives.map(({ answer, ...rest }) => ({ ...rest, text: words(answer) }));
    return choiceMarking(options, reader.notify);
  }
  if (type !== "NUMERICAL" && type !== "NM") {
    throw new LeftOutError(`it has a ${type} gap, which is neither a number nor a single choice`);
  }
  const answers = alternatives.map(({ answer, ...rest }) => {
    const [value = "", tolerance = ""] = answer.split(":");
    return storedAnswer(value, tolerance, rest);
  });
  return numberMarking(answers, undefined, reader.notify);
}
