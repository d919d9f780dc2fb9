import type { Header } from "./header.js";
import { headingKey, isKnownHeading } from "./headings.js";
import { checkSize } from "./limits.js";
import { ListColumns, unnumbered } from "./list-columns.js";
import { unclearList } from "./stray-students.js";
import type { Stretch } from "./stretches.js";
import type { Row } from "./table.js";

/** One of the lists under a header. */
export interface Side extends Stretch {
  /** Blanks the cells of the other lists. */
  readonly cut: (row: Row) => Row;
}

/** A further column that says whose a row is starts a list of its own. */
export function sideBySide(stretch: Stretch, whole: Header, file: string): Side[] {
  const { header, rows } = stretch;
  const columns = new ListColumns(whole);
  const ids = idColumns(columns);
  const breaks = [...breaksAtIds(columns, ids), ...breaksAtGaps(columns)];
  if (breaks.length === 0) return [{ ...stretch, cut: (row) => row }];
  const starts = [...new Set([0, ...breaks])].sort((a, b) => a - b);
  checkSize(
    file,
    rows.length * starts.length,
    (rows.length + 1) * starts.length * header.cells.length,
  );
  checkWhole(columns, starts, file);

  // What stands before the first list, and has no like in the second, belongs to all.
  const second = new Set(columns.span(starts[1] ?? 0, starts[2]).map((at) => columns.heading(at)));
  const edge = columns.all.findIndex(
    (at) =>
      at === ids[0] ||
      columns.isPersonal(at) ||
      columns.isAnswer(at) ||
      second.has(columns.heading(at)),
  );
  const headings = header.cells.map((cell, at) =>
    columns.isPersonal(at) && at !== columns.key && !isKnownHeading(cell) ? unnumbered(cell) : cell,
  );
  return starts.map((start, index) => {
    const isOwn = (at: number): boolean =>
      at >= Math.max(start, edge) && at < (starts[index + 1] ?? Infinity);
    const cut = (row: Row): Row => ({
      ...row,
      cells: row.cells.map((cell, at) => (isOwn(at) || at < edge ? cell : "")),
    });
    const hasOwn = ({ cells }: Row): boolean => cells.some((cell, at) => cell && isOwn(at));
    const isBare = ({ cells }: Row): boolean => !cells.slice(edge).some(Boolean);
    return {
      header: cut({ ...header, cells: headings }),
      rows: rows.filter((row) => hasOwn(row) || (index === 0 && isBare(row))).map(cut),
      cut,
    };
  });
}

/** Those that are headed like the column which best says whose a row is. */
function idColumns(columns: ListColumns): number[] {
  const { key, all, kind } = columns;
  return key === undefined ? [] : all.filter((at) => kind(at) === kind(key));
}

function breaksAtIds(columns: ListColumns, ids: readonly number[]): number[] {
  const { cells } = columns.header.row;
  let floor = 0;
  return ids.slice(1).flatMap((two, index) => {
    const one = ids[index] ?? 0;
    if (!columns.differs(one, two)) return [];
    const gap = columns.span(one, two).findLast(columns.isGap);
    const start = gap === undefined ? two - leadOf(columns, one, two) : gap + 1;
    const [left, right] = [columns.span(floor, start), columns.span(start, ids[index + 2])];
    const name = left.find(columns.isName);
    const rival = right.find((at) => name !== undefined && columns.kind(at) === columns.kind(name));
    // Otherwise it is a second id of the same student, such as an LMS gives.
    const isList =
      headingKey(cells[one] ?? "") === headingKey(cells[two] ?? "") ||
      (left.some(columns.isAnswer) && right.some(columns.isAnswer)) ||
      (name !== undefined && rival !== undefined && columns.namesOthers(name, rival)) ||
      (gap !== undefined && columns.looksLike(one, two));
    return isList ? (floor = start) : [];
  });
}

/** How many columns of the list with the ids in `two` stand before these. */
function leadOf(columns: ListColumns, one: number, two: number): number {
  const label = (at: number): string | undefined =>
    columns.isAnswer(at) ? columns.header.row.cells[at] : (columns.kind(at) ?? columns.heading(at));
  const followsAnswers = (at: number): boolean =>
    columns.isPersonal(at) && columns.span(one, at).some(columns.isAnswer);
  let lead = 1;
  while (
    two - lead > one &&
    ((label(one - lead) && label(one - lead) === label(two - lead)) || followsAnswers(two - lead))
  )
    lead += 1;
  return lead - 1;
}

/** Between answers, an empty column and then names or addresses. */
function breaksAtGaps(columns: ListColumns): number[] {
  const breaks: number[] = [];
  const personal: number[] = [];
  let [hasAnswers, isNew] = [false, false];
  let gap: number | undefined;
  for (const at of columns.all) {
    if (columns.isAnswer(at)) {
      if (gap !== undefined && isNew) breaks.push(gap + 1);
      [hasAnswers, isNew, gap] = [personal.length > 0, false, undefined];
    } else if (columns.isPersonal(at)) {
      const twin = personal.findLast((other) => columns.kind(other) === columns.kind(at));
      isNew ||= twin === undefined || columns.differs(twin, at);
      personal.push(at);
    } else if (hasAnswers && !isNew && columns.isGap(at)) gap = at;
  }
  return breaks;
}

/** Ids with nothing of their own, beside a list that has more, may belong with either neighbour. */
function checkWhole(columns: ListColumns, starts: readonly number[], file: string): void {
  const { all, isAnswer, isName, isGap, isPersonal } = columns;
  const [hasAnswers, hasNames] = [all.some(isAnswer), all.some(isName)];
  for (const [index, start] of starts.entries()) {
    const own = columns.span(start, starts[index + 1]);
    const isApart = isGap((start || (starts[1] ?? 0)) - 1);
    const isWhole = hasAnswers
      ? own.some(isAnswer) || (isApart && own.some(isName))
      : !hasNames || isApart || own.some(isName);
    if (!isWhole) throw unclearList(columns.header, own.find(isPersonal) ?? start, file);
  }
}
