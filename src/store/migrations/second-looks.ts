import { belongsTo, required, tableWithId, type Migration } from "./migration.js";

/** Lets a student ask staff to look again at the mark of a part. */
export const secondLooks: Migration = {
  name: "second-looks",
  async up(db) {
    await tableWithId(db, "secondLook")
      .addColumn("variant", "integer", belongsTo("variant"))
      .addColumn("part", "text", required)
      .addColumn("typed", "text", required)
      .addColumn("reason", "text", required)
      .addColumn("askedAt", "bigint", required)
      .addColumn("settledAt", "bigint")
      .addColumn("reply", "text")
      .addColumn("author", "text")
      .addColumn("pointsBefore", "double precision")
      .addColumn("pointsAfter", "double precision")
      .addColumn("readAt", "bigint")
      .execute();
    await db.schema.createIndex("secondLook_lookup").on("secondLook").column("variant").execute();
  },
};
