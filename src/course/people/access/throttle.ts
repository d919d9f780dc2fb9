import { Refusal } from "../../../errors/refusals.js";
import { addTry, takeBackTry } from "../../../store/throttles.js";
import type { Database } from "../../course.js";
import { hashSecret } from "./secrets.js";

export const THROTTLE_MINUTES = 15;

export class ThrottledError extends Refusal {
  override name = "ThrottledError";
  readonly status = 429;
}

/** Where and when someone tries to get in. */
export interface Caller {
  readonly address: string;
  readonly now: number;
}

export interface Limit {
  /** What the tries have in common, such as an address. */
  readonly key: readonly string[];
  readonly tries: number;
}

/** Counts a try, and says whether it is within every limit. Counting stops at the first limit passed. */
export async function countTry(
  db: Database,
  limits: readonly Limit[],
  now: number,
): Promise<boolean> {
  const until = now + THROTTLE_MINUTES * 60_000;
  for (const limit of limits) {
    if ((await addTry(db, keyOf(limit), now, until)) > limit.tries) return false;
  }
  return true;
}

export async function forgiveTry(db: Database, limits: readonly Limit[]): Promise<void> {
  for (const limit of limits) await takeBackTry(db, keyOf(limit));
}

// Hashed, as people do type their password into the box for their address.
function keyOf(limit: Limit): string {
  return hashSecret(JSON.stringify(limit.key));
}
