import type { Migration } from "./migration.js";

/** Lets a registration change its key, and records what is known of an LMS's columns. */
export const ltiUpkeep: Migration = {
  name: "lti-upkeep",
  async up(db) {
    const platforms = db.schema.alterTable("ltiPlatform");
    await platforms.addColumn("nextKey", "text").execute();
    await platforms.addColumn("oldKeys", "text").execute();

    const columns = db.schema.alterTable("ltiColumn");
    await columns.addColumn("standsAlone", "integer", (is) => is.notNull().defaultTo(0)).execute();
    await columns.addColumn("comparedAt", "bigint").execute();
    await columns.addColumn("unreadable", "text").execute();
    await columns.addColumn("stopped", "integer", (is) => is.notNull().defaultTo(0)).execute();
  },
};
