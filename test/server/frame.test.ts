import { expect, test } from "vitest";
import { get, post } from "../../server/route.js";
import { Client } from "./client.js";
import { emptySite, sampleSite } from "./sample-site.js";

test("pages have a strict policy, nothing inline, and are not cached", async () => {
  const student = await (await sampleSite()).as("student");
  const { headers, html } = await student.get("/assignments/homework");
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers.get("content-security-policy")).not.toMatch(/unsafe|http|\*/);
  expect(headers.get("cache-control")).toBe("no-store");
  expect(html).not.toMatch(/<style|\sstyle=|\son\w+=|<script(?! src="\/)/);
});

test("a post needs its token, and must come from this site", async () => {
  const { as, url } = await sampleSite();
  const student = await as("student");
  const status = async (fields: Record<string, string>, headers = {}) =>
    (await student.post("/assignments/exam/start", fields, headers)).status;
  expect(await status({ csrf: "" })).toBe(403);
  expect(await status({}, { origin: "https://example.org" })).toBe(403);
  expect(await status({}, { "sec-fetch-site": "same-site" })).toBe(403);
  expect(await status({}, { origin: url })).toBe(303);
});

test("cookies are secure behind a trusted proxy or with an https address, and only then", async () => {
  const cookieFrom = async (options: object, headers = {}) =>
    (await new Client((await emptySite(options)).url, headers).get("/sign-in")).headers.get(
      "set-cookie",
    );
  const forwarded = { "x-forwarded-proto": "https" };
  const secure = /^__Host-gradeflux-session=.*; Path=\/; HttpOnly; Secure; SameSite=Lax$/;
  expect(await cookieFrom({ proxies: 1 }, forwarded)).toMatch(secure);
  expect(await cookieFrom({ publicUrl: "https://exams.example.edu" })).toMatch(secure);
  expect(await cookieFrom({}, forwarded)).toMatch(/^gradeflux-session=.*; HttpOnly; SameSite=Lax$/);
});

test("an upload arrives with its name and fields, within the limit of whoever sends it", async () => {
  const echo = (visit) => {
    const { name, bytes } = visit.file("sheet");
    visit.res.json({ name, size: bytes.length, picks: visit.fields("pick") });
  };
  const extraRoutes = [
    post("/small", "anyone", echo, { upload: true }),
    post("/courses/:course/large", "staff", echo, { upload: true }),
  ];
  const ta = await (await sampleSite({ extraRoutes })).as("ta");
  const files = { sheet: ["Prüfung.csv", new Uint8Array(300_000)] } as const;
  const sent = await ta.upload("/courses/heat/large", files, { pick: ["a", "b"] });
  expect(sent.json).toEqual({ name: "Prüfung.csv", size: 300_000, picks: ["a", "b"] });
  expect((await ta.upload("/small", files)).text).toContain("The limit is 256 kB");
  expect((await ta.upload("/small", {})).text).toContain("No file was sent");
  expect((await ta.upload("/courses/heat/large", files, { csrf: "" })).status).toBe(403);

  const headers = { "content-type": "multipart/form-data; boundary=x" };
  const cutShort = '--x\r\nContent-Disposition: form-data; name="sheet"; filename="a"\r\n\r\nabc';
  expect((await ta.send("/small", { method: "POST", headers, body: cutShort })).status).toBe(400);
});

test("a fault of ours is logged, and not shown", async () => {
  const extraRoutes = [get("/broken", "anyone", () => Promise.reject(new Error("private detail")))];
  const { url, logged } = await emptySite({ extraRoutes });
  const { status, html } = await new Client(url).get("/broken");
  expect(status).toBe(500);
  expect(html).not.toContain("private detail");
  expect(logged.join()).toContain("private detail");
});

test("the health check follows the database", async () => {
  const { url, db } = await emptySite();
  const client = new Client(url);
  expect((await client.get("/healthz")).json).toEqual({ status: "ok" });
  await db.schema.alterTable("course").renameTo("away").execute();
  expect((await client.get("/healthz")).status).toBe(503);
});

test("stopping finishes the request in hand", async () => {
  let stopped: Promise<void>;
  const slow = get("/slow", "anyone", async ({ res }) => {
    stopped = site.stop();
    await new Promise((resolve) => setTimeout(resolve, 200));
    res.send("finished");
  });
  const site = await emptySite({ extraRoutes: [slow] });
  expect((await new Client(site.url).get("/slow")).html).toBe("finished");
  await stopped!;
  await expect(fetch(`${site.url}/healthz`)).rejects.toThrow();
});

test("a task over its time limit is stopped, and the next one runs", async () => {
  const { workers } = await emptySite();
  const question = { statement: { title: "Long", text: "Some words. ".repeat(200), parts: [] } };
  const paper = (length: number) => ({
    course: "",
    title: "T",
    kind: "homework",
    size: "A4",
    questions: Array(length).fill(question),
  });
  await expect(
    workers.run("papers/render-pdf", paper(2000), { seconds: 0.01 }),
  ).rejects.toMatchObject({
    status: 503,
  });
  const { pdf } = await workers.run("papers/render-pdf", paper(1));
  expect(Buffer.from(pdf).toString()).toMatch(/^%PDF-/);
});

test("the demo's easy entry is not on a real server", async () => {
  const client = new Client((await sampleSite()).url);
  expect((await client.get("/demo/instructor")).status).toBe(404);
  expect((await client.get("/sign-in")).html).not.toContain("/demo");
});
