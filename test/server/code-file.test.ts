import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { createCourse } from "../../src/course/course.js";
import { writeCodeFile } from "../../src/course/people/access/code-file.js";
import { checkCode, revokeCode, studentsWithCodes } from "../../src/course/people/access/codes.js";
import { enrol } from "../../src/course/people/enrol.js";
import { listStudents } from "../../src/course/people/roster.js";
import { freshDatabase, freshFolder } from "../store/fresh-database.js";

const act = { author: "test", now: 0 };
const SITE = "https://exams.example.edu";

async function setUp() {
  const course = await createCourse(await freshDatabase(), { slug: "heat" }, 0);
  await enrol(course, [{ studentId: "007", name: "=Zoë, Sample", email: "z@example.edu" }], act);
  const folder = freshFolder();
  const file = join(folder, "codes.csv");
  const write = async (path = file) => {
    await writeCodeFile(course, path, SITE, act);
    return parse(readFileSync(path), { bom: true, columns: true }) as Record<string, string>[];
  };
  return { course, folder, file, write };
}

test("the file has a working code and its link for each student", async () => {
  const { course, write } = await setUp();
  const [row] = await write();
  expect(Object.keys(row)).toEqual(["student_id", "name", "email", "code", "link"]);
  expect(row.link).toBe(`${SITE}/sign-in?code=${row.code}`);
  expect(await checkCode(course.db, row.code, { address: "", now: 0 })).toMatchObject({
    studentId: "007",
  });
});

test("a second run keeps the codes in the file, adds newcomers and replaces what was revoked", async () => {
  const { course, write } = await setUp();
  const first = await write();
  expect(await write()).toEqual(first);

  await enrol(course, [{ studentId: "008", name: "Late Sample" }], act);
  const second = await write();
  expect(second).toEqual([first[0], expect.objectContaining({ student_id: "008" })]);

  await revokeCode(course, (await listStudents(course))[0], act);
  const third = await write();
  expect(third).toEqual([second[1], expect.objectContaining({ student_id: "007" })]);
  expect(third[1].code).not.toBe(first[0].code);
});

test("no code is given out if the file cannot be written", async () => {
  const { course, folder, write } = await setUp();
  writeFileSync(join(folder, "plain"), "");
  await expect(write(join(folder, "plain", "codes.csv"))).rejects.toThrow("cannot write");
  await expect(write(folder)).rejects.toThrow("not a plain file");
  expect((await studentsWithCodes(course)).size).toBe(0);
  expect(readdirSync(folder)).toEqual(["plain"]);
});

test("a roster, or another course's codes, is never overwritten", async () => {
  const [{ course, file, write }, other] = [await setUp(), await setUp()];
  writeFileSync(file, "student_id,name\n007,Zoë\n");
  await expect(write()).rejects.toThrow("not a file of codes");
  expect(readFileSync(file, "utf8")).toBe("student_id,name\n007,Zoë\n");

  await other.write();
  await expect(write(other.file)).rejects.toThrow("another course's codes");
  expect(existsSync(other.file)).toBe(true);
  expect((await studentsWithCodes(course)).size).toBe(0);
});
