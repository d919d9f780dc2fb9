import { describe, expect, test } from "vitest";
import { startRecovery } from "../../src/course/people/access/recovery.js";
import { revokeCode } from "../../src/course/people/access/codes.js";
import { forgetExpired } from "../../src/course/people/access/sessions.js";
import { dropStudent } from "../../src/course/people/enrol.js";
import { engines } from "../store/fresh-database.js";
import { Client } from "./client.js";
import { PASSWORD, sampleSite } from "./sample-site.js";

const staffSignIn = (client: Client, password: string, email = "ta@example.edu") =>
  client.post("/staff/sign-in", { email, password });

describe.each(engines)("on %s", (engine) => {
  test("a link that a mail scanner opened signs nobody in, and still works", async () => {
    const { url, code } = await sampleSite({ engine });
    const scanner = new Client(url);
    expect((await scanner.get(`/sign-in?code=${code}`)).html).toContain(`value="${code}"`);
    expect((await scanner.get("/")).location).toBe("/sign-in");

    const student = new Client(url);
    await student.post("/sign-in", {
      code: ` ${code.toLowerCase().replaceAll("-", " ").replaceAll("0", "o")}`,
    });
    expect((await student.open("/")).text).toContain("Zoë Sample");
  });

  test("wrong codes are throttled, but the hall behind that address still gets in", async () => {
    const { url, code, clock } = await sampleSite({ engine });
    const hall = new Client(url);
    const attempt = async (typed: string) => (await hall.post("/sign-in", { code: typed })).status;
    for (let n = 0; n < 50; n++) expect(await attempt(`wrong${n}`)).toBe(401);
    expect(await attempt("wrong")).toBe(429);
    expect(await attempt(code)).toBe(303);
    clock.now += 15 * 60_000;
    expect(await attempt("wrong")).toBe(401);
  });

  test("ten wrong passwords lock an account for that address alone, for a while", async () => {
    const { url, clock } = await sampleSite({ engine, proxies: 1 });
    const guesser = new Client(url, { "x-forwarded-for": "192.0.2.1" });
    await guesser.csrf();
    const guesses = await Promise.all(
      Array.from({ length: 12 }, (_, n) => staffSignIn(guesser, `guess ${n}`)),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(400), 429, 429]);
    expect((await staffSignIn(guesser, PASSWORD)).status).toBe(429);
    expect((await staffSignIn(guesser, PASSWORD, "Instructor@Example.edu")).status).toBe(303);
    expect((await staffSignIn(new Client(url), PASSWORD)).status).toBe(303);
    clock.now += 15 * 60_000;
    expect((await staffSignIn(guesser, PASSWORD)).status).toBe(303);
  });

  test("revoking a code or dropping a student ends their access at once", async () => {
    const site = await sampleSite({ engine });
    const [student, classmate] = [await site.as("student"), await site.as("classmate")];
    await revokeCode(site.course, site.student, site.act);
    expect((await student.get("/")).location).toBe("/sign-in");
    expect((await site.api.get("/api/v1/assignments")).status).toBe(401);
    expect((await classmate.get("/")).location).toBe("/assignments");

    await dropStudent(site.course, site.classmate, site.act);
    expect((await classmate.get("/")).location).toBe("/sign-in");
    expect((await classmate.post("/sign-in", { code: site.classmateCode })).text).toContain(
      "no longer on",
    );
  });

  test("a session ends on signing out, and after two weeks", async () => {
    const { as, url, clock, db } = await sampleSite({ engine });
    const [leaver, stayer] = [await as("student"), await as("student")];
    const copy = Object.assign(new Client(url), { cookies: new Map(leaver.cookies) });
    await leaver.post("/sign-out");
    expect((await copy.get("/")).location).toBe("/sign-in");
    await forgetExpired(db, clock.now);
    expect((await stayer.get("/")).location).toBe("/assignments");
    clock.now += 14 * 86_400_000;
    expect((await stayer.get("/")).location).toBe("/sign-in");
  });

  test("a recovery link sets a password once", async () => {
    const { url, db, clock, as } = await sampleSite({ engine });
    const earlier = await as("ta");
    const link = `/recovery/${await startRecovery(db, "ta@example.edu", clock.now)}`;
    const ta = new Client(url);
    expect((await ta.post(link, { password: "short" })).text).toContain("at least 10 characters");
    expect((await ta.post(link, { password: "another long password" })).status).toBe(303);
    expect((await ta.get(link)).status).toBe(404);
    expect((await earlier.get("/account")).location).toBe("/staff/sign-in?next=%2Faccount");
    expect((await staffSignIn(earlier, "another long password")).status).toBe(303);
  });
});

test("changing a password needs the old one, and signs other browsers out", async () => {
  const { as } = await sampleSite();
  const [here, there] = [await as("ta"), await as("ta")];
  const password = "another long password";
  expect((await here.post("/account", { current: "wrong", password })).status).toBe(400);
  await here.post("/account", { current: PASSWORD, password });
  expect((await here.get("/account")).text).toContain("Your password is changed");
  expect((await there.get("/account")).status).toBe(303);
  expect((await staffSignIn(there, PASSWORD)).status).toBe(400);
});

test("signing in leads back to the page that was asked for, but to no other site", async () => {
  const { url, code } = await sampleSite();
  const after = async (next: string) =>
    (await new Client(url).post("/sign-in", { code, next })).location;
  expect(await after("/assignments/homework")).toBe("/assignments/homework");
  for (const next of [
    "//example.org",
    "/\\example.org",
    "/\t/example.org",
    "https://example.org",
  ]) {
    expect(await after(next)).toBe("/");
  }
});

test("no code, password or cookie is in the database or the log", async () => {
  const { url, code, db, logged } = await sampleSite();
  const client = new Client(url);
  await client.get(`/sign-in?code=${code}`);
  await client.post("/sign-in", { code });
  await staffSignIn(client, "wrong", PASSWORD);
  await staffSignIn(client, PASSWORD);
  const tables = ["account", "accessCode", "session", "throttle", "audit"] as const;
  const rows = await Promise.all(tables.map((table) => db.selectFrom(table).selectAll().execute()));
  const kept = JSON.stringify([rows, logged]);
  expect(kept).toContain("scrypt$");
  expect(kept).toContain("/staff/sign-in");
  for (const secret of [
    code,
    code.replaceAll("-", ""),
    PASSWORD,
    client.cookies.get("gradeflux-session"),
  ]) {
    expect(kept).not.toContain(secret);
  }
});
