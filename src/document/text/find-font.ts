import type { Font } from "fontkit";
import { once, remember } from "../remember.js";
import { bundledFonts, fontKey, fontsIn, openFont, type FaceName } from "./faces.js";
import { fontFilesIn, fontFolders, isFolder, namedFontPaths } from "./font-files.js";

/** What is kept of a font that was looked at, as the fonts of a system fill gigabytes. */
interface Candidate {
  readonly file: string;
  readonly characters: Uint32Array;
  /** Upright, of ordinary weight and width, and able to join letters. */
  readonly isPlain: boolean;
}

/** These have every character, and draw a box or nothing for it. */
const PLACEHOLDER = /LastResort|AdobeBlank|AdobeNotDef/i;

const installedFiles = once(() => fontFilesIn(fontFolders()));
const filesIn = remember((folder) => fontFilesIn([folder]));
/** Not bounded: it grows with the fonts that are installed, and not with input. */
const candidates = new Map<string, readonly Candidate[]>();

/**
 * The first font that prints all of some words: one of ours, of GRADEFLUX_FONT or of the system.
 * Each is looked at only when those before it fail.
 */
export function fontWith(words: readonly string[], face: FaceName): string | undefined {
  const letters = words.join("").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  const codes = Array.from(new Set(letters), (char) => char.codePointAt(0) ?? 0);
  const hasAll = (file: string): boolean =>
    codes.every((code) => openFont(file).hasGlyphForCodePoint(code));
  const bundled = bundledFonts(face).find(hasAll);
  if (bundled) return bundled;

  for (const path of namedFontPaths()) {
    // A file that was named is not passed over in silence: `hasAll` throws if it is no font.
    const named = isFolder(path)
      ? bestOf(filesIn(path), codes, words)
      : hasAll(path) && prints(path, words) && path;
    if (named) return named;
  }
  return bestOf(installedFiles(), codes, words);
}

function bestOf(
  paths: readonly string[],
  codes: readonly number[],
  words: readonly string[],
): string | undefined {
  const styled: string[] = [];
  for (const path of paths) {
    for (const { file, characters, isPlain } of candidatesIn(path)) {
      if (!codes.every((code) => characters.includes(code))) continue;
      if (!isPlain) styled.push(file);
      else if (prints(file, words)) return file;
    }
  }
  return styled.find((file) => prints(file, words));
}

function candidatesIn(path: string): readonly Candidate[] {
  const read = (): Candidate[] =>
    fontsIn(path).flatMap((font, place) => {
      if (!mayEmbed(font)) return [];
      const characters = Uint32Array.from(font.characterSet);
      return { file: fontKey(path, place), characters, isPlain: isPlain(font) };
    });
  const found = candidates.get(path) ?? unlessDamaged(read) ?? [];
  candidates.set(path, found);
  return found;
}

/** Old fonts of macOS lack the table that says what their licence allows. */
function mayEmbed(font: Partial<Font>): boolean {
  const { noEmbedding, viewOnly, editable, bitmapOnly } = font["OS/2"]?.fsType ?? {};
  const isForbidden = bitmapOnly || (noEmbedding && !viewOnly && !editable);
  return !isForbidden && !PLACEHOLDER.test(font.postscriptName ?? "");
}

function isPlain(font: Font): boolean {
  const { usWeightClass = 400, usWidthClass = 5 } = (font as Partial<Font>)["OS/2"] ?? {};
  const joins = "GSUB" in font || "morx" in font;
  return joins && !font.italicAngle && Math.abs(usWeightClass - 400) <= 50 && usWidthClass === 5;
}

/** Tries all that printing will do, so that a bad font costs no paper. */
function prints(file: string, words: readonly string[]): boolean {
  const draws = (word: string): boolean => {
    const { glyphs } = openFont(file).layout(word);
    const outlines = glyphs.filter(({ path }) => path.commands.length > 0);
    return outlines.length > 0 && glyphs.every(({ id }) => id !== 0);
  };
  return unlessDamaged(() => words.every(draws) && canSubset(file)) ?? false;
}

/** Fonts of coloured pictures cannot be, nor variable ones with PostScript outlines. */
const canSubset = remember((file): boolean => {
  const font = openFont(file);
  return !font.COLR && !("sbix" in font) && font.createSubset().encode().length > 0;
});

function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
