import { InputError } from "../../errors/input-error.js";
import { lockCourse } from "../../store/courses.js";
import { insertStudents, updateStudent } from "../../store/students.js";
import { ISSUED, listAssignments } from "../assignments/assignment.js";
import { audit } from "../audit.js";
import { inTransaction, type Act, type Course } from "../course.js";
import { dealersFor, issuePapers, type Dealers } from "../papers/issue.js";
import { storeId } from "./correct-id.js";
import { doublingNotice, matchRoster, type RosterRow } from "./match-roster.js";
import { listStudents, type Enrolment, type Student } from "./roster.js";
import { heldSectionMoves } from "./section-moves.js";

const DETAILS = ["name", "email", "login", "section", "lmsId", "firstName", "lastName"] as const;

type Details = Partial<Record<(typeof DETAILS)[number], string>>;

export interface RosterChanges {
  readonly added: readonly Enrolment[];
  /** Students with a new id or new details, or who were dropped and come back. */
  readonly changed: readonly { student: Student; details: Details }[];
  /** Students whom the roster gives another id. */
  readonly corrected: readonly { student: Student; studentId: string }[];
  /** Enrolled, but not on this roster. */
  readonly missing: readonly Student[];
  /** Each row, with the student that it is taken for. */
  readonly rows: readonly RosterRow[];
  /** Tells of each corrected id, former id, newcomer who may not be new, and section that is kept. */
  readonly notices: readonly string[];
}

/** What `enrol` would do. A detail that the roster leaves out is kept. */
export async function previewRoster(
  course: Course,
  entries: readonly Enrolment[],
  now: number,
): Promise<RosterChanges> {
  return changesBy(course, entries, false, await heldMoves(course, entries, false, now));
}

async function heldMoves(
  course: Course,
  entries: readonly Enrolment[],
  asListed: boolean,
  now: number,
): Promise<Map<number, string>> {
  if (!entries.some(({ section }) => section)) return new Map();
  const { changed } = await changesBy(course, entries, asListed, new Map());
  const moves = changed.flatMap(({ student, details: { section } }) =>
    section === undefined ? [] : [[student.id, section] as const],
  );
  return heldSectionMoves(course, new Map(moves), now);
}

/** `held` has the students who keep their section, by their key, each with the reason. */
async function changesBy(
  course: Course,
  entries: readonly Enrolment[],
  asListed: boolean,
  held: ReadonlyMap<number, string>,
): Promise<RosterChanges> {
  const students = await listStudents(course, { dropped: true });
  checkIds(entries, students);
  const rows = matchRoster(entries, students, asListed);
  const listed = new Set(rows.map(({ student }) => student));
  const missing = students.filter((each) => each.droppedAt === null && !listed.has(each));
  return {
    added: rows.filter(({ student }) => !student).map(({ entry }) => entry),
    changed: rows.flatMap(({ entry, student, match }) => {
      if (!student || match === "repeat") return [];
      const details = newDetails(entry, student);
      if (held.has(student.id)) delete details.section;
      const same =
        match !== "corrected" && student.droppedAt === null && Object.keys(details).length === 0;
      return same ? [] : [{ student, details }];
    }),
    corrected: rows.flatMap(({ entry: { studentId }, student, match }) =>
      student && match === "corrected" ? [{ student, studentId }] : [],
    ),
    missing,
    rows,
    notices: [
      ...(asListed ? [] : doublingNotice(rows, missing)),
      ...rows.flatMap(({ notice }) => notice ?? []),
      ...held.values(),
    ],
  };
}

export interface EnrolOptions {
  readonly dropMissing?: boolean;
  /** Each id that nobody has is a new student. It is for entries that are not a class list. */
  readonly asListed?: boolean;
  /** The slug of an assignment whose papers the caller issues itself. */
  readonly except?: string;
  /** From `dealersFor`, where the caller has begun a transaction. */
  readonly dealers?: Dealers;
}

/** Adds and updates students. Newcomers get their papers for all that is already published. */
export async function enrol(
  outer: Course,
  entries: readonly Enrolment[],
  act: Act,
  { dropMissing = false, asListed = false, except, dealers }: EnrolOptions = {},
): Promise<RosterChanges> {
  dealers ??= await dealersFor(
    outer,
    entries.map(({ studentId }) => studentId),
    except,
  );
  const held = await heldMoves(outer, entries, asListed, act.now);
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const changes = await changesBy(course, entries, asListed, held);
    const { added, changed, corrected, missing } = changes;
    for (const { student, studentId } of corrected) await storeId(course, student, studentId, act);
    const rows = added.map((entry) => {
      const { studentId, name } = entry;
      return { ...newDetails(entry), course: course.id, studentId, name };
    });
    await insertStudents(course.db, rows);
    for (const { student, details } of changed) {
      await updateStudent(course.db, student.id, { ...details, droppedAt: null });
    }
    for (const student of dropMissing ? missing : []) await dropStudent(course, student, act);
    if (added.length + changed.length === 0) return changes;

    for (const assignment of await listAssignments(course, ISSUED)) {
      if (assignment.slug !== except)
        await issuePapers(course, assignment, { dealer: dealers.get(assignment.id) });
    }
    const summary = `Students added: ${added.length}. Updated: ${changed.length}.`;
    await audit(course, act, [{ action: "enrol", summary }]);
    return changes;
  });
}

/** The student's work is kept, and is there again if they are enrolled again. */
export function dropStudent(outer: Course, student: Student, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await updateStudent(course.db, student.id, { droppedAt: act.now });
    const summary = `Dropped ${student.name} (${student.studentId}).`;
    await audit(course, act, [{ action: "drop", summary, student: student.id }]);
  });
}

function newDetails(entry: Enrolment, student?: Student): Details {
  const details: Details = {};
  for (const name of DETAILS) {
    if (entry[name] && entry[name] !== student?.[name]) details[name] = entry[name];
  }
  // A roster without names has the id stand in for one.
  if (details.name === entry.studentId) delete details.name;
  return details;
}

/** Papers are named after ids, and some file systems ignore case. */
function checkIds(entries: readonly Enrolment[], students: readonly Student[]): void {
  const enrolled = new Map(students.map(({ studentId }) => [studentId.toLowerCase(), studentId]));
  const seen = new Set<string>();
  for (const { studentId, lacksId } of entries) {
    const key = studentId.toLowerCase();
    const known = enrolled.get(key) ?? studentId;
    if (known !== studentId && !lacksId) {
      throw new InputError(
        `the student id "${studentId}" differs only by case from "${known}", who is enrolled`,
        `Write it as "${known}" if that is the same student.`,
      );
    }
    if (seen.has(key)) {
      throw new InputError(`duplicate student id "${studentId}"`, "List each student once.");
    }
    seen.add(key);
  }
}
