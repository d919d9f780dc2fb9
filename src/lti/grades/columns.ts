import { z } from "zod";
import type { Assignment } from "../../course/assignments/assignment.js";
import type { Course } from "../../course/course.js";
import { mostPoints } from "../../course/grades/gradebook.js";
import { ConflictError, NotFoundError } from "../../errors/refusals.js";
import {
  insertColumn,
  selectColumns,
  updateColumn,
  type ColumnRow,
} from "../../store/lti-grades.js";
import { readReply } from "../call.js";
import { Connection } from "../connection.js";
import { getLink } from "../link.js";
import { detail } from "../message.js";
import { SCOPE } from "../names.js";
import { getPlatform } from "../platform.js";

const COLUMN_TYPE = "application/vnd.ims.lis.v2.lineitem+json";
const LIST_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json";

const columnSchema = z.object({ id: z.url(), resourceId: detail, resourceLinkId: detail });

/** An assignment's column, as the LMS is asked to make it. */
export interface NewColumn {
  readonly label: string;
  readonly resourceId: string;
  readonly scoreMaximum: number;
}

export async function describeColumn(course: Course, assignment: Assignment): Promise<NewColumn> {
  const scoreMaximum = await mostPoints(course, assignment);
  return { label: assignment.title, resourceId: assignment.slug, scoreMaximum };
}

export async function fetchColumns(
  lms: Connection,
  url: string,
): Promise<z.infer<typeof columnSchema>[]> {
  return (await lms.pages(url, LIST_TYPE, z.array(columnSchema))).flat();
}

/** Moodle's columns end in a query. */
export function serviceOf(columnUrl: string, service: "scores" | "results"): string {
  return columnUrl.replace(/\/?(?=\?|$)/, `/${service}`);
}

/** A link's column gets no grades while they go to one made from here, or they would count twice. */
export function isSpare(column: ColumnRow, all: readonly ColumnRow[]): boolean {
  return (
    !column.standsAlone &&
    all.some(({ assignment, standsAlone }) => standsAlone && assignment === column.assignment)
  );
}

/** Sends an assignment's grades to this column. `replace` takes it from another assignment. */
export async function noteColumn(
  { db, id: course }: Course,
  assignment: Assignment,
  url: string,
  { replace, standsAlone = false }: { readonly replace: boolean; readonly standsAlone?: boolean },
): Promise<void> {
  if (assignment.kind === "practice") return;
  const columns = await selectColumns(db, course, { stopped: true });
  const known = columns.find((column) => column.url === url);
  if (known && !known.stopped && (known.assignment === assignment.id || !replace)) return;
  const use = { assignment: assignment.id, standsAlone: Number(standsAlone), stopped: 0 };
  await (known ? updateColumn(db, known.id, use) : insertColumn(db, { course, url, ...use }));
}

/** Finds or makes the column of an assignment that nobody opens from the LMS, such as a paper exam. */
export async function addColumn(
  course: Course,
  assignment: Assignment,
  now: number,
): Promise<void> {
  const { columnsUrl, platform: id } = await getLink(course);
  if (assignment.kind === "practice") throw new ConflictError("Practice has no grades.");
  if (!columnsUrl) {
    throw new ConflictError("The LMS lets Gradeflux make no columns. Its administrator can.");
  }
  const lms = new Connection(await getPlatform(course.db, { id }), SCOPE.columns, () => now);
  const columns = await fetchColumns(lms, columnsUrl);
  const known = (await selectColumns(course.db, course.id)).filter(
    (each) => each.assignment === assignment.id,
  );
  if (columns.some(({ id }) => known.some(({ url }) => url === id))) return;
  const wanted = await describeColumn(course, assignment);
  const column =
    columns.find(({ resourceId }) => resourceId === assignment.slug) ??
    readReply(await lms.post(columnsUrl, COLUMN_TYPE, wanted), columnSchema);
  await noteColumn(course, assignment, column.id, {
    replace: true,
    standsAlone: !column.resourceLinkId,
  });
}

/** For a column that the LMS no longer has. */
export async function forgetColumn(course: Course, id: number): Promise<void> {
  const columns = await selectColumns(course.db, course.id);
  if (!columns.some((column) => column.id === id)) {
    throw new NotFoundError("This course has no such column.");
  }
  await updateColumn(course.db, id, { stopped: 1 });
}
