import { escapeHtml } from "../../document/html/escape.js";
import { plainTex } from "../../question/present/plain-text.js";

const ESCAPES = [
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&quot;", '"'],
  ["&amp;", "&"],
] as const;

/** A tag is matched too, so that nothing in a figure's alt text is taken for math. */
const TAG_OR_MATH = /<[^>]*>|\\\(([^<]*?)\\\)|\\\[([^<]*?)\\\]/g;

/** Puts each `\(…\)` and `\[…\]` in some HTML into the form that Canvas's equation editor writes. */
export function withCanvasMath(html: string): string {
  return html.replace(TAG_OR_MATH, (tag, inline?: string, display?: string) => {
    const tex = inline ?? (display && `\\displaystyle ${display}`);
    return tex ? equationImage(tex) : tag;
  });
}

/** Writes each formula as plain text, which takes a fraction of the room. */
export function withPlainMath(html: string): string {
  return html.replace(TAG_OR_MATH, (tag, inline?: string, display?: string) => {
    const tex = inline ?? display;
    return tex ? escapeHtml(plainTex(unescaped(tex))) : tag;
  });
}

/** The TeX is escaped for HTML already. Canvas expects the address to be encoded twice. */
function equationImage(tex: string): string {
  const address = `/equation_images/${encodeURIComponent(encodeURIComponent(unescaped(tex)))}`;
  return `<img class="equation_image" src="${address}" alt="LaTeX: ${tex}" data-equation-content="${tex}">`;
}

function unescaped(tex: string): string {
  return ESCAPES.reduce((text, [escape, sign]) => text.replaceAll(escape, sign), tex);
}
