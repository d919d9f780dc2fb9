import { createPublicKey, randomUUID } from "node:crypto";
import { exportJWK, generateKeyPair, SignJWT, type JWK, type JWTPayload } from "jose";
import { MINUTE } from "../course/times.js";
import type { PlatformRow } from "../store/lti-platforms.js";

type Signer = Pick<PlatformRow, "handle" | "privateKey">;

export const ALGORITHM = "RS256";

/**
 * Each registration has a key of its own. With one key for all, a false platform could borrow a
 * real one's client id, and have us read that one's rosters and write its grades.
 */
export async function newPrivateKey(kid: string = randomUUID()): Promise<string> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  return JSON.stringify({ ...(await exportJWK(privateKey)), kid });
}

/** A key from version 0.1 has no id of its own, and goes by the registration's. */
export function publicKey({ handle, privateKey }: Signer): JWK {
  const { kty, n, e, kid = handle } = JSON.parse(privateKey) as JWK;
  return { kty, n, e, kid, alg: ALGORITHM, use: "sig" };
}

/** For an LMS that cannot fetch our key set. */
export function publicPem(signer: Signer): string {
  const key = createPublicKey({ key: { ...publicKey(signer) }, format: "jwk" });
  return key.export({ type: "spki", format: "pem" }).toString();
}

/** It is dated a little early, for an LMS whose clock is behind ours. */
export function sign(signer: Signer, claims: JWTPayload, now: number): Promise<string> {
  const issuedAt = now - 5000;
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: publicKey(signer).kid })
    .setIssuedAt(new Date(issuedAt))
    .setExpirationTime(new Date(issuedAt + 5 * MINUTE))
    .sign(JSON.parse(signer.privateKey) as JWK);
}
