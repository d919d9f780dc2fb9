import type { Band } from "../../../question/variant.js";

// Numbers that are right for another part, or for other students, were typed in the wrong place.

/** One marked number of a sheet's column. */
export interface Entry {
  readonly student: number;
  readonly row: number;
  /** Its list or section of the sheet. */
  readonly list?: string;
  readonly value: number;
  readonly key: Band;
  /** All of this student's, by the labels of their parts. */
  readonly keys: ReadonlyMap<string, Band>;
  readonly verdict: string;
  readonly isBare: boolean;
  readonly diagnosis?: string;
}

export interface Finding {
  readonly fault: string;
  readonly misses: readonly Entry[];
}

const SLIPS = [-1, 1, -2, 2, -3, 3];
const ENOUGH = { forPart: 2, forStudents: 3 };
/** A number that is this far off shows how many would fit some student's key by chance. */
const DECOY = 1.07;

/** `open` are the wrong answers among `all` that the author did not foresee. */
export function misplaced(all: readonly Entry[], open: readonly Entry[]): Finding | undefined {
  return ofAnotherPart(all, open) ?? ofNeighbours(all, open) ?? ofAnyone(all, open);
}

function ofAnotherPart(all: readonly Entry[], open: readonly Entry[]): Finding | undefined {
  if (open.length <= all.length / 2) return undefined;
  for (const label of new Set(open.flatMap(({ keys }) => [...keys.keys()]))) {
    const misses = open.filter(
      ({ value, keys, key }) => keys.get(label) !== key && fits(value, keys.get(label)),
    );
    if (misses.length >= ENOUGH.forPart && misses.length > all.length / 2)
      return { fault: `right for ${label}`, misses };
  }
  return undefined;
}

/** Rows may begin to slip anywhere, so the right answers above do not count against it. */
function ofNeighbours(all: readonly Entry[], open: readonly Entry[]): Finding | undefined {
  const [inOrder, wrong] = [all.toSorted((a, b) => a.row - b.row), new Set(open)];
  for (const slip of SLIPS) {
    const misses = inOrder.filter(
      (entry, at) =>
        wrong.has(entry) &&
        !fits(entry.value, entry.key) &&
        fits(entry.value, inOrder[at + slip]?.key),
    );
    if (misses.length >= ENOUGH.forStudents && misses.length > open.length / 2) {
      const rows = Math.abs(slip) === 1 ? "one row" : `${Math.abs(slip)} rows`;
      return { fault: `right for the student ${rows} ${slip < 0 ? "above" : "below"}`, misses };
    }
  }
  return undefined;
}

/** As when the ids were sorted without the rest. */
function ofAnyone(all: readonly Entry[], open: readonly Entry[]): Finding | undefined {
  if (open.length <= all.length / 2) return undefined;
  const rounded = (value: number): string => value.toPrecision(3);
  const keys = new Set(all.map(({ key }) => rounded(key.answer)));
  const misses = open.filter(({ value, key }) => !fits(value, key) && keys.has(rounded(value)));
  const byChance = open.filter(({ value }) => keys.has(rounded(value * DECOY))).length;
  return misses.length >= ENOUGH.forStudents &&
    misses.length > Math.max(all.length / 2, 2 * byChance)
    ? { fault: "right for other students", misses }
    : undefined;
}

function fits(value: number, key: Band | undefined): boolean {
  return key !== undefined && value >= key.low && value <= key.high;
}
