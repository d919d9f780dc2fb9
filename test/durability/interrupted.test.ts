import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { backUp, restore } from "../../src/course/backup.js";
import { listCourses } from "../../src/course/course.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { source } from "../course/sample-course.js";
import { contents } from "../store/contents.js";
import { engines } from "../store/fresh-database.js";
import { sweep, sweepsInFull } from "../sweep.js";
import { emptyPlace } from "./exam-hall.js";

const NODE_OPTIONS = `--import=${new URL("./die-at-write.js", import.meta.url)}`;
const CLASS = Array.from({ length: 12 }, (_, n) => `s${n}`);

const PUBLISH = "publish hw.yaml --roster roster.csv";
const GRADE = "grade hw.yaml answers.csv --out marked";

/** The class's answers are right, and the key is not. */
async function instructor(engine: string, ...doneBefore: string[]) {
  const place = await emptyPlace(engine);
  place.write("fixed.yaml", source("fixed", (text) => text.replace("V * I", "2 * V * I")).text);
  place.write("hw.yaml", "title: Homework\nquestions: [./fixed.yaml]\n");
  place.write(
    "roster.csv",
    `student_id,name\n${CLASS.map((id) => `${id},Sample ${id}\n`).join("")}`,
  );
  place.write(
    "answers.csv",
    `student_id,1a\n${[...CLASS, "stranger"].map((id) => `${id},1150\n`).join("")}`,
  );
  for (const line of doneBefore) expect(place.run(line)).toMatchObject({ status: 0 });
  const scores = () =>
    place.inspect(async (db) => {
      const { rows } = await gradebook((await listCourses(db))[0]);
      return rows.map(({ grades: [grade] }) => (grade?.attempted ? grade.score : "none"));
    });
  return { ...place, scores };
}

/** Kills the command after the first, the middle and the last of its writes, then lets it finish. */
async function expectAllOrNothing(place, line: string) {
  const run = (DIE_AT_WRITE = "") =>
    place.start(line, { env: { NODE_OPTIONS, DIE_AT_WRITE } }).ended;
  const before = await place.inspect(contents);

  // A rehearsal on a copy counts the writes.
  const rehearsal = await emptyPlace(place.location.url ? "PostgreSQL" : "SQLite");
  const file = join(rehearsal.cwd, "course.backup");
  await backUp(place.location, file);
  await restore(rehearsal.location, file, { now: 0 });
  cpSync(place.cwd, rehearsal.cwd, { recursive: true, filter: (path) => !path.endsWith("-data") });
  const rehearsed = await rehearsal.start(line, { env: { NODE_OPTIONS } }).ended;
  const writes = rehearsed.stderr.match(/^write \d+:.*/gm);
  expect(writes.length).toBeGreaterThan(2);

  for (const last of sweep([1, Math.ceil(writes.length / 2), writes.length], 1)) {
    const { signal, stderr } = await run(String(last));
    expect([signal, stderr.match(/^write \d+:.*/gm)]).toEqual(["SIGKILL", writes.slice(0, last)]);
    expect(await place.inspect(contents)).toEqual(before);
  }
  expect(await run()).toMatchObject({ status: 0 });
}

describe.each(engines)("killed between its writes to %s", { timeout: 300_000 }, (engine) => {
  test.runIf(sweepsInFull)("a first publish leaves nothing, not even its course", async () => {
    const place = await instructor(engine);
    await expectAllOrNothing(place, PUBLISH);
    expect(await place.scores()).toEqual(CLASS.map(() => "none"));
  });

  test("an import records nothing", async () => {
    const place = await instructor(engine, PUBLISH);
    await expectAllOrNothing(place, GRADE);
    expect(await place.scores()).toEqual(CLASS.map(() => 0));
  });

  test.runIf(sweepsInFull)("a regrade changes nothing", async () => {
    const place = await instructor(engine, PUBLISH, GRADE);
    place.write("fixed.yaml", source("fixed").text);
    await expectAllOrNothing(place, "regrade hw.yaml --apply");
    expect(await place.scores()).toEqual(CLASS.map(() => 1));
  });

  test.runIf(sweepsInFull)("a restore replaces nothing", async () => {
    const place = await instructor(engine, PUBLISH, "backup early.backup", GRADE);
    await expectAllOrNothing(place, "restore early.backup --replace");
    expect(await place.scores()).toEqual(CLASS.map(() => "none"));
  });

  test("a backup leaves no file of that name", async () => {
    const { start, cwd } = await instructor(engine, PUBLISH);
    const env = { NODE_OPTIONS, DIE_AT_WRITE: "8" };
    expect(await start("backup course.backup", { env }).ended).toMatchObject({ signal: "SIGKILL" });
    expect(existsSync(join(cwd, "course.backup"))).toBe(false);
  });
});
