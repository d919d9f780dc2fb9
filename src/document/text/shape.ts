import { remember } from "../remember.js";
import { FONT_FILES, fontWith, type FaceName } from "./faces.js";
import { layOut, shapedRun, type TextRun } from "./run.js";

/** Every face has these, and each one's place depends on the next alone. */
const SIMPLE = /^[ -~°·²³]+$/;

const shaper = remember((face: FaceName): ((word: string) => readonly TextRun[]) => {
  // Each paper brings new numbers, but few new pairs of characters.
  const firstOf = remember((pair) => layOut(FONT_FILES[face], pair).slice(0, 1));
  // The face for code is not kerned.
  const reach = face === "code" ? 1 : 2;
  return remember((word) => {
    const text = clean(word);
    if (!SIMPLE.test(text)) {
      return splitByFont(text, face).map(({ file, text }) => shapedRun(file, layOut(file, text)));
    }
    const glyphs = [...text].flatMap((_, i) => firstOf(text.slice(i, i + reach)));
    return [shapedRun(FONT_FILES[face], glyphs)];
  });
});

/** Lays out a word, in as many fonts as its characters need. */
export function shape(word: string, face: FaceName): readonly TextRun[] {
  return shaper(face)(word);
}

/** In em. */
export function textWidth(text: string, face: FaceName): number {
  return shape(text, face).reduce((sum, run) => sum + run.width, 0);
}

function clean(word: string): string {
  return word
    .normalize("NFC")
    .replace(/\s/g, " ")
    .replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "");
}

function splitByFont(word: string, face: FaceName): { file: string; text: string }[] {
  const pieces: { file: string; text: string }[] = [];
  for (const [letter] of word.matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
    const file = fontWith(letter, face) ?? FONT_FILES[face];
    const last = pieces.at(-1);
    if (last?.file === file) last.text += letter;
    else pieces.push({ file, text: letter });
  }
  return pieces;
}
