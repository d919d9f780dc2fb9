import { createHash } from "node:crypto";
import { unmarkValues } from "../../quantity/print-number.js";
import { TexError } from "../math/tex-error.js";
import { typeset } from "../math/typeset.js";
import type { Block, Inline, Style, ProseTable } from "../prose.js";
import { escapeHtml } from "./escape.js";
import { MathSvg } from "./math-svg.js";

export interface HtmlOptions {
  /** `tex` leaves formulas between `\(…\)` and `\[…\]`, for a system that typesets them itself. */
  readonly math?: "svg" | "tex";
}

/** Writes one piece of HTML. Its formulas share their outlines, so it must be shown whole. */
export class ProseHtml {
  private readonly svg: MathSvg | undefined;

  constructor(source: string, options: HtmlOptions) {
    const hash = createHash("sha1").update(source).digest("hex").slice(0, 8);
    this.svg = options.math === "tex" ? undefined : new MathSvg(`m${hash}`);
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => this.block(block)).join("\n");
  }

  inline(content: readonly Inline[]): string {
    const spans = content.map((inline, i) => {
      if (inline.kind === "break") return "<br>";
      if (inline.kind === "text") {
        const isHeld = this.svg && content[i - 1]?.kind === "math";
        const text = inline.text.slice(isHeld ? punctuation(inline).length : 0);
        return styled(escapeHtml(text), inline.style);
      }
      // A browser would let a line start with the full stop that follows a drawing.
      const [math, stop] = [this.math(inline.tex, false), punctuation(content[i + 1])];
      return this.svg && stop ? `<span class="unbroken">${math}${stop}</span>` : math;
    });
    return spans.join("");
  }

  math(tex: string, display: boolean): string {
    if (!this.svg) {
      const source = escapeHtml(unmarkValues(tex));
      return display ? `\\[${source}\\]` : `\\(${source}\\)`;
    }
    try {
      return this.svg.html(typeset(tex, display), display);
    } catch (error) {
      if (!(error instanceof TexError)) throw error;
      // One bad formula must not cost a student the whole page.
      const source = escapeHtml(unmarkValues(tex));
      return `<code class="math-error" title="${escapeHtml(error.problem)}">${source}</code>`;
    }
  }

  private block(block: Block): string {
    switch (block.kind) {
      case "paragraph":
        return `<p>${this.inline(block.content)}</p>`;
      case "heading":
        return `<p class="prose-heading"><strong>${this.inline(block.content)}</strong></p>`;
      case "display":
        return `<div class="math-display">${this.math(block.tex, true)}</div>`;
      case "code":
        return `<pre class="prose-code"><code>${escapeHtml(block.text)}</code></pre>`;
      case "quote":
        return `<blockquote>${this.blocks(block.blocks)}</blockquote>`;
      case "table":
        return this.table(block);
      case "list": {
        const items = block.items.map((item) => `<li>${this.item(item)}</li>`).join("");
        if (block.start === undefined) return `<ul>${items}</ul>`;
        return `<ol start="${block.start}">${items}</ol>`;
      }
    }
  }

  private item(blocks: readonly Block[]): string {
    const [only] = blocks;
    const isOneLine = blocks.length === 1 && only?.kind === "paragraph";
    return isOneLine ? this.inline(only.content) : this.blocks(blocks);
  }

  private table({ rows, align }: ProseTable): string {
    const [head = "", ...body] = rows.map((row, i) => {
      const [tag, scope] = i === 0 ? ["th", ' scope="col"'] : ["td", ""];
      const cells = row.map((cell, column) => {
        const side = align[column] === "left" ? "" : ` class="align-${align[column]}"`;
        return `<${tag}${scope}${side}>${this.inline(cell)}</${tag}>`;
      });
      return `<tr>${cells.join("")}</tr>`;
    });
    const table = `<table><thead>${head}</thead><tbody>${body.join("")}</tbody></table>`;
    // A wide table scrolls, and the keyboard must be able to scroll it.
    return this.svg ? `<div class="prose-table" tabindex="0">${table}</div>` : table;
  }
}

function punctuation(inline: Inline | undefined): string {
  return inline?.kind === "text" ? (/^[.,;:?!)]+/.exec(inline.text)?.[0] ?? "") : "";
}

function styled(text: string, { bold, italic, code, href }: Style): string {
  let html = code ? `<code>${text}</code>` : text;
  if (italic) html = `<em>${html}</em>`;
  if (bold) html = `<strong>${html}</strong>`;
  return href ? `<a href="${escapeHtml(href)}" rel="noreferrer">${html}</a>` : html;
}
