import { createHash } from "node:crypto";
import { chunks } from "./chunks.js";
import { runCompiled } from "./compiled.js";
import type { Database } from "./schema.js";

// A wording is five times the size of the rest of its variant, and marking never reads it. So it
// has a table of its own, under its hash, which a variant can name before either is stored.

/** Stores those that are new, and returns the hash of each. */
export async function insertWordings(
  db: Database,
  wordings: readonly (string | null | undefined)[],
): Promise<(string | null)[]> {
  const rows = wordings.map((packed) => (packed ? { hash: hashOf(packed), packed } : undefined));
  for (const chunk of chunks(rows.filter((row) => row !== undefined))) {
    const values = chunk.flatMap(({ hash, packed }) => [hash, packed]);
    await runCompiled(db, "wordings", values, () =>
      db
        .insertInto("wording")
        .values(chunk)
        .onConflict((conflict) => conflict.doNothing()),
    );
  }
  return rows.map((row) => row?.hash ?? null);
}

function hashOf(packed: string): string {
  return createHash("sha256").update(packed).digest().toString("base64url", 0, 18);
}
