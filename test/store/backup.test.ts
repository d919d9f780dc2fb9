import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { backUp, restore } from "../../src/course/backup.js";
import { createCourse, listCourses } from "../../src/course/course.js";
import { atOneInstant, readBackup, writeBackup } from "../../src/store/backup/backup-file.js";
import { copyTables, tablesOf } from "../../src/store/backup/tables.js";
import { MIGRATIONS } from "../../src/store/migrate.js";
import { isPostgres, tableWithId } from "../../src/store/migrations/migration.js";
import { openDatabase, sqliteFile } from "../../src/store/open.js";
import { sampleCourse } from "../course/sample-course.js";
import { contents } from "./contents.js";
import { engines, freshFolder, freshLocation, openForTest } from "./fresh-database.js";

const now = 0;
const moves = engines.flatMap((from) => engines.map((to) => [from, to]));

async function backedUp(engine = "SQLite") {
  const location = await freshLocation(engine);
  const db = await openForTest(location);
  const { submit } = await sampleCourse(db);
  await submit({ a: "12,5 kW/m² 热" });
  const file = join(freshFolder(), "course.backup");
  await backUp(location, file);
  return { location, db, file };
}

/** With only the columns that the first schema has. */
function addOldCourse(db) {
  const settings = { title: "", secret: "a secret", timeZone: "UTC", paperSize: "A4" };
  return db
    .insertInto("course")
    .values({ slug: "heat", ...settings, createdAt: now })
    .execute();
}

/** Puts a row in every table, whatever tables there are, and refers to it from the others. */
async function fillEveryTable(db) {
  const samples = { integer: 1, bigint: 2 ** 52, text: "1", blob: Buffer.from([0, 255]) };
  await sql`pragma foreign_keys = off`.execute(db);
  for (const { name, columns } of await db.introspection.getTables()) {
    const row = columns.map(({ name, dataType }) => [name, samples[dataType.toLowerCase()] ?? 0.1]);
    if (name !== "migration") await db.insertInto(name).values(Object.fromEntries(row)).execute();
  }
}

describe.each(engines)("on %s", (engine) => {
  test("every table but the short-lived ones comes back, with every column", async () => {
    const first = await freshLocation("SQLite");
    const db = await openForTest(first);
    await fillEveryTable(db);
    const [between, last] = [await freshLocation(engine), await freshLocation(engine)];
    const file = join(freshFolder(), "course.backup");
    for (const [from, to] of [
      [first, between],
      [between, last],
    ]) {
      await backUp(from, file);
      await restore(to, file, { now });
    }
    const written = await contents(db);
    expect(Object.values(written)).not.toContainEqual([]);
    expect(await contents(await openForTest(last))).toEqual({
      ...written,
      job: [],
      jobFile: [],
      presence: [],
      reviewTally: [],
    });
  });

  test("a later migration's tables are copied, parents first", async () => {
    const up = async (db) => {
      await tableWithId(db, "zone")
        .addColumn("map", isPostgres(db) ? "bytea" : "blob")
        .execute();
      await db.schema
        .alterTable("course")
        .addColumn("zone", "integer", (zone) => zone.references("zone.id"))
        .execute();
    };
    const later = [...MIGRATIONS, { name: "later", up }];
    const from = await openDatabase(await freshLocation(engine), later);
    const to = await openDatabase(await freshLocation(engine), later);
    const maps = Array.from({ length: 1200 }, (_, n) => ({ map: Buffer.from(String(n)) }));
    await from.insertInto("zone").values(maps).execute();
    await createCourse(from, { slug: "heat" }, now);
    await sql`update course set zone = 1200`.execute(from);

    const file = join(freshFolder(), "course.backup");
    await atOneInstant(from, (instant) => writeBackup(instant, file, later));
    const copy = (backup) =>
      to.transaction().execute(async (to) => copyTables(backup, to, await tablesOf(backup)));
    await readBackup(file, copy, later);
    expect(await contents(to)).toEqual(await contents(from));
    await expect(restore({ folder: freshFolder() }, file, { now })).rejects.toThrow(
      "newer version",
    );
    await Promise.all([from.destroy(), to.destroy()]);
  });

  test("an older database is backed up without an upgrade, and upgraded when restored", async () => {
    const [from, to] = [await freshLocation(engine), await freshLocation(engine)];
    const old = await openDatabase(from, MIGRATIONS.slice(0, 2));
    await addOldCourse(old);
    const before = await contents(old);
    const file = join(freshFolder(), "course.backup");
    await backUp(from, file);
    expect(await contents(old)).toEqual(before);
    await old.destroy();

    const bytes = readFileSync(file);
    await restore(to, file, { now });
    const restored = await contents(await openForTest(to));
    expect(restored.course.map(JSON.parse)).toMatchObject(before.course.map(JSON.parse));
    expect(restored.heldRow).toEqual([]);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  test("existing data is replaced only on request, and is then kept in a backup", async () => {
    const { location, db, file } = await backedUp(engine);
    const backedUpRows = await contents(db);
    await createCourse(db, { slug: "added-since" }, now);
    const since = await contents(db);
    await expect(restore(location, file, { now })).rejects.toThrow("--replace");
    expect(await contents(db)).toEqual(since);

    const { kept } = await restore(location, file, { replace: true, now });
    expect(await contents(db)).toEqual(backedUpRows);
    await restore(location, kept!, { replace: true, now: now + 1 });
    expect(await contents(db)).toEqual(since);
  });

  test("a wrong place does not replace a good backup with an empty one", async () => {
    const { file } = await backedUp();
    const bytes = readFileSync(file);
    await expect(backUp(await freshLocation(engine), file)).rejects.toThrow("no database here");
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });
});

test.each(moves)("a course moves from %s to %s, and new rows get new ids", async (from, to) => {
  const { db, file } = await backedUp(from);
  const location = await freshLocation(to);
  expect(await restore(location, file, { now })).toMatchObject({ students: 2, submissions: 1 });
  const moved = await openForTest(location);
  expect(await contents(moved)).toEqual(await contents(db));

  await sql`update course set slug = 'old'`.execute(moved);
  await (await sampleCourse(moved)).submit({ a: "1" });
  expect((await listCourses(moved)).map(({ id }) => id)).toEqual([1, 2]);
});

const changed = (bytes: Buffer) =>
  Buffer.from(bytes.toString("latin1").replace("12,5", "13,5"), "latin1");

test.each([
  ["cut short", (bytes) => bytes.subarray(0, -4096), "damaged"],
  ["cut in a page", (bytes) => bytes.subarray(0, -7), "damaged"],
  ["with one digit changed", changed, "damaged"],
  ["with a page zeroed", (bytes) => bytes.fill(0, 4096, 8192), "damaged"],
  ["that is empty", () => "", "not a Gradeflux backup"],
  ["that is a roster", () => "student_id,name\n", "not a Gradeflux backup"],
])("a backup %s is refused before anything is made", async (_, spoil, problem) => {
  const { file } = await backedUp();
  writeFileSync(file, spoil(readFileSync(file)));
  const folder = join(freshFolder(), "restored");
  await expect(restore({ folder }, file, { now })).rejects.toThrow(problem);
  expect(existsSync(folder)).toBe(false);
});

test("a backup is private, and replaces nothing but an earlier backup", async () => {
  const { location, file } = await backedUp();
  expect(statSync(file).mode & 0o077).toBe(0);
  const live = sqliteFile(location.folder);
  await expect(backUp(location, live)).rejects.toThrow("a database's own file");
  await expect(backUp(location, `${live}-wal`)).rejects.toThrow("a database's own file");
  await expect(backUp(location, location.folder)).rejects.toThrow("not a file");
  writeFileSync(file, "student_id,name\n");
  await expect(backUp(location, file)).rejects.toThrow("not a backup");
  expect(readFileSync(file, "utf8")).toBe("student_id,name\n");
});

test("the copy made before an upgrade can be restored", async () => {
  const folder = freshFolder();
  const old = await openDatabase({ folder }, MIGRATIONS.slice(0, 2));
  await addOldCourse(old);
  await old.destroy();
  await openForTest({ folder });
  const copy = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith("before-upgrade"))!,
  );
  expect(await restore({ folder: freshFolder() }, copy, { now })).toMatchObject({ courses: 1 });
});
