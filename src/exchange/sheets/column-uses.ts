import type { Header } from "./header.js";
import { quote } from "./listing.js";
import { columnLetter } from "./table.js";

/** What a column was taken for, to show before anything is recorded. */
export interface ColumnUse {
  readonly letter: string;
  readonly heading: string;
  /** `student_id` or `1a`, as in `SheetOptions.columns`. Undefined where it is not used. */
  readonly field?: string;
  readonly unit?: string;
  /** The first cell under the heading that is filled. */
  readonly example?: string;
}

/** Every column that has a heading or a cell. */
export function columnUses(
  { row, body }: Pick<Header, "row" | "body">,
  useOf: (column: number) => Pick<ColumnUse, "field" | "unit">,
): ColumnUse[] {
  const examples: string[] = [];
  for (const { cells } of body) cells.forEach((cell, at) => cell && (examples[at] ??= cell));
  return Array.from({ length: Math.max(row.cells.length, examples.length) }, (_, at) => ({
    letter: columnLetter(at),
    heading: row.cells[at] ?? "",
    example: examples[at],
    ...useOf(at),
  })).filter(({ heading, example }) => heading || example);
}

/** The columns of several lists, without those that repeat an earlier one. */
export function distinctUses(all: readonly ColumnUse[]): ColumnUse[] {
  const byUse = new Map<string, ColumnUse>();
  for (const use of all) {
    const key = JSON.stringify([use.letter, use.heading, use.field, use.unit]);
    if (!byUse.get(key)?.example) byUse.set(key, use);
  }
  return [...byUse.values()];
}

/** "A "Matrikel" is student_id, B "1a Loss kW" is 1a in kW" */
export function usedText(columns: readonly ColumnUse[]): string {
  const used = columns.filter(({ field }) => field);
  return used
    .map((use) => `${named(use)} is ${use.field}${use.unit ? ` in ${use.unit}` : ""}`)
    .join(", ");
}

/** Empty where all were used. */
export function unusedText(columns: readonly ColumnUse[]): string {
  const unused = columns.filter(({ field }) => !field);
  return unused.length > 0 ? `Columns that were not used: ${unused.map(named).join(", ")}.` : "";
}

function named({ letter, heading }: ColumnUse): string {
  return `${letter} ${heading ? quote(heading) : "(no heading)"}`;
}
