import { InputError } from "../../../errors/input-error.js";
import { ConflictError, NotFoundError } from "../../../errors/refusals.js";
import type { TicketTable as Ticket } from "../../../store/access-schema.js";
import { selectAccount, selectRoles } from "../../../store/accounts.js";
import { selectCoursesServedBy } from "../../../store/lti-platforms.js";
import { deleteTickets } from "../../../store/tickets.js";
import { audit } from "../../audit.js";
import { findCourse, inTransaction, type Act, type Course, type Database } from "../../course.js";
import {
  authorName,
  findAccount,
  replacePassword,
  withoutSecrets,
  type Account,
} from "./accounts.js";
import { hashPassword } from "./passwords.js";
import { isFromLms } from "./staff.js";
import { issueTicket, readTicket, useTicket } from "./tickets.js";

// Links that set a new password. Whoever holds one can enter the account, so an instructor can make
// one only for an account that may do nothing which they may not do themselves.

/** The token of a link for any account. It is for whoever runs the server. */
export async function startRecovery(db: Database, email: string, now: number): Promise<string> {
  const account = await findAccount(db, email);
  if (!account) {
    throw new InputError(`no account has the address ${email}`, "Check it, and check --data.");
  }
  return issueTicket(db, { purpose: "recovery", account: account.id }, now);
}

/** The token of a link for a member of the course's staff. It replaces any earlier one. */
export function recoverColleague(
  outer: Course,
  issuer: Account,
  colleague: Account,
  act: Act,
): Promise<string> {
  return inTransaction(outer, async (course) => {
    const obstacle = await obstacleTo(course.db, issuer, colleague);
    if (obstacle) throw new ConflictError(obstacle);
    const link = { purpose: "recovery", account: colleague.id, course: course.id } as const;
    await deleteTickets(course.db, link);
    const summary = `Made a link that sets a new password for ${authorName(colleague)}.`;
    await audit(course, act, [{ action: "staff", summary }]);
    return issueTicket(course.db, { ...link, issuer: issuer.id }, act.now);
  });
}

export async function accountToRecover(db: Database, token: string, now: number): Promise<Account> {
  return holderOf(db, await readTicket(db, "recovery", token, now));
}

export async function finishRecovery(
  db: Database,
  token: string,
  password: string,
  now: number,
): Promise<Account> {
  await accountToRecover(db, token, now);
  const hash = await hashPassword(password);
  return db.transaction().execute(async (db) => {
    const ticket = await useTicket(db, "recovery", token, now);
    const account = await holderOf(db, ticket);
    await replacePassword(db, account.id, hash);
    const course = ticket.course === null ? undefined : await findCourse(db, ticket.course);
    const summary = `The password of ${account.name} was changed by an instructor's link.`;
    if (course)
      await audit(course, { author: authorName(account), now }, [{ action: "staff", summary }]);
    return account;
  });
}

/** Either person's roles may have changed since an instructor made the link. */
async function holderOf(db: Database, ticket: Ticket): Promise<Account> {
  const account = ticket.account === null ? undefined : await selectAccount(db, ticket.account);
  if (!account) throw new Error("A recovery ticket has no account.");
  const issuer = ticket.issuer === null ? undefined : await selectAccount(db, ticket.issuer);
  if (issuer && (await obstacleTo(db, issuer, account))) {
    throw new NotFoundError(
      "This link no longer works, as the staff has changed. Ask whoever runs the server for a new one.",
    );
  }
  return withoutSecrets(account);
}

/** Why the instructor may not make the link, and what to do instead. */
async function obstacleTo(
  db: Database,
  issuer: Account,
  { id, name, email }: Account,
): Promise<string | undefined> {
  const instead = `Ask whoever runs the server to run “gradeflux access --recover ${email}”, and to send them the link.`;
  if (id === issuer.id) return "To change your own password, choose your name at the top.";
  if (isFromLms({ email })) return `${name} comes in from the LMS, and needs no password here.`;
  if (isFromLms(issuer)) return `An account made by an LMS cannot reset passwords. ${instead}`;
  const own = await selectRoles(db, issuer.id);
  const roles = await selectRoles(db, id);
  const theirs = [...roles.keys(), ...(await selectCoursesServedBy(db, id))];
  if (roles.size > 0 && theirs.every((course) => own.get(course) === "instructor"))
    return undefined;
  return `${name} also has rights in a course that you do not teach, and the link would give them to its holder. ${instead}`;
}
