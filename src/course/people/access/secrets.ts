import { createHash, randomBytes, randomInt } from "node:crypto";

/** Crockford's base 32, which has no I, L, O or U to be misread from a printed slip. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** For a cookie or a one-time link. */
export function newToken(): string {
  return randomBytes(32).toString("base64url");
}

/** A student's code: 80 random bits, as `7KQ2-M9XD-4TRB-W6HN`. */
export function newCode(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
  return Array.from({ length: 4 }, group).join("-");
}

/** These secrets are random and long, so a fast hash without salt is enough. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** The same for a code in any case, with any spacing, and with O for 0 or l for 1. */
export function hashCode(typed: string): string {
  const plain = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Dash}]/gu, "");
  return hashSecret(plain.replaceAll("O", "0").replace(/[IL]/g, "1"));
}
