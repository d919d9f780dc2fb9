import { randomBytes } from "node:crypto";
import { InputError } from "../errors/input-error.js";
import {
  insertCourse,
  selectCourse,
  selectCourses,
  updateCourse,
  type CourseRow,
} from "../store/courses.js";
import type { Location } from "../store/open.js";
import type { Database } from "../store/schema.js";
import { checkSettings, defaultSettings, type CourseSettings } from "./settings.js";

export { isDatabaseFailure } from "../store/failure.js";
export type { Database, Location };

/** The id of no stored course. */
const PLANNED = 0;

/** A course and the database that holds it: the first argument of all that people do. */
export interface Course extends Readonly<CourseRow> {
  readonly db: Database;
}

/** Follows the name of an author who used a command. */
export const ON_COMMAND_LINE = " (command line)";

/** Who makes a change, and when, for the audit log. */
export interface Act {
  readonly author: string;
  readonly now: number;
  readonly reason?: string;
}

/**
 * Runs `work` wholly or not at all, as part of the caller's transaction if there is one. It must
 * use the course that it is given: the outer one would wait for this transaction for ever.
 */
export function inTransaction<T>(course: Course, work: (course: Course) => Promise<T>): Promise<T> {
  if (course.db.isTransaction) return work(course);
  return course.db.transaction().execute((db) => work({ ...course, db }));
}

export async function listCourses(db: Database): Promise<Course[]> {
  return (await selectCourses(db)).map((row) => ({ ...row, db }));
}

/** By its id or its slug. */
export async function findCourse(db: Database, key: number | string): Promise<Course | undefined> {
  const row = await selectCourse(db, key);
  return row && { ...row, db };
}

type NewCourse = Partial<CourseSettings> & { readonly slug: string };

export async function createCourse(db: Database, details: NewCourse, now: number): Promise<Course> {
  return storeCourse(planCourse(db, details, now));
}

/** A course that is not stored yet, for `publish` to store together with its first assignment. */
export function planCourse(db: Database, { slug, ...settings }: NewCourse, now: number): Course {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(slug)) {
    throw new InputError(
      `"${slug}" cannot be a course's short name`,
      "Use up to 64 letters, digits and dashes, such as heat-2027.",
    );
  }
  const secret = randomBytes(32).toString("base64url");
  const row = { ...defaultSettings(), ...checkSettings(settings), slug, secret, createdAt: now };
  return { ...row, id: PLANNED, trialOf: null, db };
}

/** Stores a course that was only planned. Any other is given back as it is. */
export async function storeCourse(course: Course): Promise<Course> {
  const { id, db, ...row } = course;
  if (id !== PLANNED) return course;
  const created = await insertCourse(db, row);
  if (created) return { ...created, db };
  throw new InputError(`there is already a course named ${row.slug}`, "Choose another short name.");
}

/** Deadlines that are already published stay at the same instants in a new time zone. */
export async function changeSettings(
  course: Course,
  settings: Partial<CourseSettings>,
): Promise<Course> {
  const changes = checkSettings(settings);
  if (Object.keys(changes).length > 0) await updateCourse(course.db, course.id, changes);
  return { ...course, ...changes };
}
