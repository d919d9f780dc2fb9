import type { FormulaItem, Item, Tag } from "../../layout/item.js";
import { pathOperators } from "../../layout/path-operators.js";
import type { Ink } from "../../math/typeset-math.js";
import { shapedRun, type TextRun } from "../../text/run.js";
import { shape } from "../../text/shape.js";
import { utf16 } from "../bind/to-unicode.js";
import type { Painted, PaintedPage } from "../painted.js";
import { Content } from "./content.js";
import { Fonts } from "./fonts.js";
import { missingLetters } from "./missing-letters.js";
import { onLine } from "./on-line.js";
import { Tags } from "./tags.js";

/** Turns the laid-out pages of one paper into PDF operators. */
export function paintPages(
  pages: readonly Item[][],
  whole: Pick<Painted, "name" | "about" | "size">,
): Painted {
  const painter = new Painter(whole.size[1]);
  return {
    ...whole,
    pages: pages.map((items) => painter.page(items)),
    fonts: painter.fonts.end(),
    tags: painter.tags.all,
    warnings: missingLetters(painter.incomplete),
  };
}

class Painter {
  readonly fonts = new Fonts();
  readonly tags = new Tags();
  /** The runs with a character that no font has. */
  readonly incomplete: TextRun[] = [];
  private readonly content = new Content();
  /** The marked content that is open. */
  private marked: Tag | "decoration" | undefined;
  private latest: { formula: FormulaItem; tag: Tag } | undefined;

  constructor(private readonly height: number) {}

  page(items: readonly Item[]): PaintedPage {
    // Layout measures down from the top.
    this.content.add("1 0 0 -1 0 ").number(this.height).text("cm");
    for (const item of items) this.paint(item, 0, 0);
    this.mark(undefined);
    return { content: this.content.endPage(), owners: this.tags.endPage() };
  }

  private paint(item: Item, left: number, top: number, outer?: Tag): void {
    const tag = item.tag ?? outer;
    const x = left + item.x;
    const y = top + item.y;
    if (item.kind === "group") return this.group(item, x, y, tag);
    const formula = item.kind === "math" && item.formula;
    this.mark(formula ? this.formulaTag(formula, tag) : (tag ?? "decoration"));
    switch (item.kind) {
      case "text":
        return this.text(item.runs, item.size, x, y);
      case "math":
        return item.ink.forEach((ink) => this.ink(ink, item.size, x, y));
      case "graphic":
        return this.graphic(item.operators, "1 0 0 1 ", x, y);
      case "picture":
        return this.content.picture({ picture: item.picture, x, y });
    }
  }

  private group(
    { items, scale = 1, upright }: Item & { kind: "group" },
    x: number,
    y: number,
    tag?: Tag,
  ): void {
    if (scale === 1 && !upright) {
      for (const item of items) this.paint(item, x, y, tag);
      return;
    }
    const s = scale.toFixed(4);
    // Marked content may not straddle a change of coordinates.
    this.mark(undefined);
    const turn = upright ? `0 -${s} ${s} 0` : `${s} 0 0 ${s}`;
    this.content.add(`q ${turn} `).number(x).number(y).text("cm");
    for (const item of items) this.paint(item, 0, 0, tag);
    this.mark(undefined);
    this.content.add("Q");
  }

  private graphic(operators: string, matrix: string, x: number, y: number): void {
    this.content.add("q ").text(matrix).number(x).number(y).text("cm ").text(operators).text(" Q");
  }

  private text(runs: readonly TextRun[], size: number, left: number, y: number): void {
    let x = left;
    for (const run of runs) {
      if (run.spelling) this.content.add(`/Span<</ActualText<feff${utf16(run.spelling)}>>>BDC`);
      if (run.isLevel) this.content.show(this.fonts.run(run), size, x, y, run.width);
      else this.glyphByGlyph(run, size, x, y);
      if (run.spelling) this.content.add("EMC");
      if (run.missing) this.incomplete.push(run);
      x += run.width * size;
    }
  }

  private glyphByGlyph({ file, glyphs }: TextRun, size: number, left: number, y: number): void {
    let x = left;
    for (const glyph of glyphs) {
      const run = shapedRun(file, [glyph]);
      this.content.show(this.fonts.run(run), size, x, y - (glyph.rise * size) / 1000, run.width);
      x += run.width * size;
    }
  }

  private ink(ink: Ink, size: number, left: number, baseline: number): void {
    if (ink.kind === "rule") {
      const s = (size / 1000).toFixed(6);
      return this.graphic(`${pathOperators(ink.d)} f`, `${s} 0 0 -${s} `, left, baseline);
    }
    const mark = ink.kind === "glyph" ? onLine(ink) : ink;
    const x = left + mark.x * size;
    const y = baseline - mark.y * size;
    const scaled = mark.scale * size;
    if (mark.kind === "words") return this.text(shape(mark.text, "regular"), scaled, x, y);
    this.content.show(this.fonts.glyph(mark.outline), scaled, x, y, mark.outline.advance / 1000);
  }

  private formulaTag(formula: FormulaItem, parent: Tag | undefined): Tag {
    if (this.latest?.formula !== formula || this.latest.tag.parent !== parent) {
      this.latest = { formula, tag: { type: "Formula", parent, alt: formula.speech } };
    }
    return this.latest.tag;
  }

  private mark(tag: Tag | "decoration" | undefined): void {
    if (tag === this.marked) return;
    if (this.marked) this.content.add("EMC");
    if (tag === "decoration") this.content.add("/Artifact BMC");
    else if (tag) {
      this.content
        .add("/")
        .text(tag.type)
        .text("<</MCID ")
        .number(this.tags.mark(tag))
        .text(">>BDC");
    }
    this.marked = tag;
  }
}
