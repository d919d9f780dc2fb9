import { randomUUID } from "node:crypto";
import type { Database } from "../course/course.js";
import type { Account } from "../course/people/access/accounts.js";
import { ConflictError, NotFoundError } from "../errors/refusals.js";
import { selectLinks } from "../store/lti-links.js";
import {
  deletePlatform,
  insertPlatform,
  selectPlatforms,
  updatePlatform,
  type PlatformRow,
} from "../store/lti-platforms.js";
import { sameSigner, type PlatformKind, type Settings } from "./settings.js";
import { newPrivateKey } from "./signing.js";

/** It has no settings until the LMS's administrator has answered. */
export interface Registration extends Readonly<
  Omit<PlatformRow, "issuer" | "clientId" | "settings">
> {
  readonly settings?: Settings;
}

/** An LMS that may launch. */
export type Platform = Required<Registration>;

/** Also where it was registered as another kind of LMS. */
export function isMoodle({ kind, settings }: Registration): boolean {
  return (
    kind === "moodle" || (kind === "other" && !!settings?.tokenUrl.endsWith("/mod/lti/token.php"))
  );
}

export async function listRegistrations(
  db: Database,
  like: Partial<PlatformRow> = {},
): Promise<Registration[]> {
  return (await selectPlatforms(db, like)).map(({ settings, ...row }) => ({
    ...row,
    settings: settings === null ? undefined : (JSON.parse(settings) as Settings),
  }));
}

export async function getRegistration(
  db: Database,
  like: Partial<PlatformRow>,
): Promise<Registration> {
  const [registration] = await listRegistrations(db, like);
  if (!registration) throw new NotFoundError("There is no such registration.");
  return registration;
}

export async function getPlatform(db: Database, like: Partial<PlatformRow>): Promise<Platform> {
  const [only, ...others] = await listRegistrations(db, like);
  if (!only?.settings) throw new NotFoundError("This LMS is not registered with Gradeflux.");
  if (others.length > 0) {
    throw new ConflictError("This LMS has several registrations, and sent no client id.");
  }
  return { ...only, settings: only.settings };
}

/** Makes the key that the LMS must be told of. Gives the registration's handle. */
export async function startRegistration(
  db: Database,
  by: Pick<Account, "id">,
  kind: PlatformKind,
): Promise<string> {
  const handle = randomUUID();
  await insertPlatform(db, {
    handle,
    kind,
    account: by.id,
    privateKey: await newPrivateKey(handle),
  });
  return handle;
}

/** A linked course trusts the signer that it was linked to, so that one cannot be swapped. */
export async function saveSettings(
  db: Database,
  { id, settings: before }: Registration,
  settings: Settings,
): Promise<void> {
  if (before && !sameSigner(before, settings) && (await isLinked(db, id))) {
    throw new ConflictError(
      "While a course is linked, only the LMS's addresses, the deployment ids and the audience can change.",
    );
  }
  const { issuer, clientId } = settings;
  if ((await selectPlatforms(db, { issuer, clientId })).some((other) => other.id !== id)) {
    throw new ConflictError("This issuer and client id are already registered.");
  }
  await updatePlatform(db, id, { issuer, clientId, settings: JSON.stringify(settings) });
}

export async function removeRegistration(db: Database, { id }: Registration): Promise<void> {
  if (await isLinked(db, id)) throw new ConflictError("Unlink its courses first.");
  await deletePlatform(db, id);
}

async function isLinked(db: Database, platform: number): Promise<boolean> {
  return (await selectLinks(db, { platform })).length > 0;
}
