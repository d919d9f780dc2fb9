import type { Style } from "../prose.js";
import { remember } from "../remember.js";
import { faceName, type FaceName } from "../text/faces.js";
import { shape, textWidth } from "../text/shape.js";
import type { Item, Tag } from "./item.js";

export interface Phrase {
  readonly width: number;
  /** With its left end at x and its baseline at y. */
  at(x: number, y: number): Item;
}

const LATIN = /^[ -\u024f\u2010-\u2027]*$/;

const shapeLine = remember((face: FaceName) =>
  remember((text) => {
    // Words come again more often than lines. But in other scripts they affect one another.
    const words = LATIN.test(text) ? text.split(/( )/).filter(Boolean) : [text];
    const ems = words.reduce((sum, word) => sum + textWidth(word, face), 0);
    return { runs: words.flatMap((word) => shape(word, face)), ems };
  }),
);

/** One line of plain text, made smaller if it is wider than `most`. */
export function phrase(
  text: string,
  fullSize: number,
  options: Style & { tag?: Tag; most?: number } = {},
): Phrase {
  const { tag, most = Infinity } = options;
  const { runs, ems } = shapeLine(faceName(options))(text);
  const size = Math.min(fullSize, most / ems);
  return { width: ems * size, at: (x, y) => ({ kind: "text", runs, size, x, y, tag }) };
}
