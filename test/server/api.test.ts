import { describe, expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { engines } from "../store/fresh-database.js";
import { Client } from "./client.js";
import { sampleSite } from "./sample-site.js";

const HOMEWORK = "/api/v1/assignments/homework";
const EXAM = "/api/v1/assignments/exam";
const answer = (a: string) => ({ question: 1, answers: { a } });

describe.each(engines)("on %s", (engine) => {
  test("an answer is marked, and is there afterwards", async () => {
    const { api } = await sampleSite({ engine });
    const reply = await api.postJson(`${HOMEWORK}/answers`, answer("2.4 kW"));
    expect(reply.status).toBe(200);
    expect(reply.json).toMatchObject({ score: 2, max: 3 });
    expect(reply.json.parts[0]).toMatchObject({ id: "a", verdict: "correct", points: 2 });

    const { json } = await api.get(HOMEWORK);
    expect(json).toMatchObject({ id: "homework", due: "2027-02-08T22:59:00.000Z", score: 2 });
    expect(json.questions[0].parts[0]).toMatchObject({ typed: "2.4 kW", unit: "W", max: 2 });
  });

  test("ten tabs at once get no more than the three attempts", async () => {
    const { api } = await sampleSite({ engine });
    const tries = Array.from({ length: 10 }, (_, n) =>
      api.postJson(`${HOMEWORK}/answers`, answer(`${n + 1} W`)),
    );
    const statuses = (await Promise.all(tries)).map(({ status }) => status);
    expect(statuses.sort()).toEqual([200, 200, 200, ...Array(7).fill(409)]);
  });
});

test("a retry with its key gets the first reply, even on the last attempt", async () => {
  const { api } = await sampleSite();
  for (const typed of ["1", "2"]) await api.postJson(`${HOMEWORK}/answers`, answer(typed));
  const send = () => api.postJson(`${HOMEWORK}/answers`, answer("3"), { "idempotency-key": "k" });
  const [first, second] = [await send(), await send()];
  expect([first.status, second.status]).toEqual([200, 200]);
  expect(second.json).toEqual(first.json);
});

test("no answer, bound or solution is sent before the deadline, and the solution is after", async () => {
  const { api, as, clock } = await sampleSite();
  const student = await as("student");
  const key = /\b2\s?400\b|\b2352\b|\b2448\b|below freezing/;
  expect((await api.get(HOMEWORK)).html).not.toMatch(key);
  expect((await student.get("/assignments/homework")).html).not.toMatch(key);
  expect((await student.get("/assignments/homework/solutions.pdf")).status).toBe(403);

  clock.now = Date.parse("2027-02-08T23:00Z");
  expect((await api.get(HOMEWORK)).html).toMatch(key);
  expect((await student.get("/assignments/homework")).html).toMatch(key);
  expect((await api.postJson(`${HOMEWORK}/answers`, answer("2400"))).status).toBe(403);
});

test("questions are plain Markdown and TeX, with figures as SVG", async () => {
  const { api } = await sampleSite();
  const [question] = (await api.get(HOMEWORK)).json.questions;
  expect(question.text).toMatch(/\$k = \{?1\.2/);
  expect(question.figure.svg).toMatch(/^<svg/);
});

test("each student gets their own numbers", async () => {
  const { api, url, classmateCode } = await sampleSite();
  const classmate = new Client(url, { authorization: `bearer ${classmateCode}` });
  const textFor = async (client: Client) =>
    (await client.get("/api/v1/assignments/practice")).json.questions[0].text;
  expect(await textFor(api)).not.toBe(await textFor(classmate));
});

test("an exam that has not opened is not there", async () => {
  const { api } = await sampleSite();
  const final = "/api/v1/assignments/final";
  const replies = [
    await api.get(final),
    await api.get(`${final}/paper.pdf`),
    await api.postJson(`${final}/answers`, answer("1")),
  ];
  expect(replies.map(({ status }) => status)).toEqual([404, 404, 404]);
  expect((await api.get("/api/v1/assignments")).html).not.toContain("Final");
});

test("a timed exam only saves, until its marks are released", async () => {
  const { api, clock, course, act } = await sampleSite();
  expect((await api.get(EXAM)).json).toMatchObject({ state: "ready", questions: [] });
  expect((await api.postJson(`${EXAM}/start`, {})).json.ends).toBe("2027-02-02T11:00:00.000Z");

  const { json } = await api.postJson(`${EXAM}/answers`, {
    question: 1,
    answers: { a: "2400", b: "3 kg" },
  });
  expect(json.parts.map(({ verdict }) => verdict)).toEqual(["saved", "unreadable"]);
  expect(JSON.stringify(json)).not.toMatch(/"score"|"points"/);

  clock.now += 61 * 60_000;
  expect((await api.postJson(`${EXAM}/answers`, answer("1"))).status).toBe(403);
  expect((await api.get(EXAM)).json.score).toBeUndefined();
  await releaseMarks(course, await getAssignment(course, "exam"), { ...act, now: clock.now });
  expect((await api.get(EXAM)).json.score).toBe(2);
});

test("the paper is a PDF", async () => {
  const { api } = await sampleSite();
  const { headers, html } = await api.get(`${HOMEWORK}/paper.pdf`);
  expect(headers.get("content-type")).toBe("application/pdf");
  expect(headers.get("content-disposition")).toMatch(/^inline; filename="?homework.pdf/);
  expect(html).toMatch(/^%PDF-/);
});

test("bad requests get problem+json with the right status", async () => {
  const { api, url } = await sampleSite();
  const answers = `${HOMEWORK}/answers`;
  const cases = [
    [401, new Client(url).get(HOMEWORK)],
    [401, new Client(url).postJson(answers, answer("1"), { authorization: "Bearer WRONG" })],
    [400, api.send(answers, { method: "POST", body: "{" })],
    [400, api.send(answers, { method: "POST" })],
    [400, api.postJson(answers, { question: "one", answers: {} })],
    [400, api.postJson(answers, { question: 1, answers: { z: "1" } })],
    [400, api.postJson(answers, { question: 1, answers: { a: ["1"] } })],
    [400, api.get("/api/v1/assignments/%E0")],
    [404, api.postJson(answers, { question: 9, answers: { a: "1" } })],
    [404, api.get("/api/v1/nothing")],
    [413, api.postJson(answers, answer("1".repeat(300_000)))],
  ] as const;
  for (const [status, request] of cases) {
    const reply = await request;
    expect(reply.headers.get("content-type")).toContain("application/problem+json");
    expect([reply.status, reply.json.status]).toEqual([status, status]);
  }
});
