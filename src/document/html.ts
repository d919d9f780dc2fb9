import type { Figure } from "../question/figure/figure.js";
import type { Solution, WorkedPart, WorkedStep } from "../question/present/statement.js";
import type { Markdown } from "../question/template.js";
import { drawFigure } from "./figure/draw-figure.js";
import { drawingSvg } from "./figure/svg.js";
import { escapeHtml } from "./html/escape.js";
import { ProseHtml, type HtmlOptions } from "./html/prose-html.js";
import { readInline, readMarkdown } from "./markdown.js";
import { rubricLines } from "./pages/points.js";

// All of this is escaped, and has no style attribute or script. It is styled by document.css.

export function markdownHtml(markdown: Markdown, options: HtmlOptions = {}): string {
  return new ProseHtml(markdown, options).blocks(readMarkdown(markdown));
}

/** For a label or an option: no paragraph around it. */
export function inlineHtml(markdown: Markdown, options: HtmlOptions = {}): string {
  return new ProseHtml(markdown, options).inline(readInline(markdown));
}

export function figureHtml(figure: Figure): string {
  return `<figure class="figure">${drawingSvg(drawFigure(figure))}</figure>`;
}

export function solutionHtml(solution: Solution, options: HtmlOptions = {}): string {
  const prose = new ProseHtml(JSON.stringify(solution.parts), options);
  const parts = solution.parts.map((part) => partHtml(part, prose, options));
  const figure = solution.figure ? figureHtml(solution.figure) : "";
  return `<div class="worked">${parts.join("\n")}${figure}</div>`;
}

function partHtml(part: WorkedPart, prose: ProseHtml, options: HtmlOptions): string {
  const text = (markdown = ""): string => prose.blocks(readMarkdown(markdown));
  const html = [
    `<div class="worked-part"><p class="worked-label">Part (${escapeHtml(part.id)})</p>`,
    ...part.steps.map((step) => text(step.say) + stepHtml(step, prose, options)),
    text(part.say),
  ];
  if (part.answer) {
    html.push(`<div class="worked-answer"><strong>Answer</strong> ${text(part.answer)}</div>`);
  }
  if (part.rubric) {
    const items = rubricLines(part.rubric).map((line) => `<li>${text(line)}</li>`);
    html.push(`<div class="worked-mistakes"><p>Rubric</p><ul>${items.join("")}</ul></div>`);
  }
  if (part.mistakes.length > 0) {
    const items = part.mistakes.map((mistake) => `<li>${text(mistake)}</li>`).join("");
    html.push(`<div class="worked-mistakes"><p>Common mistakes</p><ul>${items}</ul></div>`);
  }
  return `${html.join("")}</div>`;
}

function stepHtml(step: WorkedStep, prose: ProseHtml, options: HtmlOptions): string {
  const relations = step.relations.map(({ title, tex, inputs = "" }) => {
    const name = `<span class="worked-title">${escapeHtml(title)}:</span>`;
    const equation = `<p class="worked-relation">${name} ${prose.math(tex, true)}</p>`;
    return equation + prose.blocks(readMarkdown(inputs));
  });
  if (options.math === "tex") {
    return `${relations.join("")}<p>${prose.math([step.symbol, ...step.equals].join(" = "), true)}</p>`;
  }
  const symbol = prose.math(step.symbol, true);
  const sides = step.equals.map((tex) => prose.math(`{}= ${tex}`, true)).join("<wbr>");
  return `${relations.join("")}<div class="worked-step">${symbol}<div>${sides}</div></div>`;
}
