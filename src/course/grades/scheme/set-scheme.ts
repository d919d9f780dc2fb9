import { InputError } from "../../../errors/input-error.js";
import { lockCourse } from "../../../store/courses.js";
import { selectScheme, upsertScheme } from "../../../store/grading-schemes.js";
import { audit } from "../../audit.js";
import { inTransaction, type Act, type Course } from "../../course.js";
import { fingerprint } from "../../fingerprint.js";
import { gradebook } from "../gradebook.js";
import { requireAsPreviewed, StalePreviewError, type Previewed } from "../preview.js";
import { courseGradeOf } from "./course-grade.js";
import { courseMoveEntries, courseToken, type CourseMove } from "./course-moves.js";
import { faultIn } from "./scheme-file.js";
import { schemeNotices, schemeOf, schemeText, type Scheme } from "./scheme.js";

export interface SchemeOptions extends Previewed {
  /** Set where the scheme was read from a file, which may be older than an edit in the browser. */
  readonly fromFile?: { readonly overwrite?: boolean };
}

export interface SchemeChange {
  readonly before: Scheme;
  readonly after: Scheme;
  readonly isChanged: boolean;
  readonly moves: readonly CourseMove[];
  readonly notices: readonly string[];
  /** Names all this, for `expect`. */
  readonly token: string;
}

export async function previewScheme(
  course: Course,
  asked: Scheme,
  now: number,
  { fromFile }: SchemeOptions = {},
): Promise<SchemeChange> {
  const fault = faultIn(asked);
  if (fault) throw new InputError(fault.problem, fault.remedy);
  const before = await schemeOf(course);
  const { after, notices } = fromFile
    ? await newerScheme(course, asked, before, fromFile)
    : { after: asked, notices: [] };
  const isChanged = !isSame(before, after);
  const { assignments, rows } = await gradebook(course, isChanged ? undefined : [], now);
  const moves = rows
    .map(({ student, entries }) => ({
      student,
      before: courseGradeOf(before, entries).percent,
      after: courseGradeOf(after, entries).percent,
    }))
    .filter((move) => move.before !== move.after);
  const graded = assignments.map(({ assignment }) => assignment);
  return {
    ...{ before, after, isChanged, moves },
    notices: [...notices, ...schemeNotices(after, graded)],
    token: fingerprint(before, after, courseToken(moves)),
  };
}

/** An empty scheme removes the course grade. */
export async function setScheme(
  outer: Course,
  asked: Scheme,
  act: Act,
  options: SchemeOptions = {},
): Promise<SchemeChange> {
  const change = await previewScheme(outer, asked, act.now, options);
  const { before, after, isChanged, moves, token } = change;
  requireAsPreviewed(options, token);
  await inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    if (!isSame(await schemeOf(course), before)) throw new StalePreviewError();
    const lastFile = (await selectScheme(course.db, course.id))?.fromFile ?? null;
    await upsertScheme(course.db, {
      course: course.id,
      categories: JSON.stringify(after),
      fromFile: options.fromFile ? JSON.stringify(asked) : lastFile,
    });
    if (!isChanged) return;
    const summary = `Changed the grading scheme from ${schemeText(before)} to ${schemeText(after)}.`;
    const entries = courseMoveEntries(moves, { action: "grading" });
    await audit(course, act, [...entries, { action: "grading", summary }]);
  });
  return change;
}

/** The weights hang together, so the newer edit wins as a whole. */
async function newerScheme(
  course: Course,
  file: Scheme,
  current: Scheme,
  { overwrite }: { readonly overwrite?: boolean },
): Promise<{ after: Scheme; notices: string[] }> {
  const last = JSON.parse((await selectScheme(course.db, course.id))?.fromFile ?? "[]") as Scheme;
  if (isSame(current, last) || isSame(current, file)) return { after: file, notices: [] };
  if (isSame(file, last) && !overwrite) {
    const notice = `Kept the scheme as it was set in the browser: ${schemeText(current)}. The file has not changed since; --overwrite would use it.`;
    return { after: current, notices: [notice] };
  }
  const notice = `The file replaces the scheme that was set in the browser: ${schemeText(current)}.`;
  return { after: file, notices: [notice] };
}

function isSame(one: Scheme, other: Scheme): boolean {
  return schemeText(one) === schemeText(other);
}
