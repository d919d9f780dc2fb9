import { createRequire } from "node:module";
import type { Bidi } from "bidi-js";
import { once } from "../remember.js";

/** A part of one of several texts that is read in one direction. */
export interface Stretch {
  /** Which text it is from. */
  readonly index: number;
  /** In the order of reading. */
  readonly text: string;
  readonly rightToLeft: boolean;
}

export type Direction = "ltr" | "rtl";

/** Unicode's marks of direction, which are not printed. */
export const MARKS = {
  isolate: "\u2068",
  isolateLeftToRight: "\u2066",
  endIsolate: "\u2069",
  force: { ltr: "\u202d", rtl: "\u202e" },
};

/** The blocks of the scripts that run from right to left, and the marks that turn text round. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u200f\u202b\u202e\u2067]/u;

/** bidi-js looks at half of a character above U+FFFF at a time, so it gets others of that type. */
const STAND_INS: Readonly<Record<string, string>> = { R: "א", AL: "ا", NSM: "\u0300", ON: "!" };

const bidi = once(() => (createRequire(import.meta.url)("bidi-js") as () => Bidi)());

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** A name that keeps its own direction in a line, and leaves its neighbours in their places. */
export function isolated(name: string): string {
  return hasRightToLeft(name) ? MARKS.isolate + name + MARKS.endIsolate : name;
}

/** That of its first letter. */
export function directionOf(text: string): Direction {
  const { paragraphs } = bidi().getEmbeddingLevels(withStandIns(text), "auto");
  return paragraphs[0]?.level ? "rtl" : "ltr";
}

/** The texts that make up a line, as they stand from left to right by Unicode's algorithm. */
export function fromTheLeft(texts: readonly string[], direction: Direction): Stretch[] {
  const line = texts.join("");
  if (direction === "ltr" && !hasRightToLeft(line))
    return texts.map((text, index) => ({ index, text, rightToLeft: false }));

  const typed = withStandIns(line);
  const embedding = bidi().getEmbeddingLevels(typed, direction);
  const owners = texts.flatMap((text, index) => Array<number>(text.length).fill(index));
  const spans: { index: number; level: number; places: number[] }[] = [];
  for (const place of bidi().getReorderedIndices(typed, embedding)) {
    const [index = 0, level = 0] = [owners[place], embedding.levels[place]];
    const last = spans.at(-1);
    if (last?.index === index && last.level === level) last.places.push(place);
    else spans.push({ index, level, places: [place] });
  }
  return spans.map(({ index, level, places }) => {
    const rightToLeft = level % 2 === 1;
    const characters = places.sort((a, b) => a - b).map((place) => line.charAt(place));
    return { index, text: characters.join(""), rightToLeft };
  });
}

/** From right to left, an opening bracket faces the other way. */
export function mirrored(text: string): string {
  return Array.from(text, (char) => bidi().getMirroredCharacter(char) ?? char).join("");
}

function withStandIns(text: string): string {
  return text.replace(
    /[\u{10000}-\u{10ffff}]/gu,
    (char) => STAND_INS[bidi().getBidiCharTypeName(char)]?.repeat(2) ?? char,
  );
}
