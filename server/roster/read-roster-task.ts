import { InputError } from "../../src/errors/input-error.js";
import { readBlocks } from "../../src/exchange/sheets/blocks.js";
import type { Field } from "../../src/exchange/sheets/headings.js";
import { readTable } from "../../src/exchange/sheets/read-table.js";
import { readRoster, type Roster } from "../../src/exchange/sheets/roster.js";
import type { SheetOptions } from "../../src/exchange/sheets/table.js";
import { pageProblem } from "../pages/sheet-wording.js";

export interface RosterFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly options: SheetOptions;
}

/** If the students cannot be read, the headings are still returned, for choosing the columns. */
export interface RosterReading {
  /** Set only for a text file. */
  encoding?: string;
  isWorkbook?: boolean;
  headings?: readonly string[];
  /** The heading that each field was taken from. */
  taken?: Partial<Record<Field, string>>;
  roster?: Roster;
  problem?: string;
}

export default function readRosterFile({ name, bytes, options }: RosterFile): RosterReading {
  const reading: RosterReading = {};
  try {
    const table = readTable(bytes, name, options);
    if (table.layout.type === "text") reading.encoding = table.layout.encoding;
    else reading.isWorkbook = true;
    reading.headings = readBlocks(table).blocks[0].row.cells;
    const { row, fields } = readBlocks(table, options.columns).blocks[0];
    reading.headings = row.cells;
    reading.taken = Object.fromEntries(
      Object.entries(fields).map(([field, column]) => [field, row.cells[column]]),
    );
    reading.roster = readRoster(bytes, name, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.problem = pageProblem(error);
  }
  return reading;
}
