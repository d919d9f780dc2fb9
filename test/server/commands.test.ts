import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createCourse } from "../../src/course/course.js";
import { enrol } from "../../src/course/people/enrol.js";
import { terminal } from "../cli/run.js";
import { freshFolder, openForTest } from "../store/fresh-database.js";
import { sweepsInFull } from "../sweep.js";
import { Client } from "./client.js";

const CODE = /\b\w{4}(-\w{4}){3}\b/;

async function folderWithCourse() {
  const folder = freshFolder();
  const course = await createCourse(await openForTest({ folder }), { slug: "heat" }, 0);
  await enrol(course, [{ studentId: "s1", name: "Zoë Sample" }], { author: "test", now: 0 });
  return folder;
}

test("serve prints its address and the first-run link, and shares its file with access", async () => {
  const { run, read, serve } = terminal(await folderWithCourse());
  const { url, output, kill } = await serve("serve --data .", /setup\/\S+\n/);
  const client = new Client(url);
  expect((await client.get(/\/setup\/\S+/.exec(output.stdout)![0])).text).toContain(
    "already here: heat.",
  );

  expect(run("access --data . --out codes.csv").stdout).toContain("New codes: 1.");
  const authorization = `Bearer ${CODE.exec(read("codes.csv"))![0]}`;
  expect((await client.get("/api/v1/assignments", { authorization })).json).toEqual([]);
  run("access --data . --revoke s1");
  expect((await client.get("/api/v1/assignments", { authorization })).status).toBe(401);

  const second = run("serve --data . --port", new URL(url).port);
  expect([second.status, second.stderr]).toEqual([1, expect.stringContaining("is in use")]);
  expect((await kill("SIGTERM")).status).toBe(0);
});

test.runIf(sweepsInFull)(
  "the demo lets each role in, ignores DATABASE_URL and survives a restart",
  async () => {
    const { cwd, serve } = terminal(freshFolder(), { DATABASE_URL: "not a database" });
    const first = await serve("demo", /Ctrl-C/);
    expect(existsSync(join(cwd, "gradeflux-data"))).toBe(false);
    const names = { instructor: "Sample Instructor", ta: "Sample TA", student: "Zoë Sample" };
    for (const [role, name] of Object.entries(names)) {
      expect(first.output.stdout).toContain(`${first.url}/demo/${role}`);
      expect((await new Client(first.url).open(`/demo/${role}`)).text).toContain(
        `${name} Sign out`,
      );
    }
    const proxied = new Client(first.url, { "x-forwarded-for": "192.0.2.1" });
    expect((await proxied.get("/demo/instructor")).status).toBe(404);

    const code = CODE.exec(first.output.stdout)![0];
    const api = (url: string) => new Client(url, { authorization: `Bearer ${code}` });
    const homework = "/api/v1/assignments/homework-2";
    await api(first.url).postJson(`${homework}/answers`, { question: 1, answers: { a: "12.34" } });
    expect((await first.kill("SIGTERM")).status).toBe(0);

    const second = await serve("demo", /Ctrl-C/);
    expect(second.output.stdout).toContain(code);
    expect((await api(second.url).get(homework)).json.questions[0].parts[0].typed).toBe("12.34");

    const db = await openForTest({ folder: join(cwd, "gradeflux-demo") });
    const work = JSON.stringify(await db.selectFrom("submission").select("marks").execute());
    for (const kind of ["correct", "carried", "wrong", "mistake 1"])
      expect(work).toContain(`"${kind}\\"`);
  },
);

test("the demo refuses a folder that holds a real course", async () => {
  const { status, stderr } = terminal().run("demo --port 0 --data", await folderWithCourse());
  expect([status, stderr]).toEqual([1, expect.stringContaining("holds a real course")]);
});
