import type { Assignment } from "../../src/course/assignments/assignment.js";
import { gradedAssignments } from "../../src/course/grades/gradebook.js";
import { faultIn, MOST_DROPPED } from "../../src/course/grades/scheme/scheme-file.js";
import {
  categoryOf,
  sameCategory,
  schemeNotices,
  schemeOf,
  schemeText,
  type Scheme,
} from "../../src/course/grades/scheme/scheme.js";
import { previewScheme, setScheme } from "../../src/course/grades/scheme/set-scheme.js";
import { InputError } from "../../src/errors/input-error.js";
import { coursePath } from "../pages/frame.js";
import { typedNumber } from "../pages/typed-values.js";
import { get, post, type VisitBy } from "../route.js";
import { courseMovesView, type CourseMovesView } from "./course-moves.js";

/** One category, as it was typed. */
interface Row {
  readonly name: string;
  readonly weight: string;
  readonly dropLowest: string;
}

const COLUMNS = ["name", "weight", "dropLowest"] as const;
const EMPTY_ROW: Row = { name: "", weight: "", dropLowest: "" };

interface SchemePage {
  readonly rows: readonly (Row & { number: number; assignments: readonly Assignment[] })[];
  readonly notices: readonly string[];
}

interface PreviewPage {
  readonly before: string;
  readonly after: string;
  readonly notices: readonly string[];
  readonly courseMoves?: CourseMovesView;
  readonly token: string;
  /** The scheme, as the query of an address. */
  readonly query: string;
}

function rowsIn(values: (column: string) => readonly string[]): Row[] {
  const [names, weights, drops] = COLUMNS.map((column) =>
    values(column).map((text) => text.trim()),
  );
  return (names ?? [])
    .map((name, index) => ({
      name,
      weight: weights?.[index] ?? "",
      dropLowest: drops?.[index] ?? "",
    }))
    .filter(({ name, weight, dropLowest }) => name || weight || dropLowest);
}

function queryOf(rows: readonly Row[]): string {
  const pairs = rows.flatMap((row) => COLUMNS.map((key): [string, string] => [key, row[key]]));
  return new URLSearchParams(pairs).toString();
}

function schemeIn(rows: readonly Row[]): Scheme {
  const scheme = rows.flatMap(({ name, ...row }) => {
    const what = name || "a category";
    const weight = typedNumber(row.weight.replace("%", ""), `The weight of ${what}`, { most: 100 });
    const range = { most: MOST_DROPPED, whole: true };
    const dropLowest = typedNumber(row.dropLowest, `The number to drop in ${what}`, range) ?? 0;
    return weight === undefined ? [] : { name, weight, dropLowest };
  });
  const fault = faultIn(scheme);
  if (fault) throw new InputError(fault.problem, fault.remedy);
  return scheme;
}

function queriedRows({ search }: VisitBy<"instructor">): Row[] {
  return rowsIn((column) => search.getAll(column));
}

async function schemePage(visit: VisitBy<"instructor">): Promise<void> {
  const scheme = await schemeOf(visit.course);
  const graded = await gradedAssignments(visit.course);
  const typed = [...rowsIn((column) => visit.fields(column)), ...queriedRows(visit)];
  const stored = scheme.map(({ name, weight, dropLowest }) => ({
    ...{ name, weight: String(weight) },
    dropLowest: String(dropLowest || ""),
  }));
  const rows = typed.length > 0 ? typed : stored;
  // Each category that is in use is offered, so that none is forgotten or misspelt.
  for (const name of graded.length > 0 ? graded.map(categoryOf) : ["Homework", "Exams"])
    if (!rows.some((row) => sameCategory(row.name, name))) rows.push({ ...EMPTY_ROW, name });
  visit.page("grading/scheme", {
    rows: [...rows, EMPTY_ROW].map((row, index) => ({
      ...{ ...row, number: index + 1 },
      assignments: graded.filter((assignment) => sameCategory(row.name, categoryOf(assignment))),
    })),
    notices: typed.length > 0 ? [] : schemeNotices(scheme, graded),
  } satisfies SchemePage);
}

async function takeForm(visit: VisitBy<"instructor">): Promise<void> {
  if (visit.field("more")) return schemePage(visit);
  const rows = rowsIn((column) => visit.fields(column));
  schemeIn(rows);
  visit.redirect(`${coursePath(visit.course, "grading", "preview")}?${queryOf(rows)}`);
}

async function previewPage(visit: VisitBy<"instructor">): Promise<void> {
  const rows = queriedRows(visit);
  const change = await previewScheme(visit.course, schemeIn(rows), visit.now);
  if (!change.isChanged)
    return visit.redirect(coursePath(visit.course, "grading"), "You changed nothing.");
  const weightless = rows.filter(({ weight }) => weight === "");
  visit.page("grading/preview", {
    courseMoves: courseMovesView(visit, change.moves),
    ...{ token: change.token, query: queryOf(rows) },
    before: schemeText(change.before),
    after: schemeText(change.after),
    notices: [
      ...weightless.map(
        ({ name }) => `${name || "A category"} has no weight, so it is not in the scheme.`,
      ),
      ...change.notices,
    ],
  } satisfies PreviewPage);
}

async function save(visit: VisitBy<"instructor">): Promise<void> {
  const { course, act } = visit;
  await setScheme(course, schemeIn(queriedRows(visit)), act, { expect: visit.field("expect") });
  visit.redirect(coursePath(course, "gradebook"), "The grading scheme is saved.");
}

const PATH = "/courses/:course/grading";

export const routes = [
  get(PATH, "instructor", schemePage),
  post(PATH, "instructor", takeForm, { retry: schemePage }),
  get(`${PATH}/preview`, "instructor", previewPage),
  post(`${PATH}/preview`, "instructor", save, { retry: previewPage }),
];
