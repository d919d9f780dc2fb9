import type { JWK } from "jose";
import type { Database } from "../course/course.js";
import { DAY } from "../course/times.js";
import { ConflictError } from "../errors/refusals.js";
import { updatePlatform } from "../store/lti-platforms.js";
import { LmsError } from "./call.js";
import { Connection } from "./connection.js";
import { SCOPE } from "./names.js";
import { getRegistration, type Registration } from "./platform.js";
import { newPrivateKey, publicKey } from "./signing.js";

const OLD_KEY_MS = 7 * DAY;

/** The public half of a key that no longer signs. */
interface OldKey {
  readonly key: JWK;
  readonly until: number;
}

export function oldKeysOf({ oldKeys }: Registration, now: number): OldKey[] {
  return (JSON.parse(oldKeys ?? "[]") as OldKey[]).filter(({ until }) => until > now);
}

/** The key that signs, the one that is about to, and those that lately did. */
export function keySetOf(registration: Registration, now: number): { keys: JWK[] } {
  const { handle, privateKey, nextKey } = registration;
  const live = [privateKey, nextKey ?? []].flat();
  return {
    keys: [
      ...live.map((privateKey) => publicKey({ handle, privateKey })),
      ...oldKeysOf(registration, now).map(({ key }) => key),
    ],
  };
}

/**
 * Publishes a new key, and signs with it only once the LMS has taken it. An LMS into which the key
 * was pasted does not read our key set, and would otherwise refuse every grade from now on.
 */
export async function rotateKey(
  db: Database,
  { id, nextKey: waiting, settings }: Registration,
  now: number,
): Promise<void> {
  const nextKey = waiting ?? (await newPrivateKey());
  await updatePlatform(db, id, { nextKey });
  const registration = await getRegistration(db, { id });
  if (settings) {
    const trial = { ...registration, settings, privateKey: nextKey };
    await new Connection(trial, SCOPE.scores, () => now).token().catch(keepPresentKey);
  }
  await useNextKey(db, registration, now);
}

/** Without asking the LMS, as where the present key has leaked. */
export async function useNextKey(
  db: Database,
  registration: Registration,
  now: number,
): Promise<void> {
  const { id, nextKey } = registration;
  if (!nextKey) throw new ConflictError("No new key is waiting.");
  const retired = { key: publicKey(registration), until: now + OLD_KEY_MS };
  const oldKeys = JSON.stringify([retired, ...oldKeysOf(registration, now)]);
  await updatePlatform(db, id, { privateKey: nextKey, nextKey: null, oldKeys });
}

export function discardNextKey(db: Database, { id }: Registration): Promise<void> {
  return updatePlatform(db, id, { nextKey: null });
}

export function withdrawOldKeys(db: Database, { id }: Registration): Promise<void> {
  return updatePlatform(db, id, { oldKeys: null });
}

function keepPresentKey(error: unknown): never {
  if (!(error instanceof LmsError)) throw error;
  throw new LmsError(
    `The LMS did not take the new key, so the present one still signs. ${error.message}`,
  );
}
