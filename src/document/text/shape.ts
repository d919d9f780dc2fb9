import { remember } from "../remember.js";
import { fromTheLeft, mirrored } from "./direction.js";
import { FONT_FILES, type FaceName } from "./faces.js";
import { layOut, shapedRun, type TextRun } from "./run.js";
import { splitByFont, type Piece } from "./split-by-font.js";

/** Every face has these, and each one's place depends on the next alone. */
const SIMPLE = /^[ -~°·²³]+$/;
/** Unicode's "default ignorable" characters. Some of them steer joining and direction. */
const UNSEEN = /\p{DI}/gu;
const UNSEEN_BUT_JOINERS = /(?!\p{Join_Control})\p{DI}/gu;
const UNSEEN_AND_IDLE = /(?![\p{Join_Control}\p{Bidi_Control}])[\p{Cc}\p{DI}]/gu;

const shaper = remember((face: FaceName): ((word: string) => readonly TextRun[]) => {
  // Each paper brings new numbers, but few new pairs of characters.
  const firstOf = remember((pair) => layOut(FONT_FILES[face], pair).slice(0, 1));
  // The face for code is not kerned.
  const reach = face === "code" ? 1 : 2;
  return remember((word) => {
    const text = word.normalize("NFC").replace(/\s/g, " ").replace(UNSEEN_AND_IDLE, "");
    if (!SIMPLE.test(text)) return shapeMixed(text, face);
    const glyphs = [...text].flatMap((_, i) => firstOf(text.slice(i, i + reach)));
    return [shapedRun(FONT_FILES[face], glyphs)];
  });
});

/** Lays out a word or a line from the left, in as many fonts and directions as it needs. */
export function shape(text: string, face: FaceName): readonly TextRun[] {
  return shaper(face)(text);
}

/** In em. */
export function textWidth(text: string, face: FaceName): number {
  return shape(text, face).reduce((sum, run) => sum + run.width, 0);
}

function shapeMixed(line: string, face: FaceName): TextRun[] {
  const pieces = splitByFont(line, face);
  const texts = pieces.map(({ text }) => text);
  return fromTheLeft(texts, "ltr").flatMap(({ index, text, rightToLeft }) => {
    const piece = pieces[index];
    return piece ? runsOf({ ...piece, text }, rightToLeft) : [];
  });
}

function runsOf({ file, script, text }: Piece, rightToLeft: boolean): TextRun[] {
  const seen = text.replace(UNSEEN, "");
  if (!seen) return [];
  const letters = script ? text.replace(UNSEEN_BUT_JOINERS, "") : seen;
  const setting = { rightToLeft, ligatures: script !== "" };
  const glyphs = layOut(file, rightToLeft ? mirrored(letters) : letters, setting);
  const characters = [...seen];
  const isSpelt = glyphs.every(({ text, rise }, i) => text === characters[i] && rise === 0);
  // Readers would turn the spelling of a right-to-left word round once more.
  return [shapedRun(file, glyphs, isSpelt || rightToLeft ? undefined : letters)];
}
