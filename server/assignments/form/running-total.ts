// The form's script uses this too, so it imports nothing.

/** One entry of the list, with its boxes as they are typed so far. */
export interface CountedSlot {
  readonly pick: string;
  readonly points: string;
  readonly from: readonly { readonly points: number; readonly isDropped: boolean }[];
}

/** How many of a pool each student gets. */
export function pickedFrom(size: number, typed: string): number {
  return Math.min(size, Math.max(1, Math.trunc(Number(typed)) || 1));
}

/** Such as "3 questions, 12 points". Pools of unequal points give a range. */
export function runningTotal(slots: readonly CountedSlot[], decimalMark: string): string {
  let [count, least, most] = [0, 0, 0];
  for (const { pick, points: typed, from } of slots) {
    const points = typed.trim() === "" ? undefined : Number(typed.replace(",", "."));
    if (points !== undefined && !(points >= 0 && Number.isFinite(points)))
      return `No total, as “${typed}” is not a number of points`;
    const picked = pickedFrom(from.length, pick);
    const worths = from
      .map((question) => (question.isDropped ? 0 : (points ?? question.points)))
      .sort((one, other) => one - other);
    count += picked;
    least += sum(worths.slice(0, picked));
    most += sum(worths.slice(-picked));
  }
  const ends = [least, most].map((end) => String(Number(end.toFixed(2))).replace(".", decimalMark));
  const range = [...new Set(ends)].join(" to ");
  return `${count} ${count === 1 ? "question" : "questions"}, ${range} ${range === "1" ? "point" : "points"}`;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
