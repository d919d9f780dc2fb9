import type { Course } from "../../src/course/course.js";
import { SAMPLE_PEOPLE } from "../../src/course/demo/sample-course.js";
import { findAccount } from "../../src/course/people/access/accounts.js";
import type { Holder } from "../../src/course/people/access/sessions.js";
import { findStudent } from "../../src/course/people/roster.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import { signIn } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { get, type Route } from "../route.js";

/** Entry without a password. Only `gradeflux demo` adds these routes. */
export function demoEntry(course: Course): Route[] {
  return [
    get("/demo/:role", "anyone", async (visit) => {
      const holder = isLocal(visit) ? await holderOf(course, visit.param("role")) : undefined;
      if (!holder) throw new NotFoundError("There is nothing at this address.");
      await signIn(visit, holder);
      visit.redirect("/");
    }),
  ];
}

/** The demo listens on loopback, but a proxy or another site's DNS could still lead there. */
function isLocal({ req }: Visit): boolean {
  const forwarded = req.get("X-Forwarded-For") ?? req.get("Forwarded");
  return !forwarded && ["127.0.0.1", "localhost", "[::1]"].includes(req.hostname);
}

async function holderOf(course: Course, role: string): Promise<Holder | undefined> {
  if (role === "student") {
    const student = await findStudent(course, SAMPLE_PEOPLE.studentId);
    return student && { student: student.id };
  }
  if (role !== "instructor" && role !== "ta") return undefined;
  const account = await findAccount(course.db, SAMPLE_PEOPLE[role].email);
  return account && { account: account.id };
}
