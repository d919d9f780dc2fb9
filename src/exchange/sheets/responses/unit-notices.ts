import type { ColumnUse } from "../column-uses.js";
import { listed, quote } from "../listing.js";
import type { AnswerCell } from "./answer-layout.js";
import { headingMaximum, seemingUnit } from "./heading-unit.js";
import { partLabel, readLabel, type SheetPart } from "./part-label.js";

const BARE_NUMBER = /^[^\p{L}%°]*(e[^\p{L}%°]*)?$/iu;

/** Names each column of numbers whose heading says more than was understood, which may be a unit. */
export function unitNotices(columns: readonly ColumnUse[], parts: readonly SheetPart[]): string[] {
  const numeric = parts.filter(({ units }) => units.some(({ text }) => text));
  const unitsOf = new Map(
    numeric.map(({ question, id, units }) => [partLabel(question, id), units]),
  );
  unitsOf.set(
    "answer",
    numeric.flatMap(({ units }) => units),
  );

  const notices: string[] = [];
  const titled: string[] = [];
  for (const { heading, field = "", unit, letter, example = "" } of columns) {
    const units = unitsOf.get(field);
    if (unit || !units) continue;
    const word = seemingUnit(heading, units);
    if (word && !/^[a-h]$/i.test(word) && !field.endsWith(`.${word}`)) {
      const remedy =
        field === "answer"
          ? "give each row its own in a column `unit`"
          : `--column "${field} (UNIT)=${letter}"`;
      notices.push(
        `The heading ${quote(heading)} seems to have a unit, but ${quote(word)} was not understood, so bare numbers count in the unit that was asked for (${remedy}).`,
      );
    } else if (readLabel(heading, parts)?.rest && example && BARE_NUMBER.test(example)) {
      const hasOwn = columns.some((other) => other.field === `${field} unit`);
      if (!hasOwn) titled.push(`${quote(heading)} in ${units[0]?.text}`);
    }
  }
  if (titled.length === 0) return notices;
  return [
    ...notices,
    `No unit was found in some headings, so their bare numbers count as asked: ${listed(titled)}.`,
  ];
}

/** An empty cell among units may mean "as above", which is not how it is read. */
export function emptyUnitNotices(
  rows: readonly { row: number; answers: readonly AnswerCell[] }[],
): string[] {
  const places = rows.flatMap(({ row, answers }) =>
    answers
      .filter(
        ({ lacksUnit, typed, part }) =>
          lacksUnit && typed && BARE_NUMBER.test(typed) && part.units[0]?.text,
      )
      .map(({ part }) => `${partLabel(part.question, part.id)} in row ${row}`),
  );
  if (places.length === 0) return [];
  return [
    `Some numbers have no unit beside them, and count in the unit that was asked for: ${listed(places)}.`,
  ];
}

/** Names each written part's column whose heading says more than its label and its maximum. */
export function pointsNotices(
  columns: readonly ColumnUse[],
  parts: readonly SheetPart[],
): string[] {
  const titled = columns.filter(({ heading, field, unit }) => {
    const { part, rest = "" } = (field && !unit && readLabel(heading, parts)) || {};
    return part?.isWritten && /\p{L}/u.test(rest) && !headingMaximum(rest);
  });
  if (titled.length === 0) return [];
  const headings = listed(titled.map(({ heading }) => quote(heading)));
  return [`Numbers under ${headings} count as points earned, out of the part's own points.`];
}
