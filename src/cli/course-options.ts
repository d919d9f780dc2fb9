import { userInfo } from "node:os";
import { Option, type Command } from "commander";
import {
  findCourse,
  isDatabaseFailure,
  listCourses,
  ON_COMMAND_LINE,
  type Act,
  type Course,
  type Database,
  type Location,
} from "../course/course.js";
import { openData } from "../course/open-data.js";
import { InputError } from "../errors/input-error.js";

const DEFAULT_FOLDER = "gradeflux-data";

export interface CourseOptions {
  readonly data?: string;
  readonly course?: string;
}

export function dataOption(command: Command): Command {
  const help = `the database's folder (default: DATABASE_URL if set, else ./${DEFAULT_FOLDER})`;
  return command.addOption(new Option("--data <dir>", help));
}

export function courseOptions(command: Command): Command {
  return dataOption(command).option("--course <name>", "which course, where there are several");
}

export function dataLocation({ data }: CourseOptions): Location {
  const url = process.env["DATABASE_URL"];
  return data === undefined && url ? { url } : { folder: data ?? DEFAULT_FOLDER };
}

export async function withData<T>(
  options: CourseOptions,
  work: (db: Database) => Promise<T>,
): Promise<T> {
  const db = await openData(dataLocation(options));
  try {
    return await work(db).catch(explainDatabaseFailure);
  } finally {
    await db.destroy();
  }
}

/** A database that is full, busy or away is for the user to mend, and needs no stack. */
export function explainDatabaseFailure(error: unknown): never {
  if (!isDatabaseFailure(error)) throw error;
  throw new InputError(
    `not saved: the database cannot be used (${(error as Error).message})`,
    "Check that it is running and that its disk has room, then run the command again.",
  );
}

/** Opens the course that the options name, runs `work`, and closes the database. */
export function withCourse<T>(
  options: CourseOptions,
  work: (course: Course) => Promise<T>,
): Promise<T> {
  return withData(options, async (db) => {
    const course = await chosenCourse(db, options);
    if (course) return work(course);
    throw new InputError(
      options.course ? `there is no course named ${options.course}` : "there is no course here yet",
      "Check --data and --course, or start one: gradeflux publish ASSIGNMENT.yaml --roster FILE",
    );
  });
}

export async function chosenCourse(
  db: Database,
  options: CourseOptions,
): Promise<Course | undefined> {
  if (options.course !== undefined) return findCourse(db, options.course);
  const courses = await listCourses(db);
  if (courses.length <= 1) return courses[0];
  throw new InputError(
    "this database holds several courses",
    `Choose one with --course: ${courses.map((course) => course.slug).join(", ")}.`,
  );
}

/** The audit log names the account that ran the command. */
export function commandLineAct(reason?: string): Act {
  return { author: accountName() + ON_COMMAND_LINE, now: Date.now(), reason };
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no account.
    return "unknown";
  }
}
