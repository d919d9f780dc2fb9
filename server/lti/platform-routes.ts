import { z } from "zod";
import { isBlockedByMoodle } from "../../src/lti/address.js";
import { testConnection, type Finding } from "../../src/lti/connection-test.js";
import { findLink } from "../../src/lti/link.js";
import {
  getPlatform,
  getRegistration,
  isMoodle,
  removeRegistration,
  saveSettings,
  startRegistration,
  type Registration,
} from "../../src/lti/platform.js";
import { readSettings, type Settings } from "../../src/lti/settings.js";
import { publicPem } from "../../src/lti/signing.js";
import { canvasKey, toolAddresses } from "../../src/lti/tool-description.js";
import { coursePath } from "../pages/frame.js";
import { get, post, type VisitBy } from "../route.js";

type InstructorVisit = VisitBy<"instructor">;

export const PLATFORMS = "/courses/:course/lms/platforms";

const kindSchema = z.object({ kind: z.enum(["canvas", "moodle", "brightspace", "other"]) });

interface RegistrationPage extends Pick<Registration, "handle" | "kind"> {
  readonly addresses: ReturnType<typeof toolAddresses>;
  /** The developer key to paste into Canvas. */
  readonly json: string;
  readonly form?: Omit<Settings, "sites" | "deployments"> & {
    sites: string;
    deployments: string;
    anyDeployment: boolean;
  };
  readonly pem: string;
  readonly insecure: boolean;
  readonly mayBeBlocked: boolean;
}

interface TestPage {
  readonly handle: string;
  readonly site?: string;
  readonly findings: readonly Finding[];
  readonly mayBeBlocked: boolean;
}

export function registrationPath({ course }: InstructorVisit, handle: string): string {
  return coursePath(course, "lms", "platforms", handle);
}

/** Any course may use a registration, but only the instructor who made it may change it. */
export function ownRegistration(visit: InstructorVisit): Promise<Registration> {
  return getRegistration(visit.db, { handle: visit.param("handle"), account: visit.account.id });
}

async function start(visit: InstructorVisit): Promise<void> {
  const { kind } = kindSchema.parse(visit.form);
  const handle = await startRegistration(visit.db, visit.account, kind);
  visit.redirect(registrationPath(visit, handle));
}

async function registrationPage(visit: InstructorVisit): Promise<void> {
  const registration = await ownRegistration(visit);
  const { handle, kind, settings } = registration;
  const addresses = toolAddresses(visit.siteUrl, registration);
  const form = settings && {
    ...settings,
    sites: settings.sites.join(" "),
    deployments: settings.deployments.join(" "),
    anyDeployment: settings.deployments.length === 0,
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
    pem: publicPem(registration),
    mayBeBlocked: isMoodle(registration) && isBlockedByMoodle(visit.siteUrl),
  } satisfies RegistrationPage);
}

async function save(visit: InstructorVisit): Promise<void> {
  const registration = await ownRegistration(visit);
  const settings = readSettings(registration.kind, (name) => visit.field(name));
  await saveSettings(visit.db, registration, settings);
  visit.redirect(coursePath(visit.course, "lms"), "The LMS is registered.");
}

/** For a registration that is this course's, or this instructor's own. */
async function test(visit: InstructorVisit): Promise<void> {
  const handle = visit.param("handle");
  const platform = await getPlatform(visit.db, { handle });
  const found = await findLink(visit.course);
  const link = found?.platform === platform.id ? found : undefined;
  if (!link) await ownRegistration(visit);
  const findings = await testConnection(platform, link, visit.now);
  const fails = findings.some(({ verdict }) => verdict === "fails");
  visit.page("lti/test", {
    ...{ handle, findings, site: platform.settings.sites[0] },
    mayBeBlocked: fails && isMoodle(platform) && isBlockedByMoodle(visit.siteUrl),
  } satisfies TestPage);
}

async function remove(visit: InstructorVisit): Promise<void> {
  await removeRegistration(visit.db, await ownRegistration(visit));
  visit.redirect(coursePath(visit.course, "lms"), "The registration is removed.");
}

export const routes = [
  post(PLATFORMS, "instructor", start),
  get(`${PLATFORMS}/:handle`, "instructor", registrationPage),
  post(`${PLATFORMS}/:handle`, "instructor", save, { retry: registrationPage }),
  post(`${PLATFORMS}/:handle/test`, "instructor", test),
  post(`${PLATFORMS}/:handle/remove`, "instructor", remove, { retry: registrationPage }),
];
