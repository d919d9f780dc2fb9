import { readMarkdown } from "../markdown.js";
import { plain, restyled, type Block } from "../prose.js";
import { display } from "./equation.js";
import { paragraph } from "./paragraph.js";
import { phrase } from "./phrase.js";
import { BREAK_COST, inset, row, spaced, tagged, type Column, type LayoutRow } from "./row.js";
import { table } from "./table.js";

const INDENT = 22;
/** In em: the space that a block wants between itself and its neighbours. */
const MARGIN = {
  paragraph: 0.45,
  heading: 0.45,
  list: 0.45,
  quote: 0.6,
  code: 0.6,
  display: 0.65,
  table: 0.9,
};

export function prose(markdown: string | undefined, column: Column): LayoutRow[] {
  return markdown ? blocks(readMarkdown(markdown), column) : [];
}

export function blocks(content: readonly Block[], column: Column): LayoutRow[] {
  return content.flatMap((block, i) => {
    const before = content[i - 1];
    const above = before ? Math.max(MARGIN[before.kind], MARGIN[block.kind]) * column.size : 0;
    const isLedInto = before?.kind === "heading" || block.kind === "display";
    return spaced(above, blockRows(block, column), isLedInto ? BREAK_COST.kept : BREAK_COST.block);
  });
}

/** A list item: a label in the margin, beside the first of the rows that `body` sets. */
export function hanging(
  label: string,
  list: Column,
  body: (column: Column) => LayoutRow[],
): LayoutRow[] {
  const item = tagged(list, "LI");
  const mark = phrase(`${label} `, list.size, { tag: tagged(item, "Lbl").tag });
  const indent = Math.min(
    Math.max(label.length > 1 ? INDENT : INDENT / 2, mark.width + 5),
    list.width / 3,
  );
  const [first = row(1.28 * list.size, [], 0.92 * list.size), ...rest] = body(
    tagged(inset(item, indent), "LBody"),
  );
  first.items.unshift(mark.at(list.x, first.baseline));
  return [first, ...rest];
}

function blockRows(block: Block, column: Column): LayoutRow[] {
  switch (block.kind) {
    case "paragraph":
      return paragraph(block.content, tagged(column, "P"));
    case "heading":
      return paragraph(restyled(block.content, { bold: true }), tagged(column, "H3"), "left");
    case "display":
      return display(block.tex, column);
    case "table":
      return table(block, column);
    case "quote":
      return blocks(
        block.blocks,
        tagged(inset(column, column.width / 20, column.width / 20), "BlockQuote"),
      );
    case "code": {
      const code = tagged(inset(column, INDENT / 2), "P");
      const lines = block.text.replaceAll("\t", "    ").replaceAll(" ", "\u00a0").split("\n");
      return lines.flatMap((line) =>
        paragraph([plain(line || "\u00a0", { code: true })], code, "left"),
      );
    }
    case "list": {
      const list = tagged(inset(column, column.width / 40), "L");
      return block.items.flatMap((item, i) => {
        const label = block.start === undefined ? "•" : `${block.start + i}.`;
        return spaced(
          1.5,
          hanging(label, list, (body) => blocks(item, body)),
        );
      });
    }
  }
}
