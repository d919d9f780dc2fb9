import { type Header, keyColumn } from "./header.js";
import { headingKey } from "./headings.js";
import { checkSize } from "./limits.js";
import type { Stretch } from "./stretches.js";
import type { Row } from "./table.js";

/** Where the heading of the ids comes more than once, over different ids, each starts a list. */
export function sideBySide(stretch: Stretch, whole: Header, file: string): Stretch[] {
  const { header, rows } = stretch;
  const keys = header.cells.map(headingKey);
  const key = keys[keyColumn(whole) ?? -1];
  const places = [...keys.keys()].filter((at) => key && keys[at] === key);
  const [one = 0, two = 0] = places;
  const differs = ({ cells }: Row): boolean =>
    places.some((at) => cells[at] && cells[at] !== cells[one]);
  if (places.length < 2 || !rows.some(differs)) return [stretch];

  // A list may have columns before its ids. Those before the first list belong to all.
  let lead = 0;
  while (
    lead < Math.min(one, two - one - 1) &&
    keys[one - lead - 1] &&
    keys[one - lead - 1] === keys[two - lead - 1]
  )
    lead += 1;
  const starts = places.map((at) => at - lead);
  const [left, right] = [keys.slice(one - lead, two - lead), keys.slice(two - lead, starts[2])];
  const isAlike =
    right.filter((each) => each && left.includes(each)).length >=
    Math.min(2, left.filter(Boolean).length);
  if (!isAlike) return [stretch];
  checkSize(file, rows.length * starts.length, (rows.length + 1) * starts.length * keys.length);

  return starts.map((start, index) => {
    const isOwn = (at: number): boolean => at >= start && at < (starts[index + 1] ?? Infinity);
    const isShared = (at: number): boolean => at < one - lead;
    const cut = (row: Row): Row => ({
      ...row,
      cells: row.cells.map((cell, at) => (isOwn(at) || isShared(at) ? cell : "")),
    });
    const hasOwn = ({ cells }: Row): boolean => cells.some((cell, at) => cell && isOwn(at));
    const isBare = ({ cells }: Row): boolean => !cells.slice(one - lead).some(Boolean);
    return {
      header: cut(header),
      rows: rows.filter((row) => hasOwn(row) || (index === 0 && isBare(row))).map(cut),
    };
  });
}
