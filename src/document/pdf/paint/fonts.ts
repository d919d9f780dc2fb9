import { createHash } from "node:crypto";
import { digitOutlines } from "../../math/typeset.js";
import type { Outline } from "../../math/typeset-math.js";
import { commonCharacters, type Character } from "../../text/characters.js";
import type { TextRun } from "../../text/run.js";
import type { MathGlyph, PaintedFont } from "../painted.js";

export interface Encoded {
  /** Its place among the paper's fonts. */
  readonly font: number;
  /** The inside of a TJ array. */
  readonly codes: string;
}

/** Readers guess the size of a Type 3 font from its first glyph, taking it to be half an em. */
const HALF_EM: Outline = { d: "", advance: 500, text: " " };
const MATH_CAPACITY = 256;

/** Each byte as it is written in a string. */
const BYTES = Array.from({ length: 256 }, (_, byte) =>
  String.fromCharCode(byte)
    .replace(/[()\\]/, "\\$&")
    .replace("\r", "\\r"),
);

/** Null for a run that has a rare character. */
const commonCodes = new WeakMap<TextRun, string | null>();
const mathGlyphs = new WeakMap<Outline, MathGlyph>();

/** The fonts of one paper, and the codes of their glyphs. */
export class Fonts {
  private readonly fonts: (() => PaintedFont)[] = [];
  private readonly common = new Map<string, number>();
  private readonly rare = new Map<string, { font: number; characters: Character[] }>();
  private readonly outlines = new Map<Outline, Encoded>();
  private math: { font: number; glyphs: MathGlyph[] } | undefined;

  run(run: TextRun): Encoded {
    const codes = commonCodesOf(run);
    return codes === null ? this.rareRun(run) : { font: this.commonFont(run.file), codes };
  }

  glyph(outline: Outline): Encoded {
    // With the digits in fixed places, papers that differ only in their numbers share a font.
    if (!this.math) for (const digit of digitOutlines()) this.addGlyph(digit);
    return this.outlines.get(outline) ?? this.addGlyph(outline);
  }

  end(): PaintedFont[] {
    return this.fonts.map((font) => font());
  }

  private commonFont(file: string): number {
    let font = this.common.get(file);
    if (font === undefined) this.common.set(file, (font = this.add(() => ({ key: file, file }))));
    return font;
  }

  private rareRun(run: TextRun): Encoded {
    const { font, characters } = this.rare.get(run.file) ?? this.addRareFont(run.file);
    for (const { id, text, advance } of run.glyphs) {
      if (!characters.some((known) => known.id === id)) characters.push({ id, text, advance });
    }
    return { font, codes: spell(run, characters) };
  }

  private addRareFont(file: string): { font: number; characters: Character[] } {
    const characters = commonCharacters(file).slice(0, 1);
    const key = (): string => `${file} ${characters.map(({ id, text }) => `${id}=${text}`).join()}`;
    const rare = { font: this.add(() => ({ key: key(), file, characters })), characters };
    this.rare.set(file, rare);
    return rare;
  }

  private addGlyph(outline: Outline): Encoded {
    if (!this.math || this.math.glyphs.length === MATH_CAPACITY) {
      const glyphs = [mathGlyph(HALF_EM)];
      const font = this.add(() => ({ key: glyphs.map(({ key }) => key).join(), glyphs }));
      this.math = { font, glyphs };
    }
    const { font, glyphs } = this.math;
    const encoded = { font, codes: `(${BYTES[glyphs.push(mathGlyph(outline)) - 1]})` };
    this.outlines.set(outline, encoded);
    return encoded;
  }

  private add(font: () => PaintedFont): number {
    return this.fonts.push(font) - 1;
  }
}

function commonCodesOf(run: TextRun): string | null {
  let codes = commonCodes.get(run);
  if (codes === undefined) {
    const common = commonCharacters(run.file);
    const isCommon = run.glyphs.every(({ id }) => common.some((known) => known.id === id));
    commonCodes.set(run, (codes = isCommon ? spell(run, common) : null));
  }
  return codes;
}

function spell({ glyphs }: TextRun, characters: readonly Character[]): string {
  const kern = (by: number): string => (by ? `)${-Math.round(by)}(` : "");
  const codes = glyphs.map(({ id, before, after }) => {
    const code = characters.findIndex((known) => known.id === id);
    return `${kern(before)}${BYTES[code >> 8]}${BYTES[code & 255]}${kern(after)}`;
  });
  return ["(", ...codes, ")"].join("");
}

function mathGlyph(outline: Outline): MathGlyph {
  let glyph = mathGlyphs.get(outline);
  if (!glyph) {
    const key = createHash("sha1").update(JSON.stringify(outline)).digest("base64");
    mathGlyphs.set(outline, (glyph = { ...outline, key }));
  }
  return glyph;
}
