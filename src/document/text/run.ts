import { openFont } from "./faces.js";

/** Lengths are in thousandths of an em. */
export interface ShapedGlyph {
  readonly id: number;
  /** What a reader copies or searches for. */
  readonly text: string;
  readonly advance: number;
  /** How far to move before drawing it, and after. */
  readonly before: number;
  readonly after: number;
}

/** Glyphs of one font, from left to right. */
export interface TextRun {
  /** The font's file. */
  readonly file: string;
  readonly glyphs: readonly ShapedGlyph[];
  /** In em. */
  readonly width: number;
  /** The characters that the font lacks. */
  readonly missing: string;
}

export function shapedRun(file: string, glyphs: readonly ShapedGlyph[]): TextRun {
  const width = glyphs.reduce(
    (sum, { before, advance, after }) => sum + before + advance + after,
    0,
  );
  const missing = glyphs.map(({ id, text }) => (id === 0 ? text || "\ufffd" : "")).join("");
  return { file, glyphs, width: width / 1000, missing };
}

export function layOut(file: string, text: string): ShapedGlyph[] {
  const font = openFont(file);
  // Without ligatures each glyph is one letter, so that every reader can search the text.
  const { glyphs, positions, direction } = font.layout(text, { liga: false, clig: false });
  const scale = 1000 / font.unitsPerEm;
  const characters = direction === "rtl" ? [...text].reverse() : [...text];
  const oneToOne = characters.length === glyphs.length;
  return glyphs.map((glyph, i) => {
    const { xOffset = 0, xAdvance = 0 } = positions[i] ?? {};
    return {
      id: glyph.id,
      text: (oneToOne && characters[i]) || String.fromCodePoint(...glyph.codePoints),
      advance: glyph.advanceWidth * scale,
      before: xOffset * scale,
      after: (xAdvance - xOffset - glyph.advanceWidth) * scale,
    };
  });
}
