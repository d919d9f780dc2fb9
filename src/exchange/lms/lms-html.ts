import { drawFigure } from "../../document/figure/draw-figure.js";
import { drawingSvg } from "../../document/figure/svg.js";
import { inlineHtml, markdownHtml, solutionHtml } from "../../document/html.js";
import { escapeHtml } from "../../document/html/escape.js";
import type { Figure } from "../../question/figure/figure.js";
import { plainText } from "../../question/present/plain-text.js";
import type { PartStatement, Solution, Statement } from "../../question/present/statement.js";
import type { Markdown } from "../../question/template.js";
import { pictureFile } from "./picture-file.js";

const TEX = { math: "tex" } as const;
const PIXELS_PER_POINT = 1.5;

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
    return solutionHtml({ parts }, TEX) + this.figure(figure);
  }

  private figure(figure: Figure | undefined): string {
    if (!figure) return "";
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

export function lineHtml(markdown: Markdown): string {
  return inlineHtml(markdown, TEX);
}
