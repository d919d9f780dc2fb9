import { pinsOf, type Pin, type QuestionGrade, type Slot } from "./assignment.js";
import { worthOf, type Worth } from "./worth.js";

// A question's points and its `grade` are edited apart from the list of questions, and from each
// other question's, so that a file that adds a question does not undo a drop made in the browser.

interface Listing {
  readonly slots: readonly Slot[];
}

/** One sentence for each difference in a question that both have. */
export function describeWorthChanges(before: Listing, after: Listing): string[] {
  return sharedIds(after, before).flatMap((id) => {
    const [was, is] = [worthOf(before, id), worthOf(after, id)];
    return [
      was.points !== is.points &&
        `Changed the points of ${id} from ${was.points ?? "its own"} to ${is.points ?? "its own"}.`,
      was.grade !== is.grade && gradeChange(id, is.grade),
    ].filter((sentence) => sentence !== false);
  });
}

function gradeChange(id: string, grade?: QuestionGrade): string {
  if (grade === "dropped") return `Dropped ${id}: it counts for nobody.`;
  return grade ? `Gave everyone full points for ${id}.` : `Made ${id} count as usual again.`;
}

export function pointsDiffer(before: Listing, after: Listing): boolean {
  return sharedIds(after, before).some(
    (id) => worthOf(before, id).points !== worthOf(after, id).points,
  );
}

/** The assignment's form does not ask which questions are dropped or full, so it leaves them so. */
export function withGradesOf<Entry extends Pin>(
  current: Listing,
  slots: readonly Slot<Entry>[],
): Slot<Entry>[] {
  return slots.map((slot) => ({
    ...slot,
    from: slot.from.map((pin) => ({ ...pin, grade: pin.grade ?? worthOf(current, pin.id).grade })),
  }));
}

/** A question was dropped, or made full, for those who met it. In a copy it counts as usual. */
export function withoutGrades(slots: readonly Slot[]): Slot[] {
  return slots.map((slot) => ({ ...slot, from: slot.from.map(({ id, hash }) => ({ id, hash })) }));
}

interface Editions {
  readonly file: Listing;
  readonly current: Listing;
  /** What the file said when it was last published. */
  readonly base?: Listing;
  readonly overwrite?: boolean;
}

/** Gives each of `slots` the points and grades of the newer edit, and says where the two differ. */
export function mergeWorth(
  slots: readonly Slot[],
  { file, current, base, overwrite }: Editions,
): { slots: Slot[]; notices: string[] } {
  const notices: string[] = [];
  const shared = new Set(sharedIds(file, current));

  function newer<Key extends "points" | "grade">(key: Key, id: string): Worth[Key] {
    const written = worthOf(file, id)[key];
    const set = worthOf(current, id)[key];
    const last = base && worthOf(base, id)[key];
    if (written === set || (base && set === last)) return written;
    const [what, fromFile, fromBrowser] = [`\`${key}\` of ${id}`, written ?? "none", set ?? "none"];
    if (base && written === last && !overwrite) {
      notices.push(
        `Kept ${what} as it was set in the browser: ${fromBrowser}. The file still says ${fromFile}; --overwrite would use that.`,
      );
      return set;
    }
    const origin = base ? ", which was set in the browser" : "";
    notices.push(`The file replaces ${what}${origin}: ${fromBrowser} becomes ${fromFile}.`);
    return written;
  }

  const merged = slots.map((slot) => {
    const known = slot.from.find(({ id }) => shared.has(id));
    return {
      ...slot,
      points: known ? newer("points", known.id) : slot.points,
      from: slot.from.map((pin) =>
        shared.has(pin.id) ? { ...pin, grade: newer("grade", pin.id) } : pin,
      ),
    };
  });
  return { slots: merged, notices };
}

function sharedIds(one: Listing, other: Listing): string[] {
  const others = new Set(pinsOf(other.slots).map(({ id }) => id));
  return pinsOf(one.slots).flatMap(({ id }) => (others.has(id) ? id : []));
}
