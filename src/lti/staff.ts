import { randomBytes } from "node:crypto";
import { inTransaction, type Act, type Course } from "../course/course.js";
import { createAccount } from "../course/people/access/accounts.js";
import { listStaff, LMS_DOMAIN, setRole } from "../course/people/access/staff.js";
import { selectAccount, selectRoles } from "../store/accounts.js";
import { lockCourse } from "../store/courses.js";
import { selectMembers, updateMember, upsertMember, type LinkRow } from "../store/lti-links.js";
import type { LmsPerson } from "./message.js";

type StaffRule = LinkRow["staff"];

/**
 * Gives the id of the account that an LMS's teacher enters by. It is made for this person and this
 * course alone: an LMS can claim any e-mail address, so none ever leads to an existing account.
 * Where their role is in doubt, one that they hold here stands.
 */
export function admitStaff(
  outer: Course,
  rule: StaffRule,
  person: LmsPerson,
  act: Act,
  { inDoubt = false } = {},
): Promise<number | undefined> {
  return inTransaction(outer, async (course) => {
    const { db } = course;
    await lockCourse(db, course.id);
    const member = await upsertMember(db, { ...person, course: course.id });
    const known = member.account === null ? undefined : await selectAccount(db, member.account);
    // With a password it has become an ordinary account, which may have joined other courses.
    if (known?.passwordHash) return undefined;

    const held = known && (await selectRoles(db, known.id)).get(course.id);
    if (rule === "none" || person.role === "student") {
      if (known && held) await setRole(course, known, null, act);
      return undefined;
    }
    const email = `${randomBytes(5).toString("hex")}@${LMS_DOMAIN}`;
    const name = person.name.slice(0, 200);
    const account = known ?? (await createAccount(db, { name, email }, act.now));
    const role = rule === "ta" ? "ta" : (inDoubt && held) || person.role;
    if (!known) await updateMember(db, member.id, { account: account.id });
    if (role !== held) await setRole(course, account, role, act);
    return account.id;
  });
}

/** Takes from those who came from the LMS whatever the rule no longer gives. */
export async function limitStaff(course: Course, rule: StaffRule, act: Act): Promise<void> {
  if (rule === "same") return;
  const members = await selectMembers(course.db, { course: course.id });
  const fromLms = new Set(members.map(({ account }) => account));
  const most = rule === "ta" ? "ta" : null;
  for (const account of await listStaff(course)) {
    if (fromLms.has(account.id) && account.role !== most) await setRole(course, account, most, act);
  }
}
