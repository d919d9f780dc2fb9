import { withoutZeros } from "../../exchange/sheets/match-students.js";
import { groupBy } from "../group-by.js";
import { isSamePerson, keyOf, OWN_DETAIL_NAMES, OWN_DETAILS, type OwnDetail } from "./likeness.js";
import { formerRecords, nameAndId, type Enrolment, type Student } from "./roster.js";

/** A row of a roster, and the student that it is taken for. A newcomer has none. */
export interface RosterRow {
  readonly entry: Enrolment;
  readonly student?: Student;
  /** An "alias" is a former id or a stand-in for one. A "repeat" is an alias of a listed student. */
  readonly match?: "id" | "corrected" | "alias" | "repeat";
  readonly notice?: string;
}

/** The students who share one detail with a row. */
interface Likeness {
  readonly detail: OwnDetail | "name";
  readonly alike: readonly Student[];
  /** Another row has it too, as with an office's address, so it proves nothing. */
  readonly isShared: boolean;
}

/** The student whom a row with a new id may be, and the detail that says so. */
interface Claim {
  readonly student: Student;
  readonly detail: Likeness["detail"];
}

/** Decides whose each row is. `asListed` goes by the present ids alone. */
export function matchRoster(
  entries: readonly Enrolment[],
  students: readonly Student[],
  asListed: boolean,
): RosterRow[] {
  const exact = byIds(entries, students, asListed);
  const known = asListed ? exact : byNumbers(exact, students);
  const listed = new Set(known.map(({ student }) => student));
  const likenesses = likenessFinder(entries, students, listed);
  const claims = new Map(
    known.flatMap(({ entry, student }) =>
      student || asListed ? [] : [[entry, claimOf(entry, likenesses(entry), listed)] as const],
    ),
  );
  const claimants = groupBy(claims.values(), (claim) => claim?.student);
  // A short list may hold a namesake, or a newcomer with an address copied from another row.
  const isWholeClass = students.every(
    (student) => student.droppedAt !== null || listed.has(student) || claimants.has(student),
  );

  return known.map((row): RosterRow => {
    const { entry } = row;
    if (row.student) return row;
    const claim = claims.get(entry);
    const isSole = claim && claimants.get(claim.student)?.length === 1;
    if (!isSole || !(isWholeClass || isCertain(entry, claim)))
      return { entry, notice: lookalikeNotice(entry, likenesses(entry)) ?? row.notice };
    const { student, detail } = claim;
    if (entry.lacksId) return { entry, student, match: "alias" };
    const notice = `The id of ${student.name} changes from ${student.studentId} to ${entry.studentId}, as the ${labelOf(detail)} is the same. Their numbers, work and code stay.`;
    return { entry, student, match: "corrected", notice };
  });
}

/** Where most of a class leaves and about as many come, they are likely the same people. */
export function doublingNotice(rows: readonly RosterRow[], missing: readonly Student[]): string[] {
  const added = rows.filter(({ student }) => !student).length;
  const [fewer, more] = [Math.min(added, missing.length), Math.max(added, missing.length)];
  if (fewer < 2 || fewer < more * 0.75 || fewer < rows.length - added) return [];
  return [
    `${added} students on this roster are new, and ${missing.length} who are enrolled are not on it. If they are the same people under other ids, each has two records. To avoid that, use a roster with the ids that they are enrolled under; to mend it, merge the records.`,
  ];
}

/** A former id still means the student who had it, so that an old roster undoes no correction. */
function byIds(
  entries: readonly Enrolment[],
  students: readonly Student[],
  asListed: boolean,
): RosterRow[] {
  const byId = new Map(students.map((student) => [student.studentId, student]));
  const byStandIn = new Map(students.map((student) => [student.studentId.toLowerCase(), student]));
  const former = groupBy(
    students.flatMap((student) => formerRecords(student).map((was) => ({ student, was }))),
    ({ was }) => was.studentId,
  );
  const rows = entries.map((entry): RosterRow => {
    const holder = entry.lacksId
      ? byStandIn.get(entry.studentId.toLowerCase())
      : byId.get(entry.studentId);
    const earlier = former
      .get(entry.studentId)
      ?.findLast(
        ({ student, was }) => isSamePerson(entry, student) || (isSamePerson(entry, was) ?? !holder),
      );
    if (asListed || !earlier || (holder && isSamePerson(entry, holder)))
      return { entry, student: holder, match: holder && "id" };
    const notice = `${entry.studentId} is a former id of ${nameAndId(earlier.student)}, who keeps their present one.`;
    return { entry, student: earlier.student, match: "alias", notice };
  });
  const listed = new Set(rows.filter(({ match }) => match === "id").map(({ student }) => student));
  return rows.map((row) =>
    row.match === "alias" && listed.has(row.student) ? { ...row, match: "repeat" } : row,
  );
}

/** A spreadsheet drops an id's leading zeros. The id that has them is the true one, and is kept. */
function byNumbers(rows: readonly RosterRow[], students: readonly Student[]): RosterRow[] {
  const listed = new Set(rows.map(({ student }) => student));
  const unlisted = students.filter((student) => !listed.has(student));
  const holders = groupBy(unlisted, ({ studentId }) => withoutZeros(studentId));
  const strangers = groupBy(
    rows.filter(({ student }) => !student),
    ({ entry }) => withoutZeros(entry.studentId),
  );
  return rows.map((row): RosterRow => {
    const { entry } = row;
    const number = withoutZeros(entry.studentId);
    const [student, rival] = (number && !row.student && holders.get(number)) || [];
    if (!student) return row;
    const isNamesake =
      keyOf(entry, "name") !== "" && keyOf(entry, "name") === keyOf(student, "name");
    const isSole = !rival && strangers.get(number)?.length === 1;
    if (!isSole || !(isNamesake || (isSamePerson(entry, student) ?? true))) {
      const notice = `${nameAndId(entry)} counts as a new student, though only leading zeros set the id apart from that of ${nameAndId(student)}. If they are one person, merge the two records.`;
      return { entry, notice };
    }
    if (entry.studentId.length <= student.studentId.length) {
      const notice = `${entry.studentId} is taken for ${nameAndId(student)}, whose id keeps its leading zeros.`;
      return { entry, student, match: "alias", notice };
    }
    const notice = `The id of ${student.name} gains its leading zeros, and is now ${entry.studentId}. Their numbers, work and code stay.`;
    return { entry, student, match: "corrected", notice };
  });
}

function likenessFinder(
  entries: readonly Enrolment[],
  students: readonly Student[],
  listed: ReadonlySet<Student | undefined>,
): (entry: Enrolment) => Likeness[] {
  const indexes = [...OWN_DETAIL_NAMES, "name" as const].map((detail) => ({
    detail,
    holders: groupBy(students, (student) => keyOf(student, detail)),
    rows: groupBy(entries, (entry) => keyOf(entry, detail)),
  }));
  return (entry) =>
    indexes.flatMap(({ detail, holders, rows }) => {
      const key = keyOf(entry, detail);
      if (!key) return [];
      const all = holders.get(key) ?? [];
      const isShared = (rows.get(key)?.length ?? 0) > 1;
      // Two rows with one name or address are two people, or else the list itself is at fault.
      const alike = isShared || detail === "name" ? all.filter((each) => !listed.has(each)) : all;
      return alike.length > 0 ? [{ detail, alike, isShared }] : [];
    });
}

/** The one student, missing from the roster, to whom all that a row says points. */
function claimOf(
  entry: Enrolment,
  likenesses: readonly Likeness[],
  listed: ReadonlySet<Student | undefined>,
): Claim | undefined {
  const telling = likenesses.filter(({ isShared }) => !isShared);
  const own = telling.filter(({ detail }) => detail !== "name");
  const clues = own.length > 0 ? own : telling;
  const [student, rival] = new Set(clues.flatMap(({ alike }) => alike));
  const detail = clues[0]?.detail;
  if (!student || !detail || rival || listed.has(student)) return undefined;
  const isSound = detail !== "name" || (student.droppedAt === null && isSamePerson(entry, student));
  return isSound ? { student, detail } : undefined;
}

/** A detail of the student's own agrees, and it serves as an id or the name does not gainsay it. */
function isCertain(entry: Enrolment, { student, detail }: Claim): boolean {
  const [listed, enrolled] = [keyOf(entry, "name"), keyOf(student, "name")];
  const isId = [entry, student].some(
    ({ studentId }) => studentId.toLowerCase() === keyOf(entry, detail),
  );
  return detail !== "name" && (isId || !listed || !enrolled || listed === enrolled);
}

function lookalikeNotice(entry: Enrolment, [first]: readonly Likeness[]): string | undefined {
  if (!first) return undefined;
  return `${nameAndId(entry)} counts as a new student, but has the same ${labelOf(first.detail)} as ${first.alike.slice(0, 3).map(nameAndId).join(" and ")}. If they are one person, merge the two records, so that their work stays with them.`;
}

function labelOf(detail: Likeness["detail"]): string {
  return detail === "name" ? detail : OWN_DETAILS[detail];
}
