import { createHash } from "node:crypto";

/** A short hash of the facts, for an address or a form. */
export function fingerprint(...facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 12);
}
