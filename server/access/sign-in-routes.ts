import { checkPassword } from "../../src/course/people/access/accounts.js";
import { checkCode } from "../../src/course/people/access/codes.js";
import { inCourse, signIn, signOut } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { get, post } from "../route.js";

interface SignInPage {
  readonly next: string;
  readonly form?: { code: string };
  readonly isDemo?: boolean;
}

/** The page that was asked for before signing in, if it is one of ours. */
function nextPage(visit: Visit): string {
  const next = visit.field("next") || visit.query("next");
  return /^\/(?![/\\])[!-~]*$/.test(next) ? next : "/";
}

/** A link only fills the form in, so a mail scanner that opens it signs nobody in. */
function codeForm(visit: Visit): void {
  const isDemo = visit.site.routes.some((route) => route.path.startsWith("/demo/"));
  visit.page("access/sign-in", {
    form: { code: visit.query("code") },
    next: nextPage(visit),
    isDemo,
  } satisfies SignInPage);
}

function passwordForm(visit: Visit): void {
  visit.page("access/staff-sign-in", { next: nextPage(visit) } satisfies SignInPage);
}

async function signInWithCode(visit: Visit): Promise<void> {
  const student = await checkCode(visit.db, visit.field("code"), visit.caller);
  await signIn(visit, { student: student.id });
  visit.redirect(inCourse(visit, nextPage(visit)));
}

async function signInWithPassword(visit: Visit): Promise<void> {
  const credentials = { email: visit.field("email"), password: visit.field("password") };
  const account = await checkPassword(visit.db, credentials, visit.caller);
  await signIn(visit, { account: account.id });
  visit.redirect(nextPage(visit));
}

export const routes = [
  get("/sign-in", "anyone", codeForm),
  post("/sign-in", "anyone", signInWithCode, { retry: codeForm }),
  get("/staff/sign-in", "anyone", passwordForm),
  post("/staff/sign-in", "anyone", signInWithPassword, { retry: passwordForm }),
  post("/sign-out", "anyone", async (visit) => {
    await signOut(visit);
    visit.redirect(
      visit.person.kind === "staff" ? "/staff/sign-in" : "/sign-in",
      "You have signed out.",
    );
  }),
];
