import type { Migration } from "./migration.js";

/** Lets an assignment be a draft, archived or deleted, have a place in a list, and be tried by staff. */
export const stages: Migration = {
  name: "stages",
  async up(db) {
    const assignments = db.schema.alterTable("assignment");
    await assignments
      .addColumn("stage", "text", (stage) => stage.notNull().defaultTo("live"))
      .execute();
    await assignments.addColumn("position", "integer").execute();
    await assignments.addColumn("form", "text").execute();
    await db.schema.alterTable("course").addColumn("trialOf", "integer").execute();
  },
};
