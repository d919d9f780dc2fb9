import { z } from "zod";
import { audit } from "../course/audit.js";
import {
  findCourse,
  inTransaction,
  type Act,
  type Course,
  type Database,
} from "../course/course.js";
import { authorName, type Account } from "../course/people/access/accounts.js";
import { issueTicket, useTicket } from "../course/people/access/tickets.js";
import { InputError } from "../errors/input-error.js";
import { ConflictError, NotFoundError } from "../errors/refusals.js";
import { selectAccount } from "../store/accounts.js";
import {
  deleteLink,
  insertLink,
  selectLinks,
  selectMembers,
  updateLink,
  type LinkRow,
} from "../store/lti-links.js";
import { deleteSessionsOf } from "../store/sessions.js";
import type { Launch } from "./launch.js";
import { LaunchError } from "./message.js";
import { limitStaff } from "./staff.js";

export type Link = Readonly<LinkRow>;

/** Who a person from the LMS is taken to be. */
export const ruleSchema = z.object({
  joinBy: z.enum(["student-id", "email", "hand"]),
  newcomers: z.enum(["wait", "enrol"]),
  staff: z.enum(["none", "ta", "same"]),
});

export type JoiningRule = z.infer<typeof ruleSchema>;

export async function findLink(course: Course): Promise<Link | undefined> {
  return (await selectLinks(course.db, { course: course.id }))[0];
}

export async function getLink(course: Course): Promise<Link> {
  const link = await findLink(course);
  if (!link) throw new NotFoundError("This course is not linked to an LMS.");
  return link;
}

/** The course that a launch leads to. The link learns the LMS's latest title and addresses. */
export async function linkedCourse(db: Database, launch: Launch): Promise<Course | undefined> {
  const [link] = await selectLinks(db, keyOf(launch));
  if (!link) return undefined;
  const news = (["title", "rosterUrl", "columnsUrl"] as const)
    .filter((name) => launch[name] && launch[name] !== link[name])
    .map((name) => [name, launch[name]] as const);
  if (news.length > 0) await updateLink(db, link.course, Object.fromEntries(news));
  return findCourse(db, link.course);
}

/** The instructor carries this to the LMS, and so shows that they teach on both sides. */
export function issueLinkCode(course: Course, by: Account, now: number): Promise<string> {
  return issueTicket(course.db, { purpose: "lms", course: course.id, account: by.id }, now);
}

export function requireLinker({ person }: Launch): void {
  if (person.role === "instructor") return;
  throw new LaunchError("Your instructor has not linked this course to Gradeflux yet.");
}

export function linkCourse(
  outer: Database,
  launch: Launch,
  { code, rule, now }: { code: string; rule: JoiningRule; now: number },
): Promise<void> {
  requireLinker(launch);
  return outer.transaction().execute(async (db) => {
    const ticket = await useTicket(db, "lms", code.trim(), now).catch(refuseCode);
    const course = await findCourse(db, ticket.course ?? 0);
    const account = await selectAccount(db, ticket.account ?? 0);
    if (!course || !account) throw new Error("A link code has no course or no account.");

    const { title, rosterUrl, columnsUrl } = launch;
    const row = { ...keyOf(launch), ...rule, course: course.id, title, rosterUrl, columnsUrl };
    if (!(await insertLink(db, { ...row, sender: null, senderUntil: 0 }))) {
      throw new ConflictError("One of the two courses is linked already. Unlink it first.");
    }
    const summary = `Linked to ${title} in the LMS. ${describeRule(rule)}`;
    await audit(course, { author: authorName(account), now }, [{ action: "lms", summary }]);
  });
}

/** Students who are already joined stay so. */
export function changeRule(outer: Course, rule: JoiningRule, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    await getLink(course);
    await updateLink(course.db, course.id, rule);
    await limitStaff(course, rule.staff, act);
    await audit(course, act, [{ action: "lms", summary: describeRule(rule) }]);
  });
}

/** Students and their work stay, and so do the grades in the LMS. */
export function unlinkCourse(outer: Course, act: Act): Promise<void> {
  return inTransaction(outer, async (course) => {
    const { title } = await getLink(course);
    await limitStaff(course, "none", act);
    for (const { student } of await selectMembers(course.db, { course: course.id })) {
      if (student !== null) await deleteSessionsOf(course.db, { student });
    }
    await deleteLink(course.db, course.id);
    await audit(course, act, [{ action: "lms", summary: `Unlinked from ${title} in the LMS.` }]);
  });
}

function keyOf(launch: Launch): Pick<Link, "platform" | "deployment" | "context"> {
  return { platform: launch.platform.id, deployment: launch.deployment, context: launch.context };
}

function describeRule({ joinBy, newcomers, staff }: JoiningRule): string {
  return `Students are joined by: ${joinBy}. Others: ${newcomers}. LMS staff: ${staff}.`;
}

function refuseCode(error: unknown): never {
  if (!(error instanceof NotFoundError)) throw error;
  throw new InputError("That code is not right, or is used up.", "Make a new one in Gradeflux.");
}
