// Windows refuses to touch a file that Excel has open. Here `node:fs` is made to refuse likewise.
import fs, { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { writeWhole } from "../../src/course/papers/generate/staged-folder.js";
import { yamlFilesIn } from "../../src/course/questions/question-files.js";
import { freshFolder } from "../store/fresh-database.js";

const windows = { open: "", scans: 0 };
beforeEach(() => {
  Object.assign(windows, { open: "", scans: 0 });
  const { openSync, renameSync } = fs;
  const refuse = (code, path) => {
    throw Object.assign(new Error(code), { code, path });
  };
  fs.openSync = (path, ...rest) =>
    path === windows.open ? refuse("EBUSY", path) : openSync(path, ...rest);
  fs.renameSync = (from, to) =>
    to === windows.open || windows.scans-- > 0 ? refuse("EPERM", from) : renameSync(from, to);
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, { openSync, renameSync });
    syncBuiltinESMExports();
  };
});

const NAMES = ["a.csv", "b.csv", "c.csv"];
const writing = (text: string) => async (folder: string) =>
  NAMES.forEach((name) => writeFileSync(join(folder, name), text));
const contents = (out: string) =>
  readdirSync(out).map((name) => readFileSync(join(out, name), "utf8"));

test("an output that is open in another program is named, and no file is replaced", async () => {
  const out = freshFolder();
  await writing("old")(out);
  windows.open = join(out, "b.csv");
  await expect(writeWhole(out, writing("new"))).rejects.toThrow(
    /b\.csv.*open in another program[^]*Close it/,
  );
  expect(contents(out)).toEqual(["old", "old", "old"]);
});

test("a virus scanner's moment with a new file is waited out", async () => {
  const out = freshFolder();
  windows.scans = 2;
  await writeWhole(out, writing("new"));
  expect(contents(out)).toEqual(["new", "new", "new"]);
});

test("the companions that macOS puts beside files are no questions", () => {
  const folder = freshFolder();
  for (const name of ["wall.yaml", "._wall.yaml"]) writeFileSync(join(folder, name), "");
  expect(yamlFilesIn(folder)).toEqual([join(folder, "wall.yaml")]);
});
