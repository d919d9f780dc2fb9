import { getScript } from "unicode-properties";
import { FONT_FILES, type FaceName } from "./faces.js";
import { fontWith } from "./find-font.js";

/** Text that one font sets by the rules of one script. */
export interface Piece {
  readonly file: string;
  /** Empty for what is set letter by letter: Latin, Greek, Cyrillic, digits and signs. */
  readonly script: string;
  text: string;
}

const BY_LETTER = ["Latin", "Greek", "Cyrillic"];
const SHARED = ["Common", "Inherited", "Unknown"];
/** A Japanese name mixes these, and should have one font. */
const KANA = ["Hiragana", "Katakana"];
/** A character with the marks and joiners that follow it. */
const LETTER = /.[\p{M}\p{Join_Control}]*/gsu;

export function lettersOf(text: string): string[] {
  return text.match(LETTER) ?? [];
}

/** In the order of reading. Letters join only within a font, so a script keeps to one if it can. */
export function splitByFont(text: string, face: FaceName): Piece[] {
  const words = splitByScript(text);
  const fonts = new Map<string, string | undefined>();
  for (const script of new Set(words.map((word) => word.script).filter(Boolean))) {
    const texts = words.filter((word) => word.script === script).map((word) => word.text);
    fonts.set(script, fontWith(texts, face));
  }

  const pieces: Piece[] = [];
  for (const { script, text } of words) {
    for (const letter of lettersOf(text)) {
      const file = fonts.get(script) ?? fontWith([letter], face) ?? FONT_FILES[face];
      const last = pieces.at(-1);
      if (last?.file === file && last.script === script) last.text += letter;
      else pieces.push({ file, script, text: letter });
    }
  }
  return pieces;
}

function splitByScript(text: string): Omit<Piece, "file">[] {
  const words: Omit<Piece, "file">[] = [];
  for (const letter of lettersOf(text)) {
    const last = words.at(-1);
    const script = scriptOf(letter, last?.script ?? "");
    if (last?.script === script) last.text += letter;
    else words.push({ script, text: letter });
  }
  return words;
}

/** A letter that scripts share, such as the stroke that stretches Arabic, goes with its word. */
function scriptOf(letter: string, before: string): string {
  const script = getScript(letter.codePointAt(0) ?? 0);
  if (SHARED.includes(script)) return /^\p{L}/u.test(letter) ? before : "";
  return BY_LETTER.includes(script) ? "" : KANA.includes(script) ? "Han" : script;
}
