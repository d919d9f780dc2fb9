import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { Band } from "../../../question/variant.js";
import { answerTo } from "../../answering/submission.js";
import { staffRecord } from "../../grades/standing.js";
import { groupBy } from "../../group-by.js";
import type { PaperWork } from "../../papers/work.js";
import { type Entry, type Finding, misplaced } from "./misplaced-columns.js";
import type { SheetCell } from "./sheet-history.js";

// One student who is off by a factor has made a mistake. Where most of a column is, the fault is
// more likely in the sheet's unit or in the key, and only a person can tell.

/** What lies between two units for one thing, other than a power of ten. */
const CONVERSIONS = [
  ...[60, 3600, 3.6, 24, 2 * Math.PI, 30 / Math.PI, 180 / Math.PI],
  ...[25.4, 2.54, 3.281, 2.205, 4.448, 6.895, 4.184, 3.412, 745.7],
];
const POWERS_OF_TEN = Array.from({ length: 12 }, (_, power) => 10 ** (power + 1));
const UNIT_FACTORS = [...POWERS_OF_TEN, ...CONVERSIONS].flatMap((factor) => [factor, 1 / factor]);

/** How many answers it takes, where a unit would explain them and where none would. */
const ENOUGH = { forUnit: 2, otherwise: 5 };
const ROUNDING = 0.01;
/** A number without a unit of its own. */
const BARE = /^[^\p{L}%°]*([ex][^\p{L}%°]*)?$/iu;

export interface OddColumn {
  readonly label: string;
  /** "1000 times too small" */
  readonly fault: string;
  readonly isMisplaced: boolean;
  /** Where only one list or section of the sheet is odd. */
  readonly list?: string;
  /** How many have the fault. */
  readonly count: number;
  /** Those who are held, by their keys. */
  readonly students: ReadonlySet<number>;
  readonly answered: number;
}

/** Gathers a sheet's marked numbers, to find the columns that are mostly wrong in one way. */
export class ColumnTally {
  readonly #columns = new Map<string, Entry[]>();

  add({ student, questions }: PaperWork, cells: readonly SheetCell[]): void {
    const keys = new Map<string, Band>();
    for (const { number, variant } of cells.length > 0 ? questions : []) {
      for (const [part, key] of Object.entries(variant.keys))
        if (key?.type === "number") keys.set(partLabel(number, part), key);
    }
    for (const { question, part, typed, row, list } of cells) {
      const work = questions.find(({ number }) => number === question);
      const record = work && staffRecord(work);
      const mark = record?.marks.find(({ id }) => id === part);
      const key = work?.variant.keys[part];
      if (!student || !record || mark?.value === undefined || key?.type !== "number") continue;
      if (answerTo(record.typed, part) !== typed || answerTo(record.reading.corrected, part))
        continue;

      const label = partLabel(question, part);
      const column = this.#columns.get(label) ?? [];
      this.#columns.set(label, column);
      const { value, verdict, diagnosis } = mark;
      const isBare = BARE.test(typed);
      column.push({ student: student.id, row, list, value, key, keys, verdict, isBare, diagnosis });
    }
  }

  /** Each column as a whole, then what is left of it in each list or section. */
  oddColumns(): OddColumn[] {
    return [...this.#columns].flatMap(([label, entries]) => {
      const whole = oddity(label, entries);
      const lists = groupBy(
        entries.filter(({ student }) => !whole?.students.has(student)),
        ({ list }) => list,
      );
      const isDivided = entries.some(({ list }) => list !== entries[0]?.list);
      const within = [...(isDivided ? lists : [])].map(([list, own]) => oddity(label, own, list));
      return [whole, ...within].filter((odd) => odd !== undefined);
    });
  }
}

function oddity(label: string, all: readonly Entry[], list?: string): OddColumn | undefined {
  const misses = all.filter(({ verdict }) => verdict !== "correct" && verdict !== "carried");
  // A mistake that the author foresaw needs no second look, however many make it.
  const open = misses.filter(({ diagnosis }) => !diagnosis?.startsWith("mistake"));
  const inUnit = wrongUnit(all, misses);
  const outOfPlace = inUnit ? undefined : misplaced(all, open);
  const found = inUnit ?? outOfPlace ?? wrongFactor(all, open);
  if (!found) return undefined;
  // Where cells are out of place, a wrong one need not be this student's answer either.
  const students = new Set((outOfPlace ? misses : found.misses).map(({ student }) => student));
  const {
    fault,
    misses: { length: count },
  } = found;
  return {
    label,
    fault,
    isMisplaced: outOfPlace !== undefined,
    list,
    count,
    students,
    answered: all.length,
  };
}

function wrongUnit(all: readonly Entry[], misses: readonly Entry[]): Finding | undefined {
  const answered = all.length;
  const correct = all.filter(({ verdict }) => verdict === "correct").length;
  if (misses.length <= correct) return undefined;
  const bare = misses.filter(({ isBare }) => isBare);
  const onScale = bare.filter(({ diagnosis }) => diagnosis === "scale");
  const best = UNIT_FACTORS.map((factor) => offBy(factor, bare)).reduce(
    (one, other) => (other.misses.length > one.misses.length ? other : one),
    { fault: "on another scale of temperature", misses: onScale },
  );
  const count = best.misses.length;
  // In a hard part, most are wrong in any unit.
  const isTelling =
    count > answered / 2 || (count > 2 && count >= answered / 3 && count > 2 * correct);
  return count >= ENOUGH.forUnit && isTelling ? best : undefined;
}

function wrongFactor(
  { length: answered }: readonly Entry[],
  open: readonly Entry[],
): Finding | undefined {
  const ratios = open.map(({ value, key }) => value / key.answer).filter(Number.isFinite);
  // What more than half have in common is their median.
  const median = ratios.sort((a, b) => a - b)[ratios.length >> 1];
  if (!median) return undefined;
  const found = offBy(
    UNIT_FACTORS.find((unit) => Math.abs(median / unit - 1) < ROUNDING) ?? median,
    open,
  );
  const count = found.misses.length;
  return count >= ENOUGH.otherwise && count > answered / 2 ? found : undefined;
}

function offBy(factor: number, all: readonly Entry[]): Finding {
  const misses = all.filter(({ value, key: { answer, low, high } }) => {
    const meant = value / factor;
    const isNear = (meant >= low && meant <= high) || Math.abs(meant / answer - 1) <= ROUNDING;
    return answer !== 0 && isNear;
  });
  const size = Math.abs(factor);
  const times = Number(Math.max(size, 1 / size).toPrecision(3));
  const faults = [
    ...(times > 1 || factor > 0 ? [`${times} times too ${size > 1 ? "large" : "small"}`] : []),
    ...(factor < 0 ? ["of the wrong sign"] : []),
  ];
  return { fault: faults.join(" and "), misses };
}

export function oddColumnNotice(odd: OddColumn): string {
  const { label, fault, list, count, answered } = odd;
  const remedy = odd.isMisplaced
    ? "If columns were swapped or rows have slipped, put them right"
    : list
      ? "If they are in another unit, put a row of units above them"
      : `If the column is in another unit, put that in its heading, as in "${label} (UNIT)"`;
  return `${count} of the ${answered} numbers for ${label}${list ? ` in ${list}` : ""} are ${fault}, so they wait in Review. ${remedy}, and load the sheet again.`;
}
