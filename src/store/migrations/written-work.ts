import { isPostgres, required, type Migration } from "./migration.js";

/** Adds the files that students hand in, and rubrics. */
export const writtenWork: Migration = {
  name: "written-work",
  async up(db) {
    await db.schema
      .createTable("upload")
      .addColumn("id", "text", (id) => id.primaryKey())
      .addColumn("variant", "integer", (variant) =>
        variant.notNull().references("variant.id").onDelete("cascade"),
      )
      .addColumn("name", "text", required)
      .addColumn("type", "text", required)
      .addColumn("size", "integer")
      .addColumn("begunAt", "bigint", required)
      .execute();
    await db.schema.createIndex("upload_variant").on("upload").column("variant").execute();
    await db.schema
      .createTable("uploadPiece")
      .addColumn("upload", "text", (upload) =>
        upload.notNull().references("upload.id").onDelete("cascade"),
      )
      .addColumn("piece", "integer", required)
      .addColumn("bytes", isPostgres(db) ? "bytea" : "blob", required)
      .addPrimaryKeyConstraint("uploadPiece_key", ["upload", "piece"])
      .execute();

    await db.schema.alterTable("delayedAnswer").addColumn("file", "text").execute();
    await db.schema.alterTable("override").addColumn("ticks", "text").execute();
    await db.schema.alterTable("assignment").addColumn("rubrics", "text").execute();
  },
};
