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
  /** How far above the baseline it stands, as a mark does that sits on another. */
  readonly rise: number;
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
  /** All of its glyphs stand on the baseline. */
  readonly isLevel: boolean;
  /** Its text, if its glyphs do not spell it: Hindi draws some vowels before their consonant. */
  readonly spelling?: string | undefined;
}

export interface Setting {
  readonly rightToLeft?: boolean;
  /** Some scripts need them. Without, each glyph is one letter, which every reader can search. */
  readonly ligatures?: boolean;
}

/** Readers of PDF turn Arabic round letter by letter, so lam with alef is given as one. */
const LAM_ALEF = new Map(Array.from("ﻵﻷﻹﻻ", (both) => [both.normalize("NFKC"), both]));

export function shapedRun(
  file: string,
  glyphs: readonly ShapedGlyph[],
  spelling?: string,
): TextRun {
  const width = glyphs.reduce(
    (sum, { before, advance, after }) => sum + before + advance + after,
    0,
  );
  const missing = glyphs.map(({ id, text }) => (id === 0 ? text || "\ufffd" : "")).join("");
  const isLevel = glyphs.every(({ rise }) => rise === 0);
  return { file, glyphs, width: width / 1000, missing, isLevel, spelling };
}

/** Sets text of one script and direction. */
export function layOut(
  file: string,
  text: string,
  { rightToLeft = false, ligatures = false }: Setting = {},
): ShapedGlyph[] {
  const font = openFont(file);
  const features: Record<string, boolean> = ligatures ? {} : { liga: false, clig: false };
  const direction = rightToLeft ? "rtl" : "ltr";
  const { glyphs, positions } = font.layout(text, features, undefined, undefined, direction);
  const scale = 1000 / font.unitsPerEm;
  return glyphs.flatMap((glyph, i) => {
    const { xOffset = 0, yOffset = 0, xAdvance = 0 } = positions[i] ?? {};
    const letters = String.fromCodePoint(...glyph.codePoints);
    // A joiner has done its work, and is left as a space of no width.
    if (letters === " " && xAdvance === 0) return [];
    return {
      id: glyph.id,
      text: LAM_ALEF.get(letters) ?? letters,
      advance: glyph.advanceWidth * scale,
      before: xOffset * scale,
      after: (xAdvance - xOffset - glyph.advanceWidth) * scale,
      rise: yOffset * scale,
    };
  });
}
