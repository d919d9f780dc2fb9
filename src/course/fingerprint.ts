import { createHash } from "node:crypto";

/** A short word for an address or a form, which differs where any of the facts do. */
export function fingerprint(...facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 12);
}
