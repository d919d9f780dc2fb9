import { selectRoles } from "../../../store/accounts.js";
import { deleteTickets } from "../../../store/tickets.js";
import { findCourse, inTransaction, type Course, type Database } from "../../course.js";
import {
  authorName,
  checkPassword,
  createAccount,
  findAccount,
  type Account,
  type Credentials,
} from "./accounts.js";
import { hashPassword } from "./passwords.js";
import type { Role } from "./permissions.js";
import { setRole } from "./staff.js";
import type { Caller } from "./throttle.js";
import { issueTicket, readTicket, useTicket } from "./tickets.js";

/** The token of a link by which one person joins the staff. */
export function invite(course: Course, by: Account, role: Role, now: number): Promise<string> {
  const ticket = { course: course.id, account: by.id, role };
  return issueTicket(course.db, { purpose: "invitation", ...ticket }, now);
}

export function withdrawInvitations(course: Course): Promise<void> {
  return deleteTickets(course.db, { purpose: "invitation", course: course.id });
}

export async function readInvitation(
  db: Database,
  token: string,
  now: number,
): Promise<{ course: Course; role: Role }> {
  const ticket = await readTicket(db, "invitation", token, now);
  const course = ticket.course === null ? undefined : await findCourse(db, ticket.course);
  if (!course || !ticket.role) throw new Error("An invitation has no course or no role.");
  return { course, role: ticket.role };
}

/** If the address has an account, its password is needed. Otherwise an account is made. */
export async function acceptInvitation(
  db: Database,
  token: string,
  { name, email, password }: Credentials & { readonly name: string },
  caller: Caller,
): Promise<{ account: Account; course: Course }> {
  const { now } = caller;
  const { course, role } = await readInvitation(db, token, now);
  const known =
    (await findAccount(db, email)) && (await checkPassword(db, { email, password }, caller));
  const passwordHash = known ? undefined : await hashPassword(password);

  const account = await inTransaction(course, async (course) => {
    await useTicket(course.db, "invitation", token, now);
    const account = known ?? (await createAccount(course.db, { name, email, passwordHash }, now));
    const teaches = (await selectRoles(course.db, account.id)).get(course.id) === "instructor";
    const act = { author: authorName(account), now, reason: "By invitation" };
    if (!teaches) await setRole(course, account, role, act);
    return account;
  });
  return { account, course };
}
