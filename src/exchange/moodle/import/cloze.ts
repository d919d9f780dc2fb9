import type { Element } from "@xmldom/xmldom";
import { replaceMath } from "../../../question/present/find-math.js";
import { plainText } from "../../../question/present/plain-text.js";
import type { Notify } from "../../lms/deal.js";
import { fieldOf, FieldReader } from "./field.js";
import { LeftOutError, partLetter, type MoodleContent, type ImportedPart } from "./imported.js";
import { readSolution } from "./numerical.js";
import { replaceGaps, type ReadGap } from "./read-gaps.js";
import { childOf } from "./read-xml.js";
import { knownUnit } from "./units.js";

type Layout = Pick<MoodleContent, "text" | "pictures" | "parts">;

/** Stands for a gap in the Markdown. */
const GAP = "\uE02F";
const GAP_AND_REST_OF_LINE = /\uE02F(.*?)(?:\\\n|$)/m;
const LABEL = /^\*\*\(([\w-]{1,32})\)\*\*\s*/gm;

export function readCloze(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const gaps: ReadGap[] = [];
  const marked = reader.marked(fieldOf(childOf(question, "questiontext")), (source, keep) =>
    replaceGaps(source, reader, (gap) => {
      gaps.push(gap);
      return keep(GAP);
    }),
  );
  if (gaps.length === 0) throw new LeftOutError("it has no gap that can be read");
  if (marked.split(GAP).length !== gaps.length + 1) throw new LeftOutError("a gap is hidden");
  const layout = asAsks(marked, gaps, reader) ?? asBlanks(marked, gaps, reader);
  return { ...layout, ...readSolution(question, reader) };
}

/** Where every gap ends a line, but for its unit, the words before each are its part's ask. */
function asAsks(marked: string, gaps: readonly ReadGap[], reader: FieldReader): Layout | undefined {
  const pieces = marked.split(GAP_AND_REST_OF_LINE);
  const tails = pieces
    .filter((_, index) => index % 2)
    .map((tail) => tail.replace(/\.$/, "").trim());
  const units = tails.map((tail) => knownUnit(plainText(tail)));
  const isPlain = (tail: string, index: number): boolean =>
    !tail || (units[index] !== undefined && gaps[index]?.marking.type === "number");
  if (!tails.every(isPlain)) return undefined;

  const [opening = "", ...later] = pieces.filter((_, index) => index % 2 === 0);
  const start = startOfFirstAsk(opening);
  const asks = [opening.slice(start), ...later];
  const parts = gaps.map(({ marking, weight }, index): ImportedPart => {
    const before = reader.takePictures(asks[index] ?? "");
    const after = reader.takePictures(index === gaps.length - 1 ? (asks.at(-1) ?? "") : "");
    const { id, ask } = withoutLabel(before.text, index);
    return {
      ...marking,
      ...(marking.type === "number" && { unit: units[index] }),
      id,
      ask: `${ask}\n\n${after.text}`.trim(),
      points: weight,
      pictures: [...before.pictures, ...after.pictures],
    };
  });
  return { ...reader.takePictures(opening.slice(0, start)), parts };
}

function startOfFirstAsk(opening: string): number {
  const label = [...opening.matchAll(LABEL)].at(-1);
  return label?.index ?? opening.replace(/[\s\\]*(\uE022\d+\uE023\s*)*$/, "").lastIndexOf("\n") + 1;
}

/** Parts are lettered when they are shown, so a letter in the text would be there twice. */
function withoutLabel(text: string, index: number): { id?: string; ask: string } {
  const label = [...text.matchAll(LABEL)].at(-1);
  const letter = partLetter(index);
  const ask = label
    ? text.slice(0, label.index) + text.slice(label.index + label[0].length)
    : text.replace(new RegExp(`^(\\(?${letter}\\)|${letter}\\.|-|${index + 1}\\\\?[.)])\\s+`), "");
  return { id: label?.[1] === letter ? undefined : label?.[1], ask: ask || "Give your answer." };
}

/** Gaps within sentences, tables or math stay there, as lettered blanks. */
function asBlanks(marked: string, gaps: readonly ReadGap[], reader: FieldReader): Layout {
  let count = 0;
  const lettered = marked.replaceAll(GAP, () => `${GAP}${partLetter(count++)}${GAP}`);
  const blank = /\uE02F(\w+)\uE02F/g;
  const text = replaceMath(lettered, ({ source }) =>
    source.replace(blank, "\\underline{\\quad\\text{($1)}\\quad}"),
  ).replace(blank, "\\_\\_($1)\\_\\_");
  const parts = gaps.map(({ marking, weight }, index) => ({
    ...marking,
    ask: `Fill in blank (${partLetter(index)}).`,
    points: weight,
    pictures: [],
  }));
  return { ...reader.takePictures(text), parts };
}
