import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { createCourse, listCourses } from "../../src/course/course.js";
import { openConnection } from "../../src/store/sqlite-connection.js";
import { MIGRATIONS } from "../../src/store/migrate.js";
import type { Migration } from "../../src/store/migrations/migration.js";
import { withoutNul } from "../../src/store/migrations/without-nul.js";
import { openDatabase, sqliteFile } from "../../src/store/open.js";
import { engines, freshFolder, freshLocation, openForTest } from "./fresh-database.js";

const later: Migration = {
  name: "later",
  up: async (db) => void (await sql`update course set title = 'changed'`.execute(db)),
};
const broken: Migration = { name: "broken", up: () => Promise.reject(new Error("no luck")) };

describe.each(engines)("on %s", (engine) => {
  test("two processes can open a new database at once", async () => {
    const location = await freshLocation(engine);
    // In one process, SQLite's second connection would block the first one's thread.
    const first = openForTest(location);
    if (engine === "SQLite") await first;
    const [one, other] = await Promise.all([first, openForTest(location)]);
    await createCourse(one, { slug: "heat" }, 1_800_000_000_000);
    expect(await listCourses(other)).toMatchObject([{ slug: "heat", createdAt: 1.8e12 }]);
  });

  test("an upgrade that fails changes nothing", async () => {
    const location = await freshLocation(engine);
    await createCourse(await openForTest(location), { slug: "heat", title: "Heat" }, 0);
    await expect(openDatabase(location, [...MIGRATIONS, later, broken])).rejects.toThrow("no luck");
    expect(await listCourses(await openForTest(location))).toMatchObject([{ title: "Heat" }]);
  });

  test("a database from a newer version is refused", async () => {
    const location = await freshLocation(engine);
    await (await openDatabase(location, [...MIGRATIONS, later])).destroy();
    await expect(openDatabase(location)).rejects.toThrow("newer version of Gradeflux");
  });
});

test("a refused file is left byte for byte as it was", async () => {
  const folder = freshFolder();
  await (await openDatabase({ folder }, [...MIGRATIONS, later])).destroy();
  const before = readFileSync(sqliteFile(folder));
  await expect(openDatabase({ folder })).rejects.toThrow("newer version");
  expect(readFileSync(sqliteFile(folder)).equals(before)).toBe(true);
});

test("SQLite is backed up before an upgrade", async () => {
  const folder = freshFolder();
  await createCourse(await openForTest({ folder }), { slug: "heat", title: "Heat" }, 0);
  await (await openDatabase({ folder }, [...MIGRATIONS, later])).destroy();
  const copies = readdirSync(folder).filter((name) => name.startsWith("before-upgrade"));
  expect(copies).toHaveLength(1);
  const copy = openConnection(join(folder, copies[0]));
  expect(copy.prepare("select title from course").all()).toEqual([{ title: "Heat" }]);
  copy.close();
});

test("text is not cut short at a NUL, be it new or stored by version 0.1", async () => {
  const folder = freshFolder();
  const old = await openDatabase({ folder }, MIGRATIONS.slice(0, MIGRATIONS.indexOf(withoutNul)));
  await sql`insert into course (slug, title, secret, timeZone, paperSize, createdAt)
    values ('old', cast(x'c2b50042' as text), '', 'UTC', 'A4', 0)`.execute(old);
  await old.destroy();
  const db = await openForTest({ folder });
  await createCourse(db, { slug: "new", title: "A\0B" }, 0);
  const { rows } = await sql`select title from course order by id`.execute(db);
  expect(rows).toEqual([{ title: "µ\uFFFDB" }, { title: "A\uFFFDB" }]);
});

test("a database that was closed is one file, with all its data in it", async () => {
  const folder = freshFolder();
  const db = await openDatabase({ folder });
  await createCourse(db, { slug: "heat" }, 0);
  await db.destroy();
  expect(readdirSync(folder)).toEqual(["gradeflux.db"]);
});

test("a reopened file still waits for the disk at every commit", async () => {
  const folder = freshFolder();
  await (await openDatabase({ folder })).destroy();
  const { rows } = await sql`pragma synchronous`.execute(await openForTest({ folder }));
  expect(rows).toEqual([{ synchronous: 2 }]);
});

test("a file that is no database is named in the error", async () => {
  const folder = freshFolder();
  writeFileSync(sqliteFile(folder), "student_id,name\n".repeat(100));
  await expect(openDatabase({ folder })).rejects.toThrow(/gradeflux\.db: file is not a database/);
});
