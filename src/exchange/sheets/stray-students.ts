import { InputError } from "../../errors/input-error.js";
import type { Header } from "./header.js";
import { ListColumns } from "./list-columns.js";
import { quote } from "./listing.js";
import { withoutZeros } from "./match-students.js";
import { columnLetter } from "./table.js";

/** Refuses a list with an unused column that seems to hold other students than its rows are for. */
export function checkOneList(header: Header, file: string): void {
  const columns = new ListColumns(header);
  const used = new Set(Object.values(header.fields));
  const known = [...used].filter((at) => at === columns.key || columns.isPersonal(at));
  const unused = columns.all.filter((at) => !used.has(at) && !columns.isAnswer(at));
  for (const own of unused.length > 0 ? known : []) {
    const everyone = new Set(header.body.map(({ cells }) => plain(cells[own])));
    const stray = unused.find(
      (at) => holdsClassmates(columns, own, at, everyone) || holdsStrangers(columns, own, at),
    );
    if (stray !== undefined) throw unclearList(header, stray, file);
  }
}

/** The same students in another order. Short numbers may as well be counts or points. */
function holdsClassmates(
  columns: ListColumns,
  own: number,
  at: number,
  everyone: ReadonlySet<string>,
): boolean {
  const cells = columns.sample(at);
  const isTelling = (cell: string): boolean =>
    !/^\d\d?(\.0)?$/.test(cell) && everyone.has(plain(cell));
  const found = new Set(cells.filter(isTelling));
  if (found.size < 2 || found.size <= new Set(cells).size / 2) return false;
  const moved = columns.header.body.filter(
    (row) => found.has(row.cells[at] ?? "") && plain(row.cells[at]) !== plain(row.cells[own]),
  );
  return moved.length > 1;
}

/** Other ids with answers or names of their own, or other names under a second heading for names. */
function holdsStrangers(columns: ListColumns, own: number, at: number): boolean {
  if (own === columns.key) {
    const [cells, beside] = [columns.sample(at), columns.sample(at + 1)];
    const isDistinct = (texts: string[]): boolean => new Set(texts).size === texts.length;
    const areIds = isDistinct(cells) && cells.every(({ length }) => length > 2);
    const hasAnswers = columns.isGap(at - 1) && columns.span(at).some(columns.isAnswer);
    const hasNames =
      columns.isName(own + 1) &&
      beside.length > 1 &&
      isDistinct(beside) &&
      beside.every((cell) => /^[^\d@]+$/.test(cell)) &&
      columns.namesOthers(own + 1, at + 1) &&
      !Object.values(columns.header.fields).includes(at + 1);
    return (
      at > own &&
      areIds &&
      (hasAnswers || hasNames) &&
      columns.looksLike(own, at) &&
      columns.differs(own, at)
    );
  }
  if (!columns.isName(own) || columns.kind(at) !== columns.kind(own)) return false;
  // Next to each other, they are one name in two scripts, or an account's and a typed one.
  const between = columns.span(Math.min(own, at) + 1, Math.max(own, at));
  const isApart =
    between.some((other) => columns.isGap(other) || columns.isAnswer(other)) ||
    (columns.header.row.cells[own] === columns.header.row.cells[at] && between.length > 0);
  return isApart && columns.namesOthers(own, at);
}

function plain(cell = ""): string {
  return withoutZeros(cell) || cell.toLowerCase();
}

export function unclearList({ row }: Header, column: number, file: string): InputError {
  const heading = row.cells[column];
  return new InputError(
    `column ${columnLetter(column)}${heading ? ` ${quote(heading)}` : ""} seems to hold other students than the rest of its rows, so it is unclear whose each cell is`,
    "If it belongs to a second list, head the ids of both lists student_id, and leave one empty column between the lists. If not, delete the column.",
    { file, line: row.line },
  );
}
