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

export function faceName({ bold, italic, code }: Style): FaceName {
  if (code) return "code";
  if (bold) return italic ? "boldItalic" : "bold";
  return italic ? "italic" : "regular";
}

/** The fonts that come with Gradeflux, in the order in which a face tries them. */
export function bundledFonts(face: FaceName): string[] {
  return [FONT_FILES[face], ...FALLBACKS];
}

/** A font is known by its file, and a later one of a collection by its place as well. */
export function fontKey(path: string, place: number): string {
  return place === 0 ? path : `${path}\0${place}`;
}

export function fontsIn(path: string): Font[] {
  const opened = openSync(path);
  return "fonts" in opened ? opened.fonts : [opened];
}

/** Each font is parsed once, and only when a character needs it. */
export const openFont = remember((key): Font => {
  const [path = "", place = 0] = key.split("\0");
  try {
    const font = fontsIn(path)[Number(place)];
    // A file that was cut short opens, and fails only when it is asked something.
    font?.hasGlyphForCodePoint(32);
    if (font) return font;
  } catch {
    // A missing file and a file of another kind have the same remedy.
  }
  throw new InputError(
    `cannot read the font ${path}`,
    "Set GRADEFLUX_FONT to .ttf, .otf or .ttc files, or to folders that hold some.",
  );
});
