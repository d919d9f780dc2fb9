import type { Block } from "../blocks.js";
import { headingMeaning } from "../headings.js";
import type { Row } from "../table.js";
import type { AnswerColumn } from "./answer-columns.js";
import { headingUnit } from "./heading-unit.js";

/** What rows of units have said so far, by a column's place and heading. */
export type UnitsAbove = Map<string, string | undefined>;

/** Rows of answers that are in the same units. */
export interface UnitRun {
  readonly answers: readonly AnswerColumn[];
  readonly body: Row[];
}

/** A row of units counts down to the next, even past a header that is repeated. Updates `above`. */
export function unitRuns(
  block: Block,
  headed: readonly AnswerColumn[],
  above: UnitsAbove,
): UnitRun[] {
  const keyOf = ({ column }: AnswerColumn): string => `${column} ${block.row.cells[column]}`;
  const begin = (): UnitRun => ({
    answers: headed.map((answer) => ({ ...answer, unit: above.get(keyOf(answer)) ?? answer.unit })),
    body: [],
  });
  const listed = new Set(block.body);
  const runs = [begin()];
  for (const row of block.rows) {
    // With nobody under it, it is unclear which rows it is for, and it goes to review.
    const units =
      row === block.rows.at(-1) && runs.at(-1)?.body.length
        ? undefined
        : unitsIn(row, block, headed, listed.has(row));
    if (units) {
      for (const [index, answer] of headed.entries()) above.set(keyOf(answer), units[index]);
      runs.push(begin());
    } else if (listed.has(row)) runs.at(-1)?.body.push(row);
  }
  return runs.filter(({ body }, index) => body.length > 0 || index === runs.length - 1);
}

/** The unit of each column, if the row holds units and no number, and names nobody. */
function unitsIn(
  { cells }: Row,
  { fields }: Block,
  answers: readonly AnswerColumn[],
  isListed: boolean,
): (string | undefined)[] | undefined {
  const isNumber = ({ column }: AnswerColumn): boolean =>
    /^[-+.,]?\d(?!\/\p{L})/u.test(cells[column] ?? "");
  if (answers.some(isNumber)) return undefined;
  const texts = answers.map(({ column, part }) =>
    part.units.length > 0 || part.isWritten
      ? (cells[column] ?? "").replace(/^([-–—]|units?:?)$/i, "").replace(/^[([](.*)[)\]]$/, "$1")
      : "",
  );
  const units = answers.map(({ part }, index) =>
    texts[index] ? headingUnit(`(${texts[index]})`, part.units) : undefined,
  );
  const labels = Object.values(fields)
    .map((column) => (column === fields.section ? "" : (cells[column] ?? "")))
    .filter((label) => /[\p{L}\p{N}]/u.test(label) && headingMeaning(label)?.field !== "unit");
  const count = units.filter(Boolean).length;
  const isNobodys = !isListed || labels.length === 0 || (count > 1 && !/[\d@]/.test(labels.join()));
  // What is not understood stays, so that the numbers under it go to review.
  return count > 0 && isNobodys
    ? texts.map((text, index) => (units[index] ?? text) || undefined)
    : undefined;
}
