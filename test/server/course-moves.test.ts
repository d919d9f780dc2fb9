import { expect, test } from "vitest";
import { setScheme } from "../../src/course/grades/scheme/set-scheme.js";
import { studentCourseGrade } from "../../src/course/grades/scheme/student-grade.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const ALL = "/courses/heat/assignments";
const MISSED = "title: Missed\nquestions: [wall]\ndue: 2027-02-01";

/** Zoë has full marks for one homework, and the other is still to come. */
async function gradedSite() {
  const site = await sampleSite();
  await site.publishYaml("done", "title: Done\nquestions: [wall]\ndue: 2027-02-03");
  await site.api.postJson("/api/v1/assignments/done/answers", {
    question: 1,
    answers: { a: "2400", b: "10" },
  });
  await setScheme(site.course, [{ name: "Homework", weight: 100, dropLowest: 0 }], site.act);
  site.clock.now = Date.parse("2027-02-04T10:00Z");
  const percent = async () =>
    (await studentCourseGrade(site.course, site.student, site.clock.now))?.percent;
  return { site, percent, client: await site.as("instructor") };
}

test("deleting overdue work shows the course grades, and needs that page's token", async () => {
  const { site, client, percent } = await gradedSite();
  await site.publishYaml("missed", MISSED);
  const page = await client.get(`${ALL}/missed/manage`);
  expect(page.text).toMatch(/Zoë Sample s1 50\s?% 100\s?%/);
  expect((await client.post(`${ALL}/missed/delete`, { sure: "on" })).status).toBe(409);
  expect(await percent()).toBe(50);
  await client.post(`${ALL}/missed/delete`, { ...formFields(page.html, "/delete"), sure: "on" });
  expect(await percent()).toBe(100);
});

test("an excusal that moves a course grade is shown before it is saved", async () => {
  const { site, client, percent } = await gradedSite();
  await site.publishYaml("missed", MISSED);
  const terms = "/courses/heat/students/s1/missed/terms";
  const page = await client.post(terms, { excused: "on" });
  expect(page.text).toMatch(/1 course grade would change.*Zoë Sample s1 50\s?% 100\s?%/);
  expect(await percent()).toBe(50);
  await client.post(terms, formFields(page.html, "/terms"));
  expect(await percent()).toBe(100);
});

test("the page of an overdue draft shows what publishing does to course grades", async () => {
  const { site, client } = await gradedSite();
  await site.publishYaml("missed", `${MISSED}\ndraft: true`);
  expect((await client.get(`${ALL}/missed`)).text).toMatch(/Zoë Sample s1 100\s?% 50\s?%/);
});
