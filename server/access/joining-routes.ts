import type { Account } from "../../src/course/people/access/accounts.js";
import { finishFirstRun, firstRunSettings } from "../../src/course/people/access/first-run.js";
import { acceptInvitation, readInvitation } from "../../src/course/people/access/invitations.js";
import { ROLE_NAMES } from "../../src/course/people/access/staff.js";
import type { CourseSettings } from "../../src/course/settings.js";
import { settingsChoices, typedSettings, type SettingsChoices } from "../course/settings-form.js";
import { signIn } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { coursePath } from "../pages/frame.js";
import { get, post } from "../route.js";

interface SetupPage extends SettingsChoices {
  readonly form: CourseSettings;
  readonly takesOver: readonly string[];
}

interface InvitationPage {
  readonly course: string;
  readonly role: string;
  readonly form: Partial<Account>;
}

function typedAccount(visit: Visit): { name: string; email: string; password: string } {
  return {
    name: visit.field("name"),
    email: visit.field("email"),
    password: visit.field("password"),
  };
}

async function setupForm(visit: Visit): Promise<void> {
  const { settings, takesOver } = await firstRunSettings(visit.db, visit.param("token"), visit.now);
  visit.page("access/setup", {
    form: settings,
    takesOver,
    ...settingsChoices(settings.timeZone),
  } satisfies SetupPage);
}

async function setUp(visit: Visit): Promise<void> {
  const { db, now } = visit;
  const token = visit.param("token");
  const made = await finishFirstRun(db, token, typedAccount(visit), typedSettings(visit), now);
  await signIn(visit, { account: made.account.id });
  visit.redirect(coursePath(made.course), "Your account and your course are ready.");
}

async function invitationForm(visit: Visit): Promise<void> {
  const { course, role } = await readInvitation(visit.db, visit.param("token"), visit.now);
  const form = visit.person.kind === "staff" ? visit.person.account : {};
  visit.page("access/invitation", {
    course: course.title || course.slug,
    role: ROLE_NAMES[role],
    form,
  } satisfies InvitationPage);
}

async function accept(visit: Visit): Promise<void> {
  const { db, caller } = visit;
  const joined = await acceptInvitation(db, visit.param("token"), typedAccount(visit), caller);
  await signIn(visit, { account: joined.account.id });
  visit.redirect(coursePath(joined.course), "You have joined the course's staff.");
}

export const routes = [
  get("/setup/:token", "anyone", setupForm),
  post("/setup/:token", "anyone", setUp, { retry: setupForm }),
  get("/invitation/:token", "anyone", invitationForm),
  post("/invitation/:token", "anyone", accept, { retry: invitationForm }),
];
