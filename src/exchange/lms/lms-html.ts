import { drawFigure } from "../../document/figure/draw-figure.js";
import { drawingSvg } from "../../document/figure/svg.js";
import { inlineHtml, markdownHtml, solutionHtml } from "../../document/html.js";
import { escapeHtml } from "../../document/html/escape.js";
import { unmarkValues } from "../../quantity/print-number.js";
import type { Figure } from "../../question/figure/figure.js";
import { plainTex, plainText } from "../../question/present/plain-text.js";
import type {
  PartStatement,
  Solution,
  Statement,
  WorkedStep,
} from "../../question/present/statement.js";
import type { Markdown } from "../../question/template.js";
import { pictureFile } from "./picture-file.js";

const TEX = { math: "tex" } as const;
const PIXELS_PER_POINT = 1.5;
/** About as many signs of a formula as an LMS's box for feedback holds in a line. */
const LINE_LENGTH = 60;
/** A symbol is never left on a line of its own. */
const LONGEST_SYMBOL = 10;

/** HTML with math in `\(…\)`. An LMS may strip inline SVG, so figures are gathered as files. */
export class LmsHtml {
  readonly files = new Map<string, Uint8Array>();

  /** `folder` is the address at which the LMS will have the files. */
  constructor(private readonly folder: string) {}

  problem({ text, figure }: Statement): string {
    return markdownHtml(text, TEX) + this.figure(figure);
  }

  ask({ id, ask, figure }: PartStatement): string {
    const label = `<strong>(${id})</strong>`;
    const html = markdownHtml(ask, TEX);
    const labelled = html.startsWith("<p>")
      ? `<p>${label} ${html.slice("<p>".length)}`
      : `<p>${label}</p>${html}`;
    return labelled + this.figure(figure);
  }

  solution({ parts, figure }: Solution): string {
    const broken = parts.map((part) => ({ ...part, steps: part.steps.flatMap(inLines) }));
    // One side of an equation may still be too wide, and then scrolls.
    const worked = `<div style="overflow-x: auto">${solutionHtml({ parts: broken }, TEX)}</div>`;
    return worked + this.figure(figure);
  }

  private figure(figure: Figure | undefined): string {
    if (!figure) return "";
    if (figure.kind === "gallery") {
      const each = figure.images.map(({ label, ...image }) => {
        const caption = label ? `<p>${lineHtml(label)}</p>` : "";
        return this.figure({ ...image, alt: figure.alt }) + caption;
      });
      return each.join("");
    }
    const drawing = drawFigure(figure);
    const { name, bytes } =
      figure.kind === "image"
        ? pictureFile(figure.format, figure.bytes)
        : pictureFile("svg", Buffer.from(drawingSvg(drawing)));
    this.files.set(name, bytes);
    const alt = escapeHtml(plainText(figure.alt));
    const width = Math.ceil(drawing.width * PIXELS_PER_POINT);
    return `<p><img src="${this.folder}/${name}" alt="${alt}" width="${width}" style="max-width: 100%"></p>`;
  }
}

/** An LMS never breaks a formula, so a long chain of equalities goes on in further lines. */
function inLines(step: WorkedStep): WorkedStep[] {
  const lengthOf = (sides: string[]): number => plainTex(unmarkValues(sides.join(" = "))).length;
  const lines = [[step.symbol]];
  for (const side of step.equals) {
    const last = lines.at(-1) ?? [];
    const fits = lengthOf(last) <= LONGEST_SYMBOL || lengthOf([...last, side]) <= LINE_LENGTH;
    if (fits) last.push(side);
    else lines.push(["{}", side]);
  }
  return lines.map(([symbol = "", ...equals], index) =>
    index === 0 ? { ...step, equals } : { relations: [], symbol, equals },
  );
}

export function lineHtml(markdown: Markdown): string {
  return inlineHtml(markdown, TEX);
}
