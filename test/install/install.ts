import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { parse } from "csv-parse/sync";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/package-path.js";
import { Client } from "../server/client.js";

const scratch = mkdtempSync(join(tmpdir(), "gradeflux-install-"));
const clone = join(scratch, "clone");
const env = { ...process.env, DATABASE_URL: "" };
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

const PROGRAM = `
import { drawVariant, markAnswers, readQuestion, solver, type Verdict } from "gradeflux";
const question = readQuestion("conduction/brick-wall");
const verdict: Verdict | undefined = markAnswers(question, drawVariant(question, 1), {}).parts[0]?.verdict;
const nusselt: number = solver.dittusBoelter({ Re: 1e5, Pr: 1, heating: true });
console.log(verdict, nusselt.toFixed(0));
`;

async function run(cwd: string, program: string, ...args: string[]) {
  const running = promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 });
  return (await running.catch((error) => expect.fail(error.message + error.stdout))).stdout;
}

async function newProject(name: string, ...install: string[]) {
  const home = join(scratch, name);
  mkdirSync(home);
  writeFileSync(join(home, "package.json"), '{ "private": true, "type": "module" }');
  await run(home, "npm", "install", ...QUIET, ...install);
  return home;
}

let installed: string;
beforeAll(async () => {
  await run(scratch, "git", "clone", "--quiet", packagePath("."), clone);
  await run(clone, "npm", "ci", "--ignore-scripts", ...QUIET);
  const printed = await run(clone, "npm", "pack", "--silent", "--pack-destination", scratch);
  const tarball = join(scratch, printed.trim().split("\n").at(-1)!);
  installed = await newProject("tarball", "--ignore-scripts", tarball);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
afterEach(() => void (env.PATH = process.env.PATH));

test("the installed package takes under 150 MB, and nothing in it has an install script", async () => {
  const megabytes = parseInt(await run(installed, "du", "-sm", "node_modules"));
  console.log(`Installed: ${megabytes} MB`);
  expect(megabytes).toBeLessThan(150);
  const { packages } = JSON.parse(readFileSync(join(installed, "package-lock.json"), "utf8"));
  expect(Object.keys(packages)).toContain("node_modules/gradeflux");
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
});

test("its types stand alone", () => expectTypes(installed));

test.each(["20.19", "22", "24"])("it does the whole job on Node %s", async (version) => {
  const home = await newProject(`node-${version}`, `node@${version}`);
  env.PATH = join(home, "node_modules/.bin") + delimiter + process.env.PATH;
  expect(await run(home, "node", "--version")).toMatch(`v${version}.`);
  const gradeflux = join(installed, "node_modules/.bin/gradeflux");
  await expectWholeJob(home, gradeflux);
  await expectDemo(home, gradeflux);
});

test("Node 24's own SQLite passes the tests of storing, killing, a full disk and a shared file", async () => {
  const home = await newProject("node-for-tests", "node@24");
  env.PATH = join(home, "node_modules/.bin") + delimiter + process.env.PATH;
  const tests = ["test/store", "test/durability/serving", "test/durability/interrupted"];
  expect(await run(clone, "node", "node_modules/vitest/vitest.mjs", "run", ...tests)).toMatch(
    /Tests.*\d+ passed/,
  );
});

test("it can be installed from a git URL", async () => {
  const home = await newProject("git", `git+${pathToFileURL(clone)}`);
  await expectWholeJob(home, join(home, "node_modules/.bin/gradeflux"));
});

async function expectWholeJob(home: string, gradeflux: string) {
  await run(home, gradeflux, "init", "course");
  const course = join(home, "course");
  const table = (file: string) =>
    parse(readFileSync(join(course, file)), { bom: true, columns: true });
  await run(
    course,
    gradeflux,
    "generate",
    "homework.yaml",
    "--roster",
    "roster.csv",
    "--out",
    "out",
  );
  expect(readFileSync(join(course, "out/all.pdf"), "latin1")).toMatch(/^%PDF/);

  const [{ student_id, question, part, answer, points }] = table("out/key.csv");
  writeFileSync(
    join(course, "answers.csv"),
    `student_id,${question}${part}\n${student_id},${answer}\n`,
  );
  await run(course, gradeflux, "grade", "homework.yaml", "answers.csv", "--out", "marked");
  expect(table("marked/grades.csv")).toContainEqual(
    expect.objectContaining({ student_id, score: points }),
  );

  await run(course, gradeflux, "backup", "course.backup");
  await run(course, gradeflux, "restore", "course.backup", "--data", "restored");
  await run(
    course,
    gradeflux,
    "gradebook",
    "--format",
    "csv",
    "--data",
    "restored",
    "--out",
    "grades.csv",
  );
  expect(Object.values(table("grades.csv").find((row) => row.student_id === student_id))).toContain(
    points,
  );
}

async function expectDemo(home: string, gradeflux: string) {
  const demo = spawn(gradeflux, ["demo", "--port", "0"], {
    cwd: home,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void demo.kill("SIGKILL"));
  let printed = "";
  await new Promise((resolve, reject) => {
    demo.stdout.on("data", (text) => (printed += text).includes("Ctrl-C") && resolve(undefined));
    demo.on("exit", () => reject(new Error("The demo did not start.")));
  });
  const student = new Client(/http:\/\/[\d.:]+/.exec(printed)![0]);
  await student.open("/demo/student");
  const { html } = await student.get("/assignments/homework-2");
  const assets = Array.from(html.matchAll(/"(\/[^"]+\.(?:css|js))[?"]/g), ([, path]) => path);
  expect(assets.length).toBeGreaterThan(1);
  for (const path of assets) expect([path, (await student.get(path)).status]).toEqual([path, 200]);
  const paper = await student.get("/api/v1/assignments/homework-2/paper.pdf");
  expect(paper.html).toMatch(/^%PDF/);
  demo.kill("SIGTERM");
  expect(await once(demo, "exit")).toEqual([0, null]);
}

/** With skipLibCheck off, and with no types but those that the package brings. */
async function expectTypes(home: string) {
  const compile = (program: string) => {
    writeFileSync(join(home, "use.ts"), program);
    const options = ["--strict", "--module", "nodenext", "--target", "es2022"];
    return run(home, packagePath("node_modules/.bin/tsc"), ...options, "use.ts");
  };
  await compile(PROGRAM);
  expect(await run(home, process.execPath, "use.js")).toBe("blank 230\n");
  await expect(compile(PROGRAM.replace("Pr: 1", 'Pr: "one"'))).rejects.toThrow("TS2322");
}
