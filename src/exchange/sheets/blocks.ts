import { chosenColumn, type Header, headerAt } from "./header.js";
import { listed, quote } from "./listing.js";
import { otherRowFinder, sectionIn } from "./other-rows.js";
import { sideBySide } from "./side-by-side.js";
import { checkOneList } from "./stray-students.js";
import { isSameHeader, type Stretch, stretchesIn } from "./stretches.js";
import type { Columns, Row, Table } from "./table.js";

/** A header and the students' rows under it. Columns keep their places in the sheet. */
export interface Block extends Header {
  /** All under the header, with those that are no student's. */
  readonly rows: readonly Row[];
  /** For the rows that stand under a row such as "Section A". */
  readonly sections: ReadonlyMap<Row, string>;
}

export interface Blocks {
  readonly blocks: readonly [Block, ...Block[]];
  /** They name every row that is neither a header nor a student's. */
  readonly notices: readonly string[];
}

/** Finds the lists in a sheet. There may be several, under each other or side by side. */
export function readBlocks(table: Table, columns: Columns = {}): Blocks {
  const { file } = table;
  const { titles, first, later } = stretchesIn(table, columns);
  const notices = [...table.notices];
  const unused: Row[] = [];
  const naming: Row[] = [];
  const setAside = (row: Row, isTitle = false): string | undefined => {
    const named = sectionIn(row, isTitle);
    (named ? naming : unused).push(row);
    return named;
  };
  /** The section of each list, from left to right. One alone is that of all. */
  let above: (string | undefined)[] = [];

  const headerOf = (stretch: Stretch): Header =>
    headerAt(stretch.header, stretch.rows, file, choicesFor(stretch, first, columns, file));
  const blocks = [first, ...later].flatMap((stretch) => {
    const whole = headerOf(stretch);
    const sides = sideBySide(stretch, whole, file);
    if (sides.length > 1)
      notices.push(
        `${file}:${stretch.header.line} heads ${sides.length} lists side by side, and all were read.`,
      );
    for (const title of stretch === first ? titles : []) {
      const pieces = sides.map(({ cut }) => cut(title));
      const isForEach = pieces.every((piece) => sectionIn(piece, true));
      const named = (isForEach ? pieces : [title]).map((row) => setAside(row, true));
      if (named[0]) above = named;
    }
    const named: (string | undefined)[] = [];
    const lists = sides.map((side, index): Block => {
      const header = sides.length === 1 ? whole : headerOf(side);
      const [listedRows, isOther] = [new Set(header.body), otherRowFinder(header)];
      const sections = new Map<Row, string>();
      const body = side.rows.filter((row) => {
        const isStudent = listedRows.has(row) && !isOther(row);
        const section = named[index] ?? above[index] ?? above[0];
        if (!isStudent) named[index] = setAside(row) ?? named[index];
        else if (section) sections.set(row, section);
        return isStudent;
      });
      checkOneList({ ...header, body }, file);
      return { ...header, rows: side.rows, body, sections };
    });
    if (named.some(Boolean)) above = named;
    return lists;
  }) as [Block, ...Block[]];

  if (later.length > 0) {
    const lines = listed(later.map(({ header }) => header.line));
    notices.push(`${file} has a header again in row ${lines}, which counts for the rows under it.`);
  }
  if (naming.length > 0)
    notices.push(`${file} has rows that name a section, and no student: ${rowsText(naming)}.`);
  if (unused.length > 0) notices.push(leftOutText(file, unused));
  return { blocks, notices };
}

export function leftOutText(file: string, rows: readonly Row[]): string {
  return `${file} has rows that are no student's, and were left out: ${rowsText(rows)}.`;
}

export function rowsText(rows: readonly Row[]): string {
  return listed(
    rows.map(({ line, cells }) => `${line} ${quote(cells.filter(Boolean).join(" | "))}`),
  );
}

/** What the user chose under the first header holds wherever that heading comes again. */
function choicesFor({ header }: Stretch, first: Stretch, columns: Columns, file: string): Columns {
  if (isSameHeader(header, first.header)) return columns;
  const choices = Object.entries(columns).flatMap(([target, choice]) => {
    const heading = header.cells.includes(choice)
      ? choice
      : first.header.cells[chosenColumn(choice, first.header, file)];
    return heading && header.cells.includes(heading) ? [[target, heading] as const] : [];
  });
  return Object.fromEntries(choices);
}
