import { required, type Migration } from "./migration.js";

export const gradingSchemes: Migration = {
  name: "grading-schemes",
  async up(db) {
    await db.schema
      .createTable("gradingScheme")
      .addColumn("course", "integer", (course) => course.primaryKey().references("course.id"))
      .addColumn("categories", "text", required)
      .addColumn("fromFile", "text")
      .execute();
  },
};
