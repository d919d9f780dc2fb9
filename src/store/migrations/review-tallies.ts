import { required, type Migration } from "./migration.js";

/** Keeps how many answers wait on each paper, so that the overview need not read them again. */
export const reviewTallies: Migration = {
  name: "review-tallies",
  async up(db) {
    await db.schema
      .createTable("reviewTally")
      .addColumn("assignment", "integer", (is) =>
        is.primaryKey().references("assignment.id").onDelete("cascade"),
      )
      .addColumn("basis", "text", required)
      .addColumn("lastSubmission", "integer", required)
      .addColumn("papers", "text", required)
      .execute();
  },
};
