import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { terminal } from "../cli/run.js";
import { sweepsInFull } from "../sweep.js";
import { source } from "./sample-course.js";

function instructor() {
  const { cwd, write, run, read } = terminal();
  write("fixed.yaml", source("fixed", (text) => text.replace("V * I", "2 * V * I")).text);
  write("hw.yaml", "title: Homework\nquestions: [./fixed.yaml]\n");
  write("roster.csv", "student_id,name\ns1,Sample Student\n");
  return { cwd, write, run, read };
}

test.runIf(sweepsInFull)("a wrong key stays as issued until a regrade is applied", () => {
  const { write, read, run } = instructor();
  expect(run("publish hw.yaml --roster roster.csv").stdout).toContain("1 student, 1 new paper");
  write("answers.csv", "student_id,1a\ns1,1.15 kW\n");
  expect(run("grade hw.yaml answers.csv --out marks").status).toBe(0);

  write("fixed.yaml", source("fixed").text);
  expect(run("generate hw.yaml --out out --only all").stderr).toContain(
    "gradeflux regrade hw.yaml",
  );
  expect(read("out/key.csv")).toContain(",1,a,2300,W,");
  expect(run("regrade hw.yaml").stdout).toMatch(/s1 .* 0\/1 → 1\/1.*Nothing has changed yet/s);
  expect(run("regrade hw.yaml --apply").stdout).toContain("It changed 1 grade (1 up, 0 down)");
  run("generate hw.yaml --out out --only all");
  expect(read("out/key.csv")).toContain(",1,a,1150,W,");
});

test("a faulty roster is named with its line, and nothing is written", () => {
  const { cwd, write, run } = instructor();
  write("roster.csv", "student_id,name\ns1,One\ns1,Another\n");
  const { status, stderr } = run("generate hw.yaml --roster roster.csv --out out");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^roster.csv:3 .*duplicate/)]);
  expect(readdirSync(cwd)).not.toContain("out");
});

test("with two courses in one database, a command must say which", () => {
  const { run } = instructor();
  for (const name of ["heat", "flow"]) run(`publish hw.yaml --roster roster.csv --course ${name}`);
  expect(run("publish hw.yaml").stderr).toContain("Choose one with --course: heat, flow.");
});

test.runIf(sweepsInFull)("the catalogue needs no course", () => {
  const { cwd, run, read } = instructor();
  expect(run("generate --catalogue --topic conduction --out bank").status).toBe(0);
  expect(read("bank/catalogue.pdf")).toMatch(/^%PDF/);
  expect(readdirSync(cwd)).not.toContain("gradeflux-data");
});
