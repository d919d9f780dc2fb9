import { anyAccount, upsertRole } from "../../../store/accounts.js";
import { deleteTickets } from "../../../store/tickets.js";
import { changeSettings, listCourses, type Course, type Database } from "../../course.js";
import { defaultSettings, type CourseSettings } from "../../settings.js";
import { createAccount, type Account, type Credentials } from "./accounts.js";
import { hashPassword } from "./passwords.js";
import { foundCourse } from "./staff.js";
import { issueTicket, readTicket, useTicket } from "./tickets.js";

/** The token of the link that makes the first account, unless there is one already. */
export async function offerFirstRun(db: Database, now: number): Promise<string | undefined> {
  return (await anyAccount(db)) ? undefined : issueTicket(db, { purpose: "setup" }, now);
}

/** What the form starts from: the course that the command line made, if it made one. */
export async function firstRunSettings(
  db: Database,
  token: string,
  now: number,
): Promise<{ settings: CourseSettings; takesOver: string[] }> {
  await readTicket(db, "setup", token, now);
  const courses = await listCourses(db);
  const { title, timeZone, decimalMark, paperSize } = courses[0] ?? defaultSettings();
  const takesOver = courses.map((course) => course.title || course.slug);
  return { settings: { title, timeZone, decimalMark, paperSize }, takesOver };
}

/** The first account teaches every course that is already there, or else a new one. */
export async function finishFirstRun(
  db: Database,
  token: string,
  { name, email, password }: Credentials & { readonly name: string },
  settings: CourseSettings,
  now: number,
): Promise<{ account: Account; course: Course }> {
  await readTicket(db, "setup", token, now);
  const passwordHash = await hashPassword(password);
  const made = await db.transaction().execute(async (db) => {
    await useTicket(db, "setup", token, now);
    await deleteTickets(db, { purpose: "setup" });
    const account = await createAccount(db, { name, email, passwordHash }, now);
    const courses = await listCourses(db);
    for (const course of courses) {
      await upsertRole(db, { account: account.id, course: course.id, role: "instructor" });
    }
    const course = courses[0]
      ? await changeSettings(courses[0], settings)
      : await foundCourse(db, account, settings, now);
    return { account, course };
  });
  return { ...made, course: { ...made.course, db } };
}
