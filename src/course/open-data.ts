import { selectUnchecked } from "../store/assignments.js";
import { openDatabase, type Location } from "../store/open.js";
import type { Database } from "../store/schema.js";
import { PACKAGE } from "../version.js";

/** Opens the database that holds the courses, and brings it up to date. `destroy()` closes it. */
export async function openData(location: Location, now = Date.now()): Promise<Database> {
  const db = await openDatabase(location);
  try {
    const unchecked = await selectUnchecked(db, PACKAGE.version);
    // It is needed once for each upgrade, and is slow to load.
    if (unchecked.length > 0)
      await (await import("./upgrade.js")).checkAfterUpgrade(db, unchecked, now);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
