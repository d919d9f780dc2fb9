import { expect, test } from "vitest";
import { getAssignment, listAssignments } from "../../src/course/assignments/assignment.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { dropStudent } from "../../src/course/people/enrol.js";
import { staffChores } from "../../src/course/to-do.js";
import { engines } from "../store/fresh-database.js";
import { sampleSite } from "./sample-site.js";

async function siteWithList(engine = "SQLite") {
  const site = await sampleSite({ engine });
  const list = async (actor) => {
    const { text } = await (await site.as(actor)).get("/courses/heat/overview");
    return /What to do next(.*?)Assignments/.exec(text)[1];
  };
  const answer = (slug, question, answers) =>
    site.api.postJson(`/api/v1/assignments/${slug}/answers`, { question, answers });
  return { ...site, list, answer };
}

test.each(engines)("the counts follow answers, marking and the roster on %s", async (engine) => {
  const { course, student, act, list, answer } = await siteWithList(engine);
  expect(await list("ta")).not.toContain("Homework 1");
  await answer("homework", 2, { c: "Because it is thin." });
  expect(await list("ta")).toContain("Mark 1 written answer · Homework 1");
  await answer("homework", 1, { a: "a lot" });
  expect(await list("ta")).toContain("Review 1 answer · Homework 1");

  const points = { student: student.id, question: 2, part: "c", points: 1 };
  const homework = await getAssignment(course, "homework");
  await overridePoints(course, homework, [points], { ...act, reason: "Good" });
  expect(await list("ta")).not.toContain("written answer");
  await dropStudent(course, student, act);
  expect(await list("ta")).not.toContain("Homework 1");
});

test("an exam is watched, then released by an instructor, and is then new to its student", async () => {
  const { course, clock, act, api, as, list, answer, publishYaml } = await siteWithList();
  await publishYaml("next", "title: Next week\ndraft: true\nquestions: [wall]");
  await api.postJson("/api/v1/assignments/exam/start", {});
  await answer("exam", 1, { a: "1" });
  expect(await list("ta")).toContain("Watch the open exam · Midterm 1 student at work.");
  const own = async () => (await (await as("student")).get("/assignments")).text;
  expect(await own()).toContain("2 due within a week · 2 not finished");

  clock.now = Date.parse("2027-02-03T12:00Z");
  expect((await list("ta")).trim()).toBe("Mark 1 written answer · Midterm");
  const waiting = await list("instructor");
  expect(waiting).toMatch(/Finish 1 draft.*Release the marks · Midterm/);
  expect(waiting).not.toContain("Final");
  await releaseMarks(course, await getAssignment(course, "exam"), { ...act, now: clock.now });
  expect(await list("instructor")).not.toContain("Release the marks");
  expect(await own()).toMatch(/1 newly marked.*Midterm.*Newly marked/);
});

test("papers that there was no time to read are said to be uncounted, and are read once", async () => {
  const { course, clock, answer } = await siteWithList();
  await answer("homework", 1, { a: "a lot" });
  const homework = async (most) =>
    (await staffChores(course, await listAssignments(course), clock.now, most))[0];
  expect(await homework(0)).toMatchObject({ isUncounted: true });
  expect(await homework(1)).toMatchObject({ isUncounted: false, doubtful: 1 });
  clock.now += 86_400_000;
  expect(await homework(0)).toMatchObject({ isUncounted: false, doubtful: 1 });
});
