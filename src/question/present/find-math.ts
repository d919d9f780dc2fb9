export interface MathSource {
  readonly tex: string;
  readonly display: boolean;
  /** With its dollar signs. */
  readonly source: string;
}

const ESCAPE_OR_CODE = /\\[^]|(?<!`)(?<ticks>`+)(?!`)[^]*?(?<!`)\k<ticks>(?!`)/;
const DISPLAY = /\$\$(?<shown>(?:\\[^]|[^\\])+?)\$\$/;
/** In "from $5 to $10" the dollars are money: a digit opens, and a space or a digit closes. */
const MONEY = /\$\d[^$\\]*(?:\s\$|\$\d)/;
/** The same in an author's text, where a price is a tag: "${{a}} a month and ${{b}} to start". */
const PRICE_TAG = /\$\{\{[^{}]*\}\}(?:\{\{[^{}]*\}\}|[^$\\^_={}])*(?:\s\$\S|\$\d|\$\{\{)/;
const INLINE = /\$(?<inline>(?:\\[^]|(?!\n\s*\n)[^\\$`])+)\$/;
const SCANNER = new RegExp(
  `${ESCAPE_OR_CODE.source}|${DISPLAY.source}|(?!${MONEY.source}|${PRICE_TAG.source})${INLINE.source}`,
  "g",
);

/** Replaces each `$…$` and `$$…$$` outside code. */
export function replaceMath(text: string, replace: (math: MathSource) => string): string {
  if (!text.includes("$")) return text;
  return text.replace(SCANNER, (source, _ticks, shown?: string, inline?: string) => {
    const tex = (shown ?? inline)?.replace(/^\s+|(?<![\\\s])\s+$/g, "");
    return tex ? replace({ tex, display: shown !== undefined, source }) : source;
  });
}

/** Each formula in some Markdown, in order. */
export function texIn(markdown: string): MathSource[] {
  const found: MathSource[] = [];
  replaceMath(markdown, (math) => {
    found.push(math);
    return "";
  });
  return found;
}
