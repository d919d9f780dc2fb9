import { required, type Migration } from "./migration.js";

/** Adds standing extra time, what an open exam page last reported, and who made a password link. */
export const ownTimes: Migration = {
  name: "own-times",
  async up(db) {
    await db.schema.alterTable("student").addColumn("timeFactor", "double precision").execute();
    await db.schema
      .alterTable("ticket")
      .addColumn("issuer", "integer", (is) => is.references("account.id"))
      .execute();
    await db.schema
      .createTable("presence")
      .addColumn("paper", "integer", (is) =>
        is.primaryKey().references("paper.id").onDelete("cascade"),
      )
      .addColumn("seenAt", "bigint", required)
      .addColumn("report", "text", required)
      .execute();
  },
};
