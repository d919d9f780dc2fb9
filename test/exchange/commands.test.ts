import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { terminal } from "../cli/run.js";
import { answer, PNG, question, quiz, WALL } from "./sample.js";

it("exports without a course, and imports files that pass check", () => {
  const { cwd, run, write } = terminal();
  write("wall.yaml", readFileSync(WALL));
  write("ramp.png", PNG);
  write("hw.yaml", "title: Homework\nquestions: [./wall.yaml]");
  const exported = run("export hw.yaml --format moodle --variants 2 --out hw.xml");
  expect(exported).toMatchObject({ status: 0, stdout: "Wrote hw.xml.\n" });
  expect(exported.stderr).toContain("carries no errors forward");
  expect(existsSync(join(cwd, "gradeflux-data"))).toBe(false);

  expect(run("import hw.xml --out back").stdout).toContain("0 left out");
  expect(readdirSync(join(cwd, "back")).join()).toMatch(/^figure-\w+\.png,wall-window-pane\.yaml$/);
  expect(run("check back").status).toBe(0);
});

it("lists what it leaves out, and replaces no file", () => {
  const { run, read, write } = terminal();
  const sum = question("numerical", "Sum", "2 + 3?", answer("5", 0.1));
  write("bank.xml", quiz(sum, question("ddmarker", "Discuss", "Why?")));
  write("sum.yaml", "title: Mine");
  const first = run("import bank.xml --out .");
  expect(first.status).toBe(0);
  expect(first.stdout).toMatch(/sum-2\.yaml[^]*Left out "Discuss"[^]*1 left out/);
  expect(first.stderr).toContain("another question is called sum");
  expect(read("sum.yaml")).toBe("title: Mine");
  expect(run("import bank.xml --out .").stdout).toContain("sum-2.yaml  unchanged");
});
