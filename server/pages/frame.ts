import type { Course } from "../../src/course/course.js";
import { may } from "../../src/course/people/access/permissions.js";
import type { Call } from "../http/call.js";
import { readCookie, setCookie } from "../http/cookies.js";
import { csrfToken } from "../http/csrf.js";

const NOTICE_MS = 60_000;
const LONGEST_NOTICE = 600;

interface MenuEntry {
  readonly label: string;
  readonly path: string;
  readonly current: boolean;
}

/** What every template can use, as `@csrf`, `@course` and so on. */
export interface Frame {
  readonly csrf: string;
  readonly notice?: string;
  /** Ends every address on a student's page. */
  readonly courseQuery: string;
  readonly person: { readonly kind: string; readonly name?: string };
  readonly course?: { readonly name: string } & Pick<Course, "slug" | "timeZone" | "decimalMark">;
  /** These three are for a course's staff. */
  readonly base?: string;
  readonly instructor?: boolean;
  readonly menu?: readonly MenuEntry[];
}

/** The address of a staff page: `coursePath(course, "assignments", slug)`. */
export function coursePath(course: Pick<Course, "slug">, ...names: (string | number)[]): string {
  return `/courses/${[course.slug, ...names].map(encodeURIComponent).join("/")}`;
}

export function frameOf(visit: Call & { readonly course?: Course }): Frame {
  const { person } = visit;
  const course = person.kind === "student" ? person.course : visit.course;
  const who =
    person.kind === "student"
      ? person.student
      : person.kind === "staff"
        ? person.account
        : undefined;
  return {
    csrf: csrfToken(visit),
    notice: takeNotice(visit),
    courseQuery: visit.courseQuery,
    person: { kind: person.kind, name: who?.name },
    course: course && {
      name: course.title || course.slug,
      slug: course.slug,
      timeZone: course.timeZone,
      decimalMark: course.decimalMark,
    },
    ...(course &&
      may(person, "staff", course) && {
        base: coursePath(course),
        instructor: may(person, "instructor", course),
        menu: menuOf(visit, course),
      }),
  };
}

export function menuOf({ site, person, req }: Call, course: Course): MenuEntry[] {
  const entries = site.routes
    .flatMap(({ menu, need, path }) =>
      menu && may(person, need, course)
        ? [{ ...menu, path: path.replace("/courses/:course", () => coursePath(course)) }]
        : [],
    )
    .sort((one, other) => one.order - other.order);
  const above = entries.filter(({ path }) => `${req.path}/`.startsWith(`${path}/`));
  const nearest = above.sort((one, other) => other.path.length - one.path.length)[0];
  return entries.map((entry) => ({ ...entry, current: entry === nearest }));
}

export function leaveNotice(visit: Call, notice: string): void {
  const encoded = Buffer.from(notice.slice(0, LONGEST_NOTICE)).toString("base64url");
  setCookie(visit, "notice", encoded, NOTICE_MS);
}

function takeNotice(visit: Call): string | undefined {
  const encoded = readCookie(visit, "notice");
  if (!encoded) return undefined;
  setCookie(visit, "notice", "", 0);
  return Buffer.from(encoded, "base64url").toString();
}
