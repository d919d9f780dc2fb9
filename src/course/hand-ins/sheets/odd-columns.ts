import { partLabel } from "../../../exchange/sheets/responses/part-label.js";
import type { Band } from "../../../question/variant.js";
import { answerTo } from "../../answering/submission.js";
import { staffRecord } from "../../grades/standing.js";
import type { PaperWork } from "../../papers/work.js";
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

interface Miss {
  readonly student: number;
  readonly value: number;
  readonly key: Band;
  readonly isBare: boolean;
  readonly diagnosis?: string;
}

interface Column {
  answered: number;
  correct: number;
  readonly misses: Miss[];
}

export interface OddColumn {
  readonly label: string;
  /** "1000 times too small" */
  readonly fault: string;
  /** By their keys. */
  readonly students: ReadonlySet<number>;
  readonly answered: number;
}

/** Gathers a sheet's marked numbers, to find the columns that are mostly wrong in one way. */
export class ColumnTally {
  readonly #columns = new Map<string, Column>();

  add({ student, questions }: PaperWork, cells: readonly SheetCell[]): void {
    for (const { question, part, typed } of cells) {
      const work = questions.find(({ number }) => number === question);
      const record = work && staffRecord(work);
      const mark = record?.marks.find(({ id }) => id === part);
      const key = work?.variant.keys[part];
      if (!student || !record || mark?.value === undefined || key?.type !== "number") continue;
      if (answerTo(record.typed, part) !== typed || answerTo(record.reading.corrected, part))
        continue;

      const label = partLabel(question, part);
      const column = this.#columns.get(label) ?? { answered: 0, correct: 0, misses: [] };
      this.#columns.set(label, column);
      column.answered += 1;
      if (mark.verdict === "correct") column.correct += 1;
      else if (mark.verdict !== "carried") {
        const { value, diagnosis } = mark;
        column.misses.push({
          student: student.id,
          value,
          key,
          isBare: BARE.test(typed),
          diagnosis,
        });
      }
    }
  }

  oddColumns(): OddColumn[] {
    return [...this.#columns].flatMap(([label, column]) => {
      const found = wrongUnit(column) ?? wrongFactor(column);
      if (!found) return [];
      const students = new Set(found.misses.map(({ student }) => student));
      return { label, fault: found.fault, students, answered: column.answered };
    });
  }
}

interface Finding {
  readonly fault: string;
  readonly misses: readonly Miss[];
}

function wrongUnit({ answered, correct, misses }: Column): Finding | undefined {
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

/** A mistake that the author foresaw needs no second look, however many make it. */
function wrongFactor({ answered, misses }: Column): Finding | undefined {
  const open = misses.filter(({ diagnosis }) => !diagnosis?.startsWith("mistake"));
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

function offBy(factor: number, all: readonly Miss[]): Finding {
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

export function oddColumnNotice({ label, fault, students, answered }: OddColumn): string {
  return `${students.size} of the ${answered} numbers for ${label} are ${fault}, so they wait in Review. If the column is in another unit, put that in its heading, as in "${label} (UNIT)", and load the sheet again.`;
}
