import { numberFormat, type NumberFormat } from "../workbook/number-formats.js";
import type { Looks } from "../workbook/rich-text.js";
import { type Attribute, scanXml } from "../workbook/scan-xml.js";

export interface CellStyle {
  readonly format: NumberFormat;
  readonly looks: Looks;
}

/** The formats that a workbook names by number alone, as far as they bear on a cell's meaning. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [1, 1, "0"],
  [2, 2, "0.00"],
  [3, 3, "#,##0"],
  [4, 4, "#,##0.00"],
  [9, 9, "0%"],
  [10, 10, "0.00%"],
  [12, 13, "# ?/?"],
  [14, 22, "d"],
  [27, 36, "d"],
  [45, 47, "d"],
  [50, 58, "d"],
];

/** In the order in which cells number them. */
export function cellStyles(xml: Uint8Array | undefined): CellStyle[] {
  const custom = new Map<number, string>();
  const fonts: Looks[] = [];
  const styles: CellStyle[] = [];
  let list = "";
  scanXml(xml, {
    open(tag, attribute) {
      const id = Number(attribute("numFmtId"));
      if (/^(numFmts|fonts|cellXfs)$/.test(tag)) list = tag;
      else if (list === "numFmts") custom.set(id, attribute("formatCode") ?? "");
      else if (list === "fonts")
        fonts.push(tag === "font" ? {} : withLook(fonts.pop() ?? {}, tag, attribute));
      else if (list === "cellXfs" && tag === "xf") {
        const code = custom.get(id) ?? BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2];
        const looks = fonts[Number(attribute("fontId") ?? 0)] ?? {};
        styles.push({ format: numberFormat(code ?? ""), looks });
      }
    },
    close(tag) {
      if (tag === list) list = "";
    },
  });
  return styles;
}

/** Adds what one element of a font says. */
export function withLook(looks: Looks, tag: string, attribute: Attribute): Looks {
  if (tag === "strike") return { ...looks, isStruck: isTrue(attribute("val") ?? "1") };
  if (tag !== "vertAlign") return looks;
  const value = attribute("val");
  const position = value === "superscript" ? "raised" : value === "subscript" ? "lowered" : "level";
  return { ...looks, position };
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}
