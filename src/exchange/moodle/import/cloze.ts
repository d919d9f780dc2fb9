import type { Element } from "@xmldom/xmldom";
import { replaceMath, texIn } from "../../../question/present/find-math.js";
import type { Notify } from "../../lms/deal.js";
import { fieldOf, FieldReader } from "./field.js";
import { readSolution } from "./frame.js";
import { LeftOutError, paragraphs, partLetter, type MoodleContent } from "./imported.js";
import { replaceGaps, type ReadGap } from "./read-gaps.js";
import { childOf } from "./read-xml.js";
import { unitByWords } from "./temperatures.js";
import { unitAfter } from "./units.js";

type Layout = Pick<MoodleContent, "text" | "pictures" | "parts">;

interface PlacedGap extends ReadGap {
  /** The index of its first part. */
  readonly place: number;
  readonly unit?: string;
  /** Its line has nothing more to say after it. */
  readonly endsLine: boolean;
}

/** Stands for a gap in the Markdown. */
const GAP = "\uE02F";
const GAP_AND_REST_OF_LINE = /\uE02F(.*?)(?:\\\n|$)/m;
const SHARED_LINE = /^\|.*\uE02F|\uE02F.*\uE02F/m;
const LABEL = /^\*\*\(([\w-]{1,32})\)\*\*\s*/gm;
const BLANK = "\\_".repeat(6);

export function readCloze(question: Element, notify: Notify): MoodleContent {
  const reader = new FieldReader(notify);
  const field = fieldOf(childOf(question, "questiontext"));
  const gaps: ReadGap[] = [];
  const marked = reader.marked(field, (source, keep) =>
    replaceGaps(source, field.files, reader, (gap) => {
      gaps.push(gap);
      return keep(GAP);
    }),
  );
  if (gaps.length === 0) throw new LeftOutError("it has no gap that can be read");
  if (marked.split(GAP).length !== gaps.length + 1) throw new LeftOutError("a gap is hidden");
  const isWoven = SHARED_LINE.test(marked) || texIn(marked).some(({ tex }) => tex.includes(GAP));
  const layout = (isWoven ? asBlanks : asAsks)(marked, placeGaps(marked, gaps, notify), reader);
  return { ...layout, ...readSolution(question, reader) };
}

function placeGaps(marked: string, gaps: readonly ReadGap[], notify: Notify): PlacedGap[] {
  // What follows a gap within a formula is more of the formula, and no unit.
  const masked = replaceMath(marked, ({ source }) => source.replaceAll(GAP, `${GAP}+\n`));
  const tails = [...masked.matchAll(/\uE02F(?=(.{0,300}))/g)].map(([, tail = ""]) => tail);
  const befores = marked.split(GAP);
  let place = 0;
  return gaps.map((gap, index) => {
    const after = unitAfter((tails[index] ?? "").replace(/\\$/, ""));
    const { isAll, unknown } = after;
    const words = { before: befores[index] ?? "", whole: marked };
    const unit =
      after.unit && gap.takesUnit
        ? unitByWords(after.unit, words, partLetter(place), notify)
        : after.unit;
    if (gap.takesUnit && unknown) {
      notify(`the unit "${unknown}" is not known, so part ${partLetter(place)} is a bare number`);
    }
    const placed = { ...gap, place, unit, endsLine: isAll && (!unit || Boolean(gap.takesUnit)) };
    place += gap.count;
    return placed;
  });
}

/** Where each gap has a line to itself, that line and the words before it are its part's ask. */
function asAsks(marked: string, gaps: readonly PlacedGap[], reader: FieldReader): Layout {
  const [opening = "", ...pieces] = marked.split(GAP_AND_REST_OF_LINE);
  const start = startOfFirstAsk(opening);
  const parts = gaps.flatMap(({ make, weight, place, unit, endsLine, count }, index) => {
    const before = index === 0 ? opening.slice(start) : pieces[2 * index - 1];
    const blank = endsLine ? "" : BLANK + pieces[2 * index];
    const after = index === gaps.length - 1 ? pieces.at(-1) : "";
    const { id, ask } = withoutLabel(`${before}${blank}`.trimStart(), place);
    const { text, pictures } = reader.takePictures(paragraphs(ask, after ?? ""));
    const asked = { id, ask: text || (count > 1 ? "" : "Give your answer."), pictures };
    return make({ ...asked, points: weight }, unit);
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
  const own = `(\\(?${letter}\\)|${letter}\\.|[-+•]|${index + 1}\\\\?[.)])`;
  const ask = label
    ? text.slice(0, label.index) + text.slice(label.index + label[0].length)
    : text.replace(new RegExp(`^(${own}|\\*\\*${own}\\*\\*)\\s+`), "");
  return { id: label?.[1] === letter ? undefined : label?.[1], ask };
}

/** Gaps that share a line, or stand in tables or math, stay there as lettered blanks. */
function asBlanks(marked: string, gaps: readonly PlacedGap[], reader: FieldReader): Layout {
  const letters = gaps.map(({ place }) => partLetter(place));
  let count = 0;
  const lettered = marked.replaceAll(GAP, () => `${GAP}${letters[count++]}${GAP}`);
  const blank = /\uE02F(\w+)\uE02F/g;
  const text = replaceMath(lettered, ({ source }) =>
    source.replace(blank, "\\underline{\\quad\\text{($1)}\\quad}"),
  ).replace(blank, "\\_\\_($1)\\_\\_");
  const parts = gaps.flatMap(({ make, weight, unit }, index) =>
    make({ ask: `Fill in blank (${letters[index]}).`, points: weight, pictures: [] }, unit),
  );
  return { ...reader.takePictures(text), parts };
}
