import type { Identity } from "../../../exchange/sheets/identity.js";
import { studentMatcher, type Match } from "../../../exchange/sheets/match-students.js";
import type { Course } from "../../course.js";
import { hasRecord } from "../../grades/standing.js";
import { eachWork } from "../../papers/load-work.js";
import { readPaperCode } from "../../papers/paper-code.js";
import type { HeldPaper } from "../../papers/work.js";
import { listStudents, type Student } from "../../people/roster.js";
import { FormerIds } from "./former-ids.js";

/** A student and the paper that they wrote on, which may be a spare that is not yet tied to them. */
export interface Owner extends HeldPaper {
  readonly student: Student;
}

export type Ownership =
  | { readonly owner: Owner; readonly doubt?: string }
  | { readonly owner?: undefined; readonly problem: string; readonly suggestions: Student[] };

/** `given` is the student to whom a person has given the row. */
export type OwnerFinder = (identity: Identity, given?: number) => Ownership;

/** For the whole class, with its spares and its dropped students. */
export async function loadOwnerFinder(
  course: Course,
  papers: readonly HeldPaper[],
  identities: readonly Identity[],
): Promise<OwnerFinder> {
  const spares = new Set(
    papers.flatMap(({ paper }) => (paper.student === null ? [paper.code] : [])),
  );
  const hasAnswers = new Set<number>();
  if (identities.some(({ paperCode }) => paperCode && spares.has(readPaperCode(paperCode) ?? ""))) {
    for await (const work of eachWork(course, papers)) {
      if (work.student && hasRecord(work)) hasAnswers.add(work.student.id);
    }
  }
  return ownerFinder(await listStudents(course, { dropped: true }), papers, hasAnswers);
}

/** Students in `hasAnswers` already have work on their own paper, so they cannot take a spare. */
export function ownerFinder(
  students: readonly Student[],
  papers: readonly HeldPaper[],
  hasAnswers: ReadonlySet<number> = new Set(),
): OwnerFinder {
  const byId = new Map<number | undefined, Student>(students.map((each) => [each.id, each]));
  const byCode = new Map(papers.map((held) => [held.paper.code, held]));
  const byStudent = new Map(papers.map((held) => [held.student?.id, held.paper]));
  const withCode = (code = ""): HeldPaper | undefined => byCode.get(readPaperCode(code) ?? "");
  const formerIds = new FormerIds(students, papers);
  const match = studentMatcher(
    students,
    (code) => {
      const holder = byId.get(withCode(code)?.student?.id);
      return holder ? [holder] : [];
    },
    (id) => formerIds.holdersOf(id),
  );
  const takers = new Map<string, Student>();
  const obstacleTo = (code: string, student: Student): string | undefined => {
    const taker = takers.get(code) ?? student;
    if (taker !== student) return `the spare paper ${code} is also in the row of ${taker.name}`;
    if (hasAnswers.has(student.id))
      return `${student.name} already has answers on another paper than ${code}. If they wrote ${code}, give this row to them in Review`;
    takers.set(code, student);
    return undefined;
  };

  return (identity, given) => {
    const coded = identity.paperCode ? withCode(identity.paperCode)?.paper : undefined;
    const unheld = coded?.student === null ? coded : undefined;
    const chosen = byId.get(given);
    const found: Match<Student> = chosen
      ? { student: chosen }
      : formerIds.checked(
          identity,
          match(
            unheld
              ? {
                  ...identity,
                  paperCode: undefined,
                  studentId: identity.studentId ?? unheld.mergedId ?? undefined,
                }
              : identity,
          ),
        );
    if (!found.student) {
      const problem = unheld
        ? `the spare paper ${unheld.code} is nobody's yet; ${found.problem}`
        : found.problem;
      return { problem, suggestions: found.suggestions };
    }

    const { student, doubt } = found;
    const own = byStudent.get(student.id);
    if (student.droppedAt !== null) {
      return { problem: `${student.name} was dropped from the course`, suggestions: [] };
    }
    if (!own) {
      const problem = `${student.name} has no paper yet: publish the assignment again`;
      return { problem, suggestions: [student] };
    }
    const spare = coded ? unheld : formerIds.paperUnder(identity, student);
    if (!spare) return { owner: { student, paper: own }, doubt };
    if (spare.emptiedAt !== null) {
      const problem = `paper ${spare.code} was merged into the paper of ${student.name}, which has other numbers. What it held then still counts; set points by hand for anything new`;
      return { problem, suggestions: [student] };
    }
    const obstacle = obstacleTo(spare.code, student);
    if (obstacle) return { problem: obstacle, suggestions: [student] };
    const { id, code } = spare;
    return { owner: { student, paper: { ...own, id, code, student: null } }, doubt };
  };
}
