import { InputError } from "../../../errors/input-error.js";
import { ConflictError } from "../../../errors/refusals.js";
import { deleteRole, selectRoles, selectStaff, upsertRole } from "../../../store/accounts.js";
import { lockCourse } from "../../../store/courses.js";
import { deleteTickets } from "../../../store/tickets.js";
import { audit } from "../../audit.js";
import { copyCourse, type NewTerm } from "../../copy-course.js";
import {
  createCourse,
  inTransaction,
  listCourses,
  type Act,
  type Course,
  type Database,
} from "../../course.js";
import type { CourseSettings } from "../../settings.js";
import { freeSlug, slugOf } from "../../slug.js";
import type { Account } from "./accounts.js";
import { NotAllowedError, type Role } from "./permissions.js";

export const ROLE_NAMES: Record<Role, string> = { instructor: "instructor", ta: "TA" };

/** The domain of the made-up addresses of staff who enter from an LMS. */
export const LMS_DOMAIN = "lms.invalid";

export function isFromLms({ email }: Pick<Account, "email">): boolean {
  return email.endsWith(`@${LMS_DOMAIN}`);
}

export function listStaff(course: Course): Promise<(Account & { role: Role })[]> {
  return selectStaff(course.db, course.id);
}

export async function coursesOf(
  db: Database,
  account: Account,
): Promise<{ course: Course; role: Role }[]> {
  const roles = await selectRoles(db, account.id);
  return (await listCourses(db)).flatMap((course) => {
    const role = roles.get(course.id);
    return role ? [{ course, role }] : [];
  });
}

/** A new course, with this account as its instructor and a short name made from its title. */
export async function foundCourse(
  db: Database,
  account: Account,
  settings: CourseSettings,
  now: number,
): Promise<Course> {
  refuseGuest(account);
  const found = async (db: Database): Promise<Course> => {
    const slug = await slugFor(db, settings.title);
    const course = await createCourse(db, { ...settings, slug }, now);
    await upsertRole(db, { account: account.id, course: course.id, role: "instructor" });
    return course;
  };
  return { ...(await (db.isTransaction ? found(db) : db.transaction().execute(found))), db };
}

/** A copy for a new term, with this account as its only instructor. */
export async function foundCopy(
  outer: Course,
  account: Account,
  { title, days }: Omit<NewTerm, "slug">,
  act: Act,
): Promise<Course> {
  refuseGuest(account);
  const copied = await inTransaction(outer, async (course) => {
    const copy = await copyCourse(
      course,
      { slug: await slugFor(course.db, title), title, days },
      act,
    );
    await upsertRole(course.db, { account: account.id, course: copy.id, role: "instructor" });
    return copy;
  });
  return { ...copied, db: outer.db };
}

/** An LMS vouches for someone in one course, and not for the whole server. */
function refuseGuest(account: Account): void {
  if (!isFromLms(account)) return;
  throw new NotAllowedError("An account made by an LMS cannot start a course.");
}

async function slugFor(db: Database, title: string): Promise<string> {
  if (title.trim() === "") throw new InputError("The course needs a title.");
  return freeSlug(slugOf(title) || "course", await listCourses(db));
}

/** Gives or changes a role, or with null takes it away. A course keeps its last instructor. */
export function setRole(
  course: Course,
  account: Account,
  role: Role | null,
  act: Act,
): Promise<void> {
  return inTransaction(course, async (course) => {
    await lockCourse(course.db, course.id);
    const instructors = (await listStaff(course)).filter((staff) => staff.role === "instructor");
    if (role !== "instructor") {
      if (instructors.length === 1 && instructors[0]?.id === account.id) {
        throw new ConflictError("A course needs an instructor. Invite another one first.");
      }
      // Otherwise they could come back by a link of their own.
      await deleteTickets(course.db, { course: course.id, account: account.id });
    }
    if (role) await upsertRole(course.db, { account: account.id, course: course.id, role });
    else await deleteRole(course.db, course.id, account.id);
    const change = role ? `joined the staff as ${ROLE_NAMES[role]}` : "left the staff";
    await audit(course, act, [{ action: "staff", summary: `${account.name} ${change}` }]);
  });
}
