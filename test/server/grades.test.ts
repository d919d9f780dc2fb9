import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { audit } from "../../src/course/audit.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { Client } from "./client.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const WORK = "/courses/heat/students/s1/homework";
const REGRADE = "/courses/heat/assignments/homework/regrade";
const API = "/api/v1/assignments/homework";
const WALL = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
const TRIPLED = WALL.replace("answer: q", "answer: 3 * q");

/** The key is 2400 W, worth 2 points. Zoë has given that, and Sam three times as much. */
async function answeredSite() {
  const site = await sampleSite();
  const students = [
    site.api,
    new Client(site.url, { authorization: `Bearer ${site.classmateCode}` }),
  ];
  const answer = (answers: object, question = 1, who = 0) =>
    students[who].postJson(`${API}/answers`, { question, answers });
  await answer({ a: "2400" });
  await answer({ a: "7.2 kW" }, 1, 1);
  const client = await site.as("instructor");
  const scores = () => Promise.all(students.map(async (each) => (await each.get(API)).json.score));
  const correct = (text: string) =>
    saveQuestion(site.course, { id: "wall", file: "wall.yaml", text }, site.act);

  async function preview(text: string) {
    await correct(text);
    const choice = formFields((await client.get(REGRADE)).html, "/regrade");
    const page = await finishJob(client, client.post(REGRADE, choice));
    const action = `${REGRADE}/preview?job=${/job=([\w-]+)/.exec(page.html)?.[1]}`;
    const apply = (fields: object) =>
      finishJob(client, client.post(action, { reason: "A factor 3", ...fields }));
    return { text: page.text, apply };
  }
  return { ...site, client, answer, scores, correct, preview };
}

test("a preview says whose grade moves and why, and the instructor must choose", async () => {
  const site = await answeredSite();
  const { text, apply } = await site.preview(TRIPLED);
  expect(text).toContain("1 grade would rise, and 1 would fall");
  expect(text).toMatch(/<b>Sam<\/b> Sample s2 0 \/ 7 2 \/ 7 2 \/ 7 1a, “7.2 kW”.*wrong → correct/);
  expect(text).toContain("Zoë Sample s1 2 / 7 0 / 7 2");
  expect((await apply({})).text).toContain("Choose whether grades may fall");
  expect((await apply({ falls: "yes", reason: "" })).text).toContain("needs a reason");
  expect(await site.scores()).toEqual([2, 0]);

  expect((await apply({ falls: "yes" })).text).toContain("rose: 1. Grades that fell: 1");
  expect(await site.scores()).toEqual([0, 2]);
  const log = await site.client.get("/courses/heat/audit?student=s1");
  expect(log.text).toMatch(/2\/7 → 0\/7.*“A factor 3”.*Sample instructor/);
  expect((await apply({ falls: "no" })).text).toContain("has changed since this preview");
});

test("no grade falls if told not to, and a later edit is not applied unseen", async () => {
  const site = await answeredSite();
  const { apply } = await site.preview(TRIPLED);
  await site.correct(WALL.replace("answer: q", "answer: 5 * q"));
  await apply({ falls: "no" });
  expect(await site.scores()).toEqual([2, 2]);
});

test("new givens need an explicit reissue, and the old answers stay in the history", async () => {
  const site = await answeredSite();
  const { text, apply } = await site.preview(WALL.replace("L: 20 cm", "L: 25 cm"));
  expect(text).toContain("The givens of wall have changed");
  expect((await apply({ falls: "yes" })).text).toContain("Agree to the reissue");
  expect(await site.scores()).toEqual([2, 0]);
  await apply({ falls: "yes", reissue: "on" });
  expect(await site.scores()).toEqual([0, 0]);
  // 2400 W × 20 / 25.
  expect((await site.client.get(WORK)).text).toMatch(/The key is 1920 W.*2400.*earlier numbers/);
});

test("points are set with a reason, survive a regrade, and can be lifted", async () => {
  const site = await answeredSite();
  const ta = await site.as("ta");
  const set = (fields: object) =>
    ta.post(`${WORK}/points`, { place: "1.a", reason: "No working", ...fields });
  expect((await set({ points: "3" })).text).toContain("Give from 0 to 2 points");
  expect((await set({ points: "" })).status).toBe(400);
  expect((await set({ points: "1", reason: "" })).text).toContain("needs a reason");
  await set({ points: "1,5" });
  await (await site.preview(TRIPLED)).apply({ falls: "yes" });
  expect(await site.scores()).toEqual([1.5, 2]);
  await set({ lift: "yes" });
  expect(await site.scores()).toEqual([0, 2]);
});

test("a points form that is out of date does not replace newer points", async () => {
  const site = await answeredSite();
  const set = (points: string) =>
    site.client.post(`${WORK}/points`, { place: "1.a", reason: "Why", points, "was.points": "2" });
  expect((await site.client.get(WORK)).html).toContain('name="was.points" value="2"');
  await set("1");
  expect((await set("0")).text).toContain("went from 2 to 1 while you had the page open");
  expect((await site.scores())[0]).toBe(1);
});

test("one student's feedback counts as showing the solution, once the work has closed", async () => {
  const site = await answeredSite();
  const shown = async () => {
    await site.client.get(`${WORK}/marked.pdf`);
    const rows = await site.course.db.selectFrom("variant").select("shownAt").execute();
    return rows.filter(({ shownAt }) => shownAt !== null).length;
  };
  expect(await shown()).toBe(0);
  await site.publishYaml(
    "homework",
    "title: Homework 1\nquestions: [wall, every-part]\ndue: 2027-02-01",
  );
  expect(await shown()).toBe(2);
});

test("an extension and extra attempts are one student's alone", async () => {
  const site = await answeredSite();
  for (const a of ["1", "2"]) await site.answer({ a }, 1, 1);
  expect((await site.answer({ a: "3" }, 1, 1)).status).toBe(409);
  const terms = "/courses/heat/students/s2/homework/terms";
  const early = await site.client.post(terms, { due: "2027-02-07T12:00" });
  expect(early.text).toContain("ends before the deadline for all");
  await site.client.post(terms, {
    due: "2027-02-10T12:00",
    extraMinutes: "30",
    extraAttempts: "1",
    reason: "In hospital",
  });

  site.clock.now = Date.parse("2027-02-10T11:30Z");
  expect((await site.answer({ b: "10" })).status).toBe(403);
  expect((await site.answer({ a: "3" }, 1, 1)).status).toBe(200);
  site.clock.now += 60_000;
  expect((await site.answer({ b: "10" }, 1, 1)).status).toBe(403);
  const work = "/courses/heat/students/s2/homework";
  expect((await site.client.get(work)).text).toContain("In hospital");
  expect((await (await site.as("ta")).get(work)).text).not.toContain("In hospital");
  const { text } = await site.client.get("/courses/heat/assignments/homework");
  expect(text).toContain("Until Wed 10 Feb 2027, 12:00 CET +30 minutes +1 attempt");
});

test("the gradebook tells a zero from nothing, and leaves an excusal out of the total", async () => {
  const site = await answeredSite();
  await site.client.post("/courses/heat/students/s1/exam/terms", { excused: "on" });
  const { text } = await site.client.get("/courses/heat/gradebook");
  expect(text).toContain("Zoë Sample 2 Excused –Nothing handed in 2 / 10");
  expect(text).toContain("Sample 0 –Nothing handed in –Nothing handed in 0 / 17");
  expect(text).not.toContain("Warm-up");
});

test("names, answers and reasons stay text on every page", async () => {
  const site = await answeredSite();
  await site.answer({ c: "<b>Argon</b>" }, 2, 1);
  const work = "/courses/heat/students/s2/homework";
  await site.client.post(`${work}/points`, { place: "2.c", points: "1", reason: "<b>Half</b>" });
  const pages = [
    "roster",
    "gradebook",
    "audit",
    "assignments/homework",
    "students/s2",
    "students/s2/homework",
  ];
  for (const page of pages) {
    const { html, text } = await site.client.get(`/courses/heat/${page}?find=<b>Sam`);
    expect(text, page).toContain("<b>Sam</b> Sample");
    expect(html, page).not.toMatch(/<b>(Sam|Argon|Half)/);
  }
  expect((await site.client.get(work)).text).toMatch(/<b>Argon<\/b>.*<b>Half<\/b>/);
});

test("the log pages back through all its entries", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const entries = Array.from({ length: 101 }, (_, n) => ({
    action: "test",
    summary: `Entry ${n}.`,
    student: site.student.id,
  }));
  await audit(site.course, site.act, entries);
  const newest = await client.get("/courses/heat/audit?student=s1");
  const query = /href="(\?[^"]*)"/
    .exec(newest.html)![1]
    .replaceAll("&#x3D;", "=")
    .replace("&amp;", "&");
  const oldest = await client.get(`/courses/heat/audit${query}`);
  expect(newest.text.match(/Entry/g)).toHaveLength(100);
  expect(oldest.text.match(/Entry \d+|Published/g)).toEqual(["Entry 0"]);
});
