import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DateTime } from "luxon";
import { InputError } from "../../errors/input-error.js";
import { packagePath } from "../../package-path.js";
import { sqliteFile } from "../../store/open.js";
import { readAssignmentFile } from "../assignments/assignment-file.js";
import { publish } from "../assignments/publish.js";
import { releaseMarks } from "../assignments/release.js";
import { createCourse, findCourse, listCourses, type Course, type Database } from "../course.js";
import { setScheme } from "../grades/scheme/set-scheme.js";
import { createAccount } from "../people/access/accounts.js";
import { setRole } from "../people/access/staff.js";
import { enrol } from "../people/enrol.js";
import { DAY } from "../times.js";
import { addPaperExam } from "./paper-exam.js";
import { addSecondLook } from "./second-look.js";
import { SAMPLE_ROSTER, simulateClass } from "./simulated-class.js";

/** Those as whom a visitor can enter. The staff have no password. */
export const SAMPLE_PEOPLE = {
  instructor: { name: "Sample Instructor", email: "instructor@example.edu" },
  ta: { name: "Sample TA", email: "ta@example.edu" },
  studentId: "s1001",
};

export const DEMO_CODES = "demo-codes.csv";

const SLUG = "demo";
const MARKER = "DEMO.txt";

/** The files in templates/demo, with their days counted from today. */
const TERM = [
  { slug: "homework-1", opens: -21, due: -14, turnout: 0.96 },
  { slug: "midterm", opens: -7, due: -7, turnout: 1 },
  { slug: "homework-2", opens: -4, due: 21, turnout: 0.6 },
  { slug: "quiz", opens: -1, due: 28, turnout: 0.4 },
  { slug: "practice", opens: -21, turnout: 0.25 },
];

const SCHEME = [
  { name: "Homework", weight: 30, dropLowest: 0 },
  { name: "Exams", weight: 70, dropLowest: 0 },
];

/** Anyone can enter a demo, so it never opens a database that it did not make. */
export function claimDemoFolder(folder: string): void {
  if (existsSync(sqliteFile(folder))) {
    if (existsSync(join(folder, MARKER))) return;
    throw realCourse();
  }
  rmSync(join(folder, DEMO_CODES), { force: true });
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, MARKER), "The data of `gradeflux demo`. Delete it to start afresh.\n");
}

function realCourse(): InputError {
  const remedy = "Give --data a new folder, or serve this one with gradeflux serve.";
  return new InputError("the demo's folder holds a real course", remedy);
}

/** It is made on first use, wholly or not at all. */
export async function sampleCourse(db: Database, now: number): Promise<Course> {
  const course =
    (await findCourse(db, SLUG)) ??
    (await db.transaction().execute((transaction) => makeCourse(transaction, now)));
  return { ...course, db };
}

async function makeCourse(db: Database, now: number): Promise<Course> {
  if ((await listCourses(db)).length > 0) throw realCourse();
  const act = { author: "The demo", now: now - 22 * DAY };
  const course = await createCourse(db, { slug: SLUG, title: "Heat Transfer (demo)" }, act.now);
  for (const role of ["instructor", "ta"] as const) {
    await setRole(course, await createAccount(db, SAMPLE_PEOPLE[role], act.now), role, act);
  }
  await enrol(course, SAMPLE_ROSTER, act);

  for (const { slug, opens, due, turnout } of TERM) {
    const source = readAssignmentFile(
      packagePath("templates", "demo", `${slug}.yaml`),
      course.timeZone,
    );
    const rules = {
      ...source.rules,
      opens: timeOnDay(course, now + opens * DAY, 9, 0),
      due: due === undefined ? undefined : timeOnDay(course, now + due * DAY, 23, 59),
    };
    const { assignment } = await publish(course, { ...source, rules }, act);
    const isPast = rules.due !== undefined && rules.due < now;
    // The visitor's own student has done all that is past, and nothing that is still open.
    await simulateClass(course, assignment, ({ studentId }) =>
      studentId === SAMPLE_PEOPLE.studentId ? Number(isPast) : turnout,
    );
    if (isPast && source.kind === "exam") {
      await releaseMarks(course, assignment, { ...act, now: now - DAY });
      await addSecondLook(course, assignment, now - DAY / 2);
    }
  }
  await addPaperExam(course, { ...act, now: now - DAY });
  await setScheme(course, SCHEME, { ...act, now: now - DAY });
  const next = readAssignmentFile(
    packagePath("templates", "demo", "homework-3.yaml"),
    course.timeZone,
  );
  await publish(course, next, { ...act, now: now - DAY });
  return course;
}

function timeOnDay({ timeZone: zone }: Course, day: number, hour: number, minute: number): number {
  return DateTime.fromMillis(day, { zone }).set({ hour, minute }).startOf("minute").toMillis();
}
