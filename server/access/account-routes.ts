import { changePassword, type Account } from "../../src/course/people/access/accounts.js";
import { accountToRecover, finishRecovery } from "../../src/course/people/access/recovery.js";
import { signIn } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { get, post, type VisitBy } from "../route.js";

interface AccountPage {
  readonly account: Account;
}

function accountPage(visit: VisitBy<"account">): void {
  visit.page("access/account", { account: visit.account } satisfies AccountPage);
}

async function change(visit: VisitBy<"account">): Promise<void> {
  const passwords = { current: visit.field("current"), password: visit.field("password") };
  await changePassword(visit.db, visit.account, passwords, visit.caller);
  await signIn(visit, { account: visit.account.id });
  visit.redirect("/account", "Your password is changed, and you are signed out everywhere else.");
}

async function recoveryForm(visit: Visit): Promise<void> {
  const account = await accountToRecover(visit.db, visit.param("token"), visit.now);
  visit.page("access/recovery", { account } satisfies AccountPage);
}

async function recover(visit: Visit): Promise<void> {
  const { db, now } = visit;
  const account = await finishRecovery(db, visit.param("token"), visit.field("password"), now);
  await signIn(visit, { account: account.id });
  visit.redirect("/courses", "Your password is changed.");
}

export const routes = [
  get("/account", "account", accountPage),
  post("/account", "account", change, { retry: accountPage }),
  get("/recovery/:token", "anyone", recoveryForm),
  post("/recovery/:token", "anyone", recover, { retry: recoveryForm }),
];
