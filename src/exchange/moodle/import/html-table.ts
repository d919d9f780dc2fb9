import { tagsIn, type Element } from "./html-nodes.js";
import { LeftOutError } from "./imported.js";

const [MOST_COLUMNS, MOST_ROWS] = [100, 1000];

/**
 * Markdown has no merged cells, so one is written in each place that it covers, if `mayRepeat` lets it.
 * `convert` gives the words of a cell on one line.
 */
export function tableMarkdown(
  table: Element,
  convert: (cell: Element) => string,
  mayRepeat: (text: string) => boolean,
): string {
  const cell = (one: Element): string => convert(one).replaceAll("|", "\\|");
  const named = (name: string): Element[] => tagsIn(table).filter((one) => one.name === name);
  const sections = [...named("thead"), table, ...named("tbody"), ...named("tfoot")].map((section) =>
    tagsIn(section).filter(({ name }) => name === "tr"),
  );
  if (sections.flat().length > MOST_ROWS) throw new LeftOutError("a table has too many rows");
  const rows = sections.flatMap((section) => gridOf(section, cell, mayRepeat));
  const width = Math.max(0, ...rows.map(({ length }) => length));
  const line = (cells: string[], fill: string): string =>
    `| ${Array.from({ length: width }, (_, column) => cells[column] ?? fill).join(" | ")} |`;
  const [head = [], ...body] = rows;
  const lines = [line(head, ""), line([], "---"), ...body.map((cells) => line(cells, ""))];
  return `\n\n${named("caption").map(cell).join("")}\n\n${width > 0 ? lines.join("\n") : ""}\n\n`;
}

/** A cell takes the first place in its row that none from above has taken. */
function gridOf(
  rows: readonly Element[],
  convert: (cell: Element) => string,
  mayRepeat: (text: string) => boolean,
): string[][] {
  const grid = rows.map((): string[] => []);
  rows.forEach((row, top) => {
    const cells = tagsIn(row);
    let left = 0;
    for (const cell of cells) {
      while (grid[top]?.[left] !== undefined) left++;
      const { colspan = "", rowspan = "" } = cell.attribs;
      const right = left + Math.max(parseInt(colspan) || 1, 1);
      // A span of 0 reaches the last row.
      const bottom = rowspan === "0" ? rows.length : top + Math.max(parseInt(rowspan) || 1, 1);
      if (right > MOST_COLUMNS) throw new LeftOutError("a table has too many columns");
      const text = convert(cell);
      const isTitle = cells.length === 1 && left === 0 && bottom === top + 1;
      const again = !isTitle && mayRepeat(text) ? text : "";
      grid.slice(top, bottom).forEach((places, down) => {
        for (let at = left; at < right; at++) places[at] = down === 0 && at === left ? text : again;
      });
    }
  });
  return grid;
}
