import { classesOf, inherited, styleOf, type Element, type Node } from "./html-nodes.js";

// One look may be written as an element, a style or a class. These read all three.

export type Line = "overline" | "underline" | "line-through";

const BLOCK =
  /^(p|div|h[1-6]|blockquote|pre|figure|figcaption|section|article|aside|header|footer|main|address|center|hr|d[ltd]|li|details|summary|fieldset|legend)$/;
const LINES: readonly [Line, RegExp][] = [
  ["overline", /^$/],
  ["underline", /^(u|ins)$/],
  ["line-through", /^(s|strike|del)$/],
];
/** Those of Moodle's themes. */
const HIDING_CLASS = /^(hidden|hide|d-none|invisible|accesshide|sr-only|visually-hidden)$/;
const ZERO = /^0*\.?0+(px|pt|r?em|%)?$/;
const NAMED_COLOURS = new Map([
  ...["black", "windowtext", "currentcolor", "auto"].map((name) => [name, "#000"] as const),
  ...["white", "window", "transparent", "none"].map((name) => [name, "#fff"] as const),
]);

export function isBlock(element: Element): boolean {
  return BLOCK.test(element.name) || styleOf(element).get("display") === "block";
}

export function isBold(node: Node): boolean | undefined {
  return inherited(node, (element) => {
    const weight = fontStyle(element, "font-weight", /\bbold\b/);
    if (weight) return weight.startsWith("bold") || Number(weight) >= 600;
    return /^(b|strong)$/.test(element.name) || undefined;
  });
}

export function isItalic(node: Node): boolean | undefined {
  return inherited(node, (element) => {
    const slant = fontStyle(element, "font-style", /\bitalic\b/);
    if (slant) return slant !== "normal";
    return /^(i|em|var|cite|dfn)$/.test(element.name) || undefined;
  });
}

/** The first choice of font. In the style `font`, that follows the size. */
export function fontOf(node: Node): string | undefined {
  const families = inherited(node, (element) =>
    fontStyle(element, "font-family", /(?<=\d\S* )\D+$/),
  );
  return families?.split(",")[0]?.replace(/["']/g, "").trim();
}

function fontStyle(element: Element, property: string, inShorthand: RegExp): string | undefined {
  const style = styleOf(element);
  return style.get(property) ?? inShorthand.exec(style.get("font")?.slice(0, 200) ?? "")?.[0];
}

export function scriptOf(element: Element): "^" | "_" | undefined {
  if (/^(t[dhr]|img)$/.test(element.name)) return undefined;
  const style = styleOf(element);
  const names = [element.name, style.get("vertical-align"), style.get("font-variant-position")];
  if (names.includes("sup") || names.includes("super")) return "^";
  return names.includes("sub") ? "_" : undefined;
}

export function linesOf(element: Element): Line[] {
  const style = styleOf(element);
  const drawn = style.get("text-decoration-line") ?? style.get("text-decoration");
  // A link's underline only says that it is one.
  return LINES.filter(([line, names]) => drawn?.includes(line) ?? names.test(element.name))
    .map(([line]) => line)
    .filter((line) => line !== "underline" || element.name !== "a");
}

/** Whether it takes up no room. */
export function isUndisplayed(element: Element): boolean {
  const [style, classes] = [styleOf(element), classesOf(element)];
  return (
    "hidden" in element.attribs ||
    /^(template|noscript)$/.test(element.name) ||
    style.get("display") === "none" ||
    style.get("mso-hide") === "all" ||
    classes.some((name) => HIDING_CLASS.test(name)) ||
    (classes.includes("collapse") && !classes.includes("show"))
  );
}

/** Whether a text or picture takes up its room, and yet cannot be seen. */
export function isInvisible(node: Node): boolean {
  const own = (property: string): string =>
    inherited(node, (element) => styleOf(element).get(property)) ?? "";
  if (/^(hidden|collapse)$/.test(own("visibility")) || ZERO.test(own("opacity"))) return true;
  if ("attribs" in node) return false;
  if (ZERO.test(own("font-size")) || own("color") === "transparent") return true;
  return isWhite(own("color")) && !inherited(node, (element) => mayBeDark(element) || undefined);
}

/** A class may give a background that the file does not show. */
function mayBeDark(element: Element): boolean {
  const style = styleOf(element);
  const background = style.get("background-color") ?? style.get("background") ?? "white";
  return !isWhite(background) || classesOf(element).some((name) => !name.startsWith("Mso"));
}

export function isWhite(colour: string): boolean {
  return channelsOf(colour)?.every((channel) => channel >= 250) ?? false;
}

/** Editors copy the near-black of a page's ordinary text along with the words. */
export function isInk(colour: string): boolean {
  const channels = channelsOf(colour);
  if (!channels) return false;
  return Math.max(...channels) < 110 && Math.max(...channels) - Math.min(...channels) < 30;
}

function channelsOf(written: string): number[] | undefined {
  const colour = NAMED_COLOURS.get(written) ?? written;
  if (/^rgba\(.*,\s*0\)$/.test(colour)) return [255, 255, 255];
  if (colour.startsWith("rgb"))
    return colour
      .match(/[\d.]+/g)
      ?.slice(0, 3)
      .map(Number);
  if (!/^#([\da-f]{3}){1,2}$/.test(colour)) return undefined;
  const digits = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return digits.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
}
