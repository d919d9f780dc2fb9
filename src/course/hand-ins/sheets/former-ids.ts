import type { Identity } from "../../../exchange/sheets/identity.js";
import { nameKey, withoutZeros, type Match } from "../../../exchange/sheets/match-students.js";
import type { AccommodatedPaper } from "../../../store/papers.js";
import { groupBy } from "../../group-by.js";
import { idOfHolder } from "../../papers/dealer.js";
import type { HeldPaper } from "../../papers/work.js";
import { formerRecords, nameAndId, type Student } from "../../people/roster.js";

/** What the ids that students had before mean in the rows of one assignment's sheets. */
export class FormerIds {
  readonly #holders: Map<string, { student: Student }[]>;
  readonly #setAside: Map<string, HeldPaper[]>;

  constructor(
    students: readonly Student[],
    private readonly papers: readonly HeldPaper[],
  ) {
    this.#holders = groupBy(
      students.flatMap((student) => formerRecords(student).map((was) => ({ student, was }))),
      ({ was }) => plainId(was.studentId),
    );
    this.#setAside = groupBy(
      papers.filter(({ paper }) => paper.student === null && paper.mergedId !== null),
      ({ paper }) => plainId(paper.mergedId ?? ""),
    );
  }

  holdersOf(id: string): Student[] {
    return [...new Set(this.#holders.get(plainId(id))?.map(({ student }) => student))];
  }

  /** The paper that was issued under the row's former id, if a merge has set it aside. */
  paperUnder({ studentId = "" }: Identity, student: Student): AccommodatedPaper | undefined {
    if (!this.holdersOf(studentId).includes(student)) return undefined;
    if (plainId(this.#issuedUnder(student) ?? "") === plainId(studentId)) return undefined;
    return this.#setAside.get(plainId(studentId))?.at(-1)?.paper;
  }

  /** A row waits where two students' papers were issued under its id, and nothing tells which. */
  checked(identity: Identity, match: Match<Student>): Match<Student> {
    const { studentId = "", name = "", paperCode, email, login, lmsId } = identity;
    const { student } = match;
    if (!student || (paperCode ?? email ?? login ?? lmsId)) return match;
    const rivals = this.holdersOf(studentId).filter(
      (rival) => rival !== student && this.#wasIssued(rival, identity),
    );
    if (rivals.length === 0) return match;
    const suggestions = [student, ...rivals];
    const [named, namesake] = suggestions.filter((each) => nameKey(each.name) === nameKey(name));
    if (named && !namesake) return { student: named };
    const problem = `ambiguous student: the id "${studentId}" is that of ${student.name}, but was that of ${rivals.map(nameAndId).join(" and ")}`;
    return { problem, suggestions };
  }

  /** The id for which the student's own paper was drawn. */
  #issuedUnder({ id }: Student): string | undefined {
    const own = this.papers.find(({ paper }) => paper.student === id)?.paper;
    return own && idOfHolder(own.drawnFor);
  }

  #wasIssued(student: Student, identity: Identity): boolean {
    const isOlder = (this.#issuedUnder(student) ?? student.studentId) !== student.studentId;
    return isOlder || this.paperUnder(identity, student) !== undefined;
  }
}

function plainId(id: string): string {
  return withoutZeros(id) || id.toLowerCase();
}
