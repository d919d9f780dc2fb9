import { z } from "zod";
import {
  getRegistration,
  removeRegistration,
  saveSettings,
  startRegistration,
  type Registration,
} from "../../src/lti/platform.js";
import { readSettings, type Settings } from "../../src/lti/settings.js";
import { canvasKey, toolAddresses } from "../../src/lti/tool-description.js";
import { coursePath } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";

type InstructorVisit = VisitBy<"instructor">;

const kindSchema = z.object({ kind: z.enum(["canvas", "moodle", "other"]) });

interface RegistrationPage extends Pick<Registration, "handle" | "kind"> {
  readonly addresses: ReturnType<typeof toolAddresses>;
  /** The developer key to paste into Canvas. */
  readonly json: string;
  readonly form?: Omit<Settings, "sites" | "deployments"> & { sites: string; deployments: string };
  readonly insecure: boolean;
}

/** Any course may use a registration, but only the instructor who made it may change it. */
function ownRegistration(visit: InstructorVisit): Promise<Registration> {
  return getRegistration(visit.db, { handle: visit.param("handle"), account: visit.account.id });
}

async function start(visit: InstructorVisit): Promise<void> {
  const { kind } = kindSchema.parse(visit.form);
  const handle = await startRegistration(visit.db, visit.account, kind);
  visit.redirect(coursePath(visit.course, "lms", "platforms", handle));
}

async function registrationPage(visit: InstructorVisit): Promise<void> {
  const registration = await ownRegistration(visit);
  const { handle, kind, settings } = registration;
  const addresses = toolAddresses(visit.siteUrl, registration);
  const form = settings && {
    ...settings,
    sites: settings.sites.join(" "),
    deployments: settings.deployments.join(" "),
  };
  const json = JSON.stringify(canvasKey(addresses), null, 2);
  const insecure = !visit.siteUrl.startsWith("https:");
  visit.page("lti/platform", {
    handle,
    kind,
    addresses,
    json,
    form,
    insecure,
  } satisfies RegistrationPage);
}

async function save(visit: InstructorVisit): Promise<void> {
  const registration = await ownRegistration(visit);
  const settings = readSettings(registration.kind, (name) => visit.field(name));
  await saveSettings(visit.db, registration, settings);
  visit.redirect(coursePath(visit.course, "lms"), "The LMS is registered.");
}

async function remove(visit: InstructorVisit): Promise<void> {
  await removeRegistration(visit.db, await ownRegistration(visit));
  visit.redirect(coursePath(visit.course, "lms"), "The registration is removed.");
}

const PLATFORMS = "/courses/:course/lms/platforms";

export const routes = [
  post(PLATFORMS, "instructor", start),
  get(`${PLATFORMS}/:handle`, "instructor", registrationPage),
  post(`${PLATFORMS}/:handle`, "instructor", save, { retry: registrationPage }),
  post(`${PLATFORMS}/:handle/remove`, "instructor", remove, { retry: registrationPage }),
];
