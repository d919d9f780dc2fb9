import { existsSync } from "node:fs";
import { openSync, type Font } from "fontkit";
import { InputError } from "../../errors/input-error.js";
import { vendorPath } from "../../package-path.js";
import type { Style } from "../prose.js";
import { remember } from "../remember.js";

export type FaceName = "regular" | "italic" | "bold" | "boldItalic" | "code";

const stix = (name: string): string => vendorPath(`stix/STIXTwoText_${name}.ttf`);
const dejavu = (name: string): string => vendorPath(`dejavu/DejaVu${name}.ttf`);

export const FONT_FILES: Readonly<Record<FaceName, string>> = {
  regular: stix("400Regular"),
  italic: stix("400Regular_Italic"),
  bold: stix("600SemiBold"),
  boldItalic: stix("600SemiBold_Italic"),
  code: dejavu("SansMono"),
};

const FALLBACKS = [vendorPath("stix/STIXTwoMath_400Regular.ttf"), dejavu("Serif"), dejavu("Sans")];

/** Fonts for Chinese, Japanese and Korean are too large to ship, but most systems have one. */
const SYSTEM_FONTS = [
  "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc",
  "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
  "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
  "/usr/share/fonts/google-noto-cjk/NotoSansCJK-Regular.ttc",
  "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
  "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc",
  "/usr/share/fonts/truetype/nanum/NanumGothic.ttf",
  "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
  "C:\\Windows\\Fonts\\msyh.ttc",
  "C:\\Windows\\Fonts\\malgun.ttf",
];

export function faceName({ bold, italic, code }: Style): FaceName {
  if (code) return "code";
  if (bold) return italic ? "boldItalic" : "bold";
  return italic ? "italic" : "regular";
}

/** Each file is parsed once, and only when a character needs it. */
export const openFont = remember((file): Font => {
  try {
    const opened = openSync(file);
    const font = "fonts" in opened ? opened.fonts[0] : opened;
    if (font) return font;
  } catch {
    // A missing file and a file of another kind have the same remedy.
  }
  throw new InputError(
    `cannot read the font ${file}`,
    "Set GRADEFLUX_FONT to the path of a .ttf, .otf or .ttc file.",
  );
});

/** The file of the first font that has all of some characters. */
export function fontWith(characters: string, face: FaceName): string | undefined {
  const codes = Array.from(characters, (char) => char.codePointAt(0) ?? 0);
  for (const file of candidates(face)) {
    const font = openFont(file);
    if (codes.every((code) => font.hasGlyphForCodePoint(code))) return file;
  }
  return undefined;
}

function* candidates(face: FaceName): Generator<string> {
  yield FONT_FILES[face];
  yield* FALLBACKS;
  if (process.env.GRADEFLUX_FONT) yield process.env.GRADEFLUX_FONT;
  yield* SYSTEM_FONTS.filter((file) => existsSync(file));
}
