import { expect, test } from "vitest";
import { pipe, pipeGivens } from "../question/sample.js";
import { sweep, sweepsInFull } from "../sweep.js";
import { terminal } from "./run.js";

const settings = Object.entries(pipeGivens).flatMap(([name, value]) => [
  "--set",
  `${name}=${value}`,
]);

function withPipe(text = pipe) {
  const shell = terminal();
  shell.write("pipe.yaml", text);
  return shell;
}

test("show prints a line of JSON for each variant", () => {
  const lines = withPipe()
    .run("show pipe.yaml --seed 1 --variants 2 --json", ...settings)
    .stdout.trim()
    .split("\n");
  expect(lines).toHaveLength(2);
  expect(JSON.parse(lines[1])).toMatchObject({
    id: "pipe",
    given: { D: { value: 100, unit: "mm" }, T_inf: { value: 20, unit: "degC" } },
    parts: [
      {
        id: "a",
        type: "number",
        unit: "W",
        points: 2,
        answer: expect.closeTo(845.48, 1),
        low: expect.closeTo(828.57, 1),
      },
      { id: "b", high: expect.closeTo(34.456, 2) },
    ],
  });
});

test("mark gives verdicts and a score", () => {
  const { stdout } = withPipe().run(
    "mark pipe.yaml --json --answer a=0.85kW --answer b=hot",
    ...settings,
  );
  expect(JSON.parse(stdout)).toMatchObject({
    score: 2,
    max: 3,
    parts: [
      { id: "a", verdict: "correct", points: 2 },
      { id: "b", verdict: "unreadable", points: 0 },
    ],
  });
});

test.each([
  ["show pipe.yaml", /^pipe.yaml:12:8 {2}cannot add/],
  ["show none.yaml", /^none.yaml {2}there is no such file/],
  ["show conduction/brick-wal", /Did you mean `conduction\/brick-wall`/],
  ["mark conduction/brick-wall --answer z=1", /there is no part `z`/],
  ["calc 1[m]+1[s]", /cannot add a length to a time/],
])("%s exits 1 with the cause and no stack", (line, message) => {
  const { status, stdout, stderr } = withPipe(pipe.replace("r_1 + t", "r_1 + k")).run(line);
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.runIf(sweepsInFull)("check fails on a warning only where it is strict", () => {
  const { run } = withPipe(pipe.replace("{ r_1: D }", "{ h: h * 1.2 }"));
  expect(run("check --variants 100 .")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/pipe.yaml:30:\d+ {2}warning/),
  });
  const strict = run("check --variants 100 --strict --json pipe.yaml");
  expect(strict.status).toBe(1);
  expect(JSON.parse(strict.stdout)[0].findings).toMatchObject([{ severity: "error", line: 30 }]);
});

test("calc evaluates with units, and lists relations", () => {
  const { run } = terminal();
  expect(run("calc -2^2*1[kW] --unit MW").stdout).toBe("-0.004 MW\n");
  expect(run("calc --list dittus").stdout).toContain("dittus_boelter(Re: 1, Pr: 1");
});

test("list filters the bank by topic", () => {
  const entries = JSON.parse(terminal().run("list --topic fins --json").stdout);
  expect(entries).toContainEqual({
    id: "fins/pin-fin",
    title: expect.any(String),
    topics: expect.arrayContaining(["fins"]),
    difficulty: 2,
  });
  expect(entries.map(({ id }) => id)).not.toContain("conduction/brick-wall");
});

test("every command's help has an example", () => {
  const { run } = terminal();
  const names = [
    ...run("--help")
      .stdout.split("Commands:")[1]
      .matchAll(/^ {2}(?!help|gradeflux)(\w+)/gm),
  ].map(([, name]) => name);
  expect(names).toHaveLength(23);
  for (const name of sweep(names, 3))
    expect(run(`${name} --help`).stdout).toMatch(new RegExp(`Examples?:\n.*gradeflux ${name}`));
});
