import { byFamilyName } from "../../src/course/people/name-order.js";
import type { Student } from "../../src/course/people/roster.js";
import type { Visit } from "../http/visit.js";

const ON_A_PAGE = 100;
/** A shorter list is quicker to read than to search. */
const WORTH_SEARCHING = 15;

type Order = (students: readonly Student[]) => Student[];

/** For the partials `find-student` and `pager`. */
export interface Paging {
  readonly find: string;
  readonly searchable: boolean;
  readonly first: number;
  readonly last: number;
  readonly found: number;
  readonly previous?: string;
  readonly next?: string;
}

/** The students whom `?find=` and `?page=` ask for, by default in the order of family names. */
export function pageOfStudents(
  visit: Visit,
  all: readonly Student[],
  inOrder: Order = byFamilyName,
): { students: Student[]; paging: Paging } {
  const find = visit.query("find");
  const words = plain(find).split(/\s+/);
  const found = inOrder(all).filter(({ name, studentId, email, section }) => {
    const text = plain([name, studentId, email, section].join(" "));
    return words.every((word) => text.includes(word));
  });

  const pages = Math.ceil(found.length / ON_A_PAGE);
  const page = Math.max(1, Math.min(pages, Math.trunc(Number(visit.query("page"))) || 1));
  const link = (to: number): string | undefined => {
    const query = visit.search;
    query.set("page", String(to));
    return to >= 1 && to <= pages ? `?${query.toString()}` : undefined;
  };
  const start = (page - 1) * ON_A_PAGE;
  const students = found.slice(start, start + ON_A_PAGE);
  const paging = {
    ...{ find, searchable: all.length > WORTH_SEARCHING || find !== "" },
    ...{ first: start + 1, last: start + students.length, found: found.length },
    ...{ previous: link(page - 1), next: link(page + 1) },
  };
  return { students, paging };
}

/** The same, for rows that are each about one student. */
export function pageOfRows<Row extends { readonly student: Student }>(
  visit: Visit,
  rows: readonly Row[],
  inOrder?: Order,
): { items: Row[]; paging: Paging } {
  const byStudent = new Map(rows.map((row) => [row.student, row]));
  const { students, paging } = pageOfStudents(visit, [...byStudent.keys()], inOrder);
  return { items: students.flatMap((student) => byStudent.get(student) ?? []), paging };
}

/** So that "zoe" finds Zoë. */
function plain(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
