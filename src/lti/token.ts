import {
  createRemoteJWKSet,
  customFetch,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
} from "jose";
import { BoundedCache } from "../quantity/bounded-cache.js";
import { callLms, LmsError, TIME_LIMIT_MS, withRemedy } from "./call.js";
import { LaunchError, readMessage, type Message } from "./message.js";
import type { Settings } from "./settings.js";
import { ALGORITHM } from "./signing.js";

const CLOCK_SKEW = "1 minute";
const OLDEST = "10 minutes";

/** jose keeps each for ten minutes, and fetches it again for a key that it does not know. */
const keySets = new BoundedCache<JWTVerifyGetKey>();

const WRONG_CLAIM: Record<string, string> = {
  iss: "comes from another issuer",
  aud: "is meant for another tool",
  exp: "has expired",
  iat: "is too old, or dated in the future",
};

interface Expected {
  readonly nonce: string;
  readonly siteUrl: string;
  readonly now: number;
}

/** Makes every check of a launch's token, and gives what it says. */
export async function verifyToken(
  token: string,
  settings: Settings,
  { nonce, siteUrl, now }: Expected,
): Promise<Message> {
  const claims = await signedClaims(token, settings, now);
  const party = claims.azp ?? [claims.aud].flat().join(" ");
  if (party !== settings.clientId) throw refusal("is meant for another tool");
  if (claims.nonce !== nonce) throw refusal("was made for another launch");

  const message = readMessage(claims);
  const { deployments } = settings;
  if (deployments.length > 0 && !deployments.includes(message.deployment)) {
    throw refusal(`names the deployment "${message.deployment}", which is not registered`);
  }
  if (message.target && new URL(message.target).origin !== new URL(siteUrl).origin) {
    throw refusal(`points to another site than ${siteUrl}`);
  }
  return message;
}

async function signedClaims(token: string, settings: Settings, now: number): Promise<JWTPayload> {
  const { issuer, clientId, keysUrl } = settings;
  const keys = keySets.get(keysUrl, () => remoteKeySet(keysUrl));
  try {
    const { payload } = await jwtVerify(token, keys, {
      algorithms: [ALGORITHM],
      issuer,
      audience: clientId,
      requiredClaims: ["exp"],
      maxTokenAge: OLDEST,
      clockTolerance: CLOCK_SKEW,
      currentDate: new Date(now),
    });
    return payload;
  } catch (error) {
    throw refusal(faultOf(error, keysUrl), error instanceof LmsError ? error.message : undefined);
  }
}

function remoteKeySet(keysUrl: string): JWTVerifyGetKey {
  return createRemoteJWKSet(new URL(keysUrl), {
    timeoutDuration: TIME_LIMIT_MS,
    [customFetch]: async (url, request) =>
      new Response((await callLms(new URL(url), request, Date.now())).text),
  });
}

function faultOf(error: unknown, keysUrl: string): string {
  if (error instanceof errors.JWTExpired || error instanceof errors.JWTClaimValidationFailed) {
    return WRONG_CLAIM[error.claim] ?? "is not valid yet";
  }
  const forged = [
    errors.JOSEAlgNotAllowed,
    errors.JWKSNoMatchingKey,
    errors.JWSInvalid,
    errors.JWSSignatureVerificationFailed,
    errors.JWTInvalid,
  ];
  return forged.some((kind) => error instanceof kind)
    ? "is not signed with the LMS's key"
    : `cannot be checked, as no key could be read from ${keysUrl}`;
}

function refusal(fault: string, cause?: string): LaunchError {
  return new LaunchError(withRemedy(`The LMS's token ${fault}.`, cause));
}
