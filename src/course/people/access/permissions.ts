import { Refusal } from "../../../errors/refusals.js";
import type { Role } from "../../../store/access-schema.js";
import { findCourse, type Act, type Course, type Database } from "../../course.js";
import type { Student } from "../roster.js";
import { authorName, type Account } from "./accounts.js";

export type { Role };

export type Person =
  | { readonly kind: "anonymous" }
  | { readonly kind: "student"; readonly student: Student; readonly course: Course }
  | {
      readonly kind: "staff";
      readonly account: Account;
      /** By the course's id. */
      readonly roles: ReadonlyMap<number, Role>;
    };

interface StaffGrant {
  readonly account: Account;
  readonly course: Course;
  readonly role: Role;
  readonly act: Act;
}

/** Each need, and what is known of a person who meets it. */
export interface Grants {
  anyone: object;
  /** An enrolled student, who is only ever given their own work. */
  student: { readonly course: Course; readonly student: Student };
  /** Staff of any course, or of none. */
  account: { readonly account: Account };
  /** An instructor of any course, who may start another. */
  teacher: { readonly account: Account };
  /** A TA or an instructor of the course in question. */
  staff: StaffGrant;
  instructor: StaffGrant;
}

export type Need = keyof Grants;

export class NotSignedInError extends Refusal {
  override name = "NotSignedInError";
  readonly status = 401;
}

export class NotAllowedError extends Refusal {
  override name = "NotAllowedError";
  readonly status = 403;
}

const WHO: Record<Need, string> = {
  anyone: "anyone",
  student: "students",
  account: "staff",
  teacher: "instructors",
  staff: "this course's staff",
  instructor: "this course's instructors",
};

/** The one place that decides who may do what. */
export function may(person: Person, need: Need, course?: Course): boolean {
  if (need === "anyone") return true;
  if (need === "student") return person.kind === "student";
  if (person.kind !== "staff") return false;
  if (need === "account") return true;
  if (need === "teacher") return [...person.roles.values()].includes("instructor");
  const role = course && person.roles.get(course.id);
  return role === "instructor" || (role === "ta" && need === "staff");
}

/** Lets a person in or refuses. An unknown course gets the same refusal as a forbidden one. */
export async function admit<N extends Need>(
  db: Database,
  person: Person,
  need: N,
  { courseSlug, now }: { readonly courseSlug?: string; readonly now: number },
): Promise<Grants[N]> {
  if (need === "anyone") return {} as Grants[N];
  if (person.kind === "anonymous") throw new NotSignedInError("You are not signed in.");

  const course = courseSlug === undefined ? undefined : await findCourse(db, courseSlug);
  if (!may(person, need, course)) throw new NotAllowedError(`This is only for ${WHO[need]}.`);
  if (person.kind === "student")
    return { course: person.course, student: person.student } as Grants[N];

  const { account, roles } = person;
  const act = { author: authorName(account), now };
  return (course ? { account, course, role: roles.get(course.id), act } : { account }) as Grants[N];
}
