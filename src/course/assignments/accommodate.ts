import { InputError } from "../../errors/input-error.js";
import { NotFoundError } from "../../errors/refusals.js";
import { upsertAccommodation } from "../../store/assignments.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { accommodationOf, listPapers, type Accommodation } from "../papers/work.js";
import type { Student } from "../people/roster.js";
import { timeText } from "../times.js";
import type { Assignment } from "./assignment.js";

const MOST_EXTRA = 100_000;

/** Changes what is named and keeps the rest. `due: undefined` takes an extension back. */
export function accommodate(
  outer: Course,
  assignment: Assignment,
  student: Student,
  changes: Partial<Accommodation>,
  act: Act,
): Promise<Accommodation> {
  return inTransaction(outer, async (course) => {
    const [held] = await listPapers(course, assignment, { student: student.id, lock: true });
    if (!held) throw new NotFoundError(`${student.name} has no paper for ${assignment.title}.`);
    const terms = { ...accommodationOf(held.paper), ...changes };
    check(assignment, terms, changes);

    const keys = { assignment: assignment.id, student: student.id };
    const row = { ...terms, ...keys, due: terms.due ?? null, excused: Number(terms.excused) };
    await upsertAccommodation(course.db, row);
    const summary = describe(terms, course.timeZone);
    await audit(course, act, [{ action: "accommodate", summary, ...keys }]);
    return terms;
  });
}

function check({ rules }: Assignment, terms: Accommodation, { due }: Partial<Accommodation>): void {
  for (const extra of [terms.extraMinutes, terms.extraAttempts]) {
    if (Number.isInteger(extra) && extra >= 0 && extra <= MOST_EXTRA) continue;
    throw new InputError(`cannot give ${extra} extra`, "Give a whole number, 0 or more.");
  }
  if (due !== undefined && due < (rules.due ?? rules.closes ?? due)) {
    throw new InputError("the extension ends before the deadline for all", "Choose a later time.");
  }
}

function describe(terms: Accommodation, zone: string): string {
  const { due, extraMinutes, extraAttempts, excused } = terms;
  const facts = [
    due !== undefined && `Extension to ${timeText(due, zone)}.`,
    extraMinutes > 0 && `Extra minutes: ${extraMinutes}.`,
    extraAttempts > 0 && `Extra attempts: ${extraAttempts}.`,
    excused && "Excused.",
  ];
  return facts.filter(Boolean).join(" ") || "The same rules as for everyone.";
}
