import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI } from "../cli/run.js";
import { source } from "../course/sample-course.js";
import { found } from "../needs.js";
import { Client } from "../server/client.js";
import { contents } from "../store/contents.js";
import { sweepsInFull } from "../sweep.js";
import { examHall } from "./exam-hall.js";
import { faultyLink } from "./faulty-link.js";

const NOT_SAVED = { status: 503, json: { detail: expect.stringMatching(/^Not saved\./) } };

// A limit on the size of a process's files fails its writes as a full disk would.
describe.runIf(found.prlimit)("on a full disk", { timeout: 300_000 }, () => {
  const limitFiles = (pid: number, bytes: number | "unlimited") =>
    execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${bytes}:`]);

  test("a student is told that the answer is not saved, and it is saved once there is room", async () => {
    const hall = await examHall("SQLite");
    const log = openSync(join(hall.cwd, "log"), "w");
    const { url, pid } = await hall.serve("serve", /listening.*\n/, {
      stdio: ["ignore", "pipe", log],
    });
    closeSync(log);
    const browser = new Client(url);
    await browser.post("/sign-in", { code: hall.codes[0] });

    limitFiles(pid, 100_000);
    const saved: number[] = [];
    let reply;
    while ((reply = await hall.submit(url, saved.length)).status === 200) saved.push(saved.length);
    expect(reply).toMatchObject(NOT_SAVED);
    expect(saved.length).toBeGreaterThan(0);

    // Now the log cannot be written either.
    limitFiles(pid, 0);
    const form = { "answer.a": "77.7 W" };
    const page = await browser.post("/assignments/hw/questions/1", form);
    expect([page.status, page.text]).toEqual([503, expect.stringMatching(/Not saved.*77\.7 W/)]);
    expect((await browser.get("/assignments/hw")).status).toBe(200);

    limitFiles(pid, "unlimited");
    expect((await hall.submit(url, saved.length)).status).toBe(200);
    expect(await hall.stored()).toEqual([...saved, saved.length]);
  });

  test.runIf(sweepsInFull)("a command says so in plain words, and changes nothing", async () => {
    const { cwd, write, run, inspect } = await examHall("SQLite");
    const roster = Array.from({ length: 1000 }, (_, n) => `new${n},Sample Student ${n}\n`);
    write("roster.csv", `student_id,name\n${roster.join("")}`);
    write("fixed.yaml", source("fixed").text);
    write("quiz.yaml", "title: Quiz\nquestions: [./fixed.yaml]");
    run("backup course.backup");
    const state = async () => [
      await inspect(contents),
      readdirSync(cwd),
      readFileSync(join(cwd, "course.backup"), "hex"),
    ];
    const before = await state();

    for (const line of [
      "publish quiz.yaml --roster roster.csv",
      "backup course.backup",
      "restore course.backup --replace",
    ]) {
      const args = [
        "--fsize=100000",
        process.execPath,
        CLI,
        ...line.split(" "),
        "--data",
        "gradeflux-data",
      ];
      const { status, stderr } = spawnSync("prlimit", args, { cwd, encoding: "utf8" });
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^not saved.*\n.*has room.*\n$/)]);
    }
    expect(await state()).toEqual(before);
  });
});

describe.runIf(found.postgres)("when PostgreSQL", () => {
  async function behindLink(settings = "") {
    const hall = await examHall("PostgreSQL");
    const link = await faultyLink(hall.location.url);
    const env = { DATABASE_URL: link.url + settings };
    const { url } = await hall.serve("serve", /listening.*\n/, { env });
    expect((await hall.submit(url, 1)).status).toBe(200);
    const health = async () => (await new Client(url).get("/healthz")).status;
    return { link, health, stored: hall.stored, submit: (answer) => hall.submit(url, answer) };
  }

  test("goes away, a student is told that the answer is not saved, and the server recovers", async () => {
    const { link, health, submit, stored } = await behindLink();
    link.become("down");
    expect(await submit(2)).toMatchObject(NOT_SAVED);
    expect(await health()).toBe(503);
    link.become("up");
    expect([(await submit(3)).status, await health()]).toEqual([200, 200]);
    expect(await stored()).toEqual([1, 3]);
  });

  test("falls silent, the student is not left waiting", async () => {
    const { link, submit, stored } = await behindLink("&query_timeout=10000");
    link.become("silent");
    expect(await submit(2)).toMatchObject(NOT_SAVED);
    link.become("up");
    expect((await submit(3)).status).toBe(200);
    expect(await stored()).toEqual([1, 3]);
  });

  test("commits and its reply is lost, sending the answer again does not count twice", async () => {
    const { link, submit, stored } = await behindLink();
    link.become("fails after a commit");
    expect((await submit(2)).status).toBe(503);
    expect(await stored()).toEqual([1, 2]);
    link.become("up");
    expect((await submit(2)).status).toBe(200);
    expect(await stored()).toEqual([1, 2]);
  });
});
