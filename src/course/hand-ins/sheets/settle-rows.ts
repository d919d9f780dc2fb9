import { InputError } from "../../../errors/input-error.js";
import { ConflictError } from "../../../errors/refusals.js";
import type { Identity } from "../../../exchange/sheets/identity.js";
import { lockCourse } from "../../../store/courses.js";
import { selectHeldRows, settleHeldRows, type HeldRow } from "../../../store/held-rows.js";
import type { Assignment } from "../../assignments/assignment.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { listPapers, lockPapers, workOn } from "../../papers/load-work.js";
import type { Student } from "../../people/roster.js";
import { applyCells } from "./apply-cells.js";
import { heldAnswers, heldGroups } from "./held-rows.js";
import { ownerFinder } from "./row-owners.js";
import { saveWrites, writesOf } from "./save-applied.js";

/** Marks waiting rows as a student's own. Later imports give them to the same student. */
export function assignRows(
  outer: Course,
  assignment: Assignment,
  id: number,
  student: Student,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const rows = await waitingRows(course, assignment, id);
    const papers = await listPapers(course, assignment, { spares: true });
    const found = ownerFinder([student], papers)(
      JSON.parse(rows[0].identity) as Identity,
      student.id,
    );
    if (!found.owner) throw new InputError(found.problem);

    const cells = rows.flatMap((held) =>
      heldAnswers(held).map((answer) => ({
        ...answer,
        row: held.row,
        submittedAt: held.submittedAt ?? undefined,
      })),
    );
    const applying = { assignment, decimalMark: rows[0].decimalMark ?? undefined, act };
    const applied = (await workOn(course, [found.owner])).map((work) =>
      writesOf(assignment, work, applyCells(work, cells, applying), act),
    );
    await saveWrites(course, assignment, applied, act, { replacing: true });
    await settleHeldRows(course.db, rows, { student: student.id, settledAt: act.now });
    const summary = `${describe(rows)} was given to ${student.name}`;
    await audit(course, act, [
      { action: "review", summary, assignment: assignment.id, student: student.id },
    ]);
  });
}

/** Takes waiting rows off the queue unmarked, also for later imports. */
export function setRowsAside(
  outer: Course,
  assignment: Assignment,
  id: number,
  act: Act,
): Promise<void> {
  return inTransaction(outer, async (course) => {
    const rows = await waitingRows(course, assignment, id);
    await settleHeldRows(course.db, rows, { student: null, settledAt: act.now });
    const summary = `${describe(rows)} was set aside`;
    await audit(course, act, [{ action: "review", summary, assignment: assignment.id }]);
  });
}

async function waitingRows(
  course: Course,
  assignment: Assignment,
  id: number,
): Promise<[HeldRow, ...HeldRow[]]> {
  await lockCourse(course.db, course.id);
  await lockPapers(course, assignment);
  const groups = heldGroups(await selectHeldRows(course.db, assignment.id));
  const group = groups.find(([first]) => first.id === id);
  if (group) return group;
  throw new ConflictError("That row is not waiting. Someone may have dealt with it.");
}

function describe(rows: [HeldRow, ...HeldRow[]]): string {
  return `${rows[0].file}, row ${rows.map(({ row }) => row).join(", ")},`;
}
