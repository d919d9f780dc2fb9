import { expect, test } from "vitest";
import { findAssignment, getAssignment } from "../../src/course/assignments/assignment.js";
import { listCourses } from "../../src/course/course.js";
import { saveQuestion } from "../../src/course/questions/library.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { countHoldings } from "../../src/store/holdings.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const NEW = "/courses/heat/new-assignment";
const ALL = "/courses/heat/assignments";

/** A site, its instructor, and a draft that was saved from the form with these fields. */
async function withDraft(typed: object) {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const blank = formFields((await client.get(NEW)).html, "new-assignment");
  const save = () => client.post(NEW, { ...blank, ...typed, command: "save" });
  const edit = (await save()).location!;
  const openForm = async () => formFields((await client.get(edit)).html, "/edit");
  const publish = async (page) =>
    finishJob(client, client.post(`${path}/publish`, formFields(page.html, "/publish")));
  const path = edit.replace(/\/edit$/, "");
  return { site, client, edit, path, save, openForm, publish };
}

test("an invalid form is kept as typed, once, and is published when it has been put right", async () => {
  const typed = { title: "Quiz", add: "wall", attempts: "two", instructions: "</textarea>Kept" };
  const { site, client, edit, path, save, openForm, publish } = await withDraft(typed);
  expect((await save()).location).toBe(edit);
  const form = await openForm();
  expect(form).toMatchObject({
    attempts: "two",
    "from.0": "wall",
    instructions: typed.instructions,
  });
  expect((await client.get(path)).text).toContain("The number of attempts cannot be “two”");
  expect((await client.post(`${path}/publish`)).status).toBe(400);
  expect((await client.post(`${path}/trial`)).status).toBe(400);
  expect((await client.post(edit, { ...form, command: "review" })).text).toContain(
    "cannot be “two”",
  );

  const mended = { ...form, attempts: "2", title: "Quiz 1", due: "2027-02-01T12:00" };
  const page = await client.open(
    (await client.post(edit, { ...mended, command: "review" })).location,
  );
  expect(page.text).toMatch(/already passed.*2 students will each get.*see it at once/);
  expect((await publish(page)).text).toContain("Quiz 1 is published.");
  expect((await getAssignment(site.course, "quiz-1")).rules.attempts).toBe(2);
  expect((await client.get("/courses/heat/overview")).text).not.toContain("Drafts");

  const late = await client.post(edit, { ...mended, instructions: "Later", command: "save" });
  expect(late.text).toContain("has been published or deleted");
  expect(formFields(late.html, "new-assignment").instructions).toBe("Later");
});

test("no student, TA, gradebook or export sees a draft", async () => {
  const { site, client, path } = await withDraft({ title: "Secret", add: "wall" });
  const [student, ta] = [await site.as("student"), await site.as("ta")];
  const slug = path.split("/").at(-1);
  expect((await client.get("/courses/heat/overview")).text).toContain("Secret");
  for (const reply of [
    await student.get("/assignments"),
    await site.api.get("/api/v1/assignments"),
    await ta.get("/courses/heat/overview"),
    await client.get("/courses/heat/gradebook"),
  ]) {
    expect(reply.html).toContain("Homework 1");
    expect(reply.html).not.toContain("Secret");
  }
  for (const reply of [
    await student.get(`/assignments/${slug}`),
    await site.api.get(`/api/v1/assignments/${slug}/paper.pdf`),
    await ta.get(path),
    await client.get(`${path}/statistics`),
  ])
    expect(reply.status).toBe(404);
});

test("the second of two tabs is stopped, keeps what it typed, and may then insist", async () => {
  const { client, edit, openForm } = await withDraft({ title: "Quiz", add: "wall" });
  const [one, other] = [await openForm(), await openForm()];
  await client.post(edit, { ...one, title: "First", command: "save" });
  await client.post(edit, { ...one, title: "First again", command: "save" });
  const refused = await client.post(edit, { ...other, title: "Second", command: "save" });
  expect(refused.text).toMatch(/Sample instructor.* has changed this draft.*Replace theirs/);
  expect((await openForm()).title).toBe("First again");

  await client.post(edit, { ...formFields(refused.html, "/edit"), command: "overwrite" });
  expect((await openForm()).title).toBe("Second");
  expect((await client.post(edit, { ...one, command: "save" })).status).toBe(409);
});

test("a draft follows a question's edit, and publishes only what its page showed", async () => {
  const { site, client, path, publish } = await withDraft({ title: "Quiz", add: "wall" });
  const seen = await client.get(path);
  const wall = await (await QuestionResolver.of(site.course)).source("wall");
  const text = wall.text.replace("Heat loss through a wall", "A corrected wall");
  await saveQuestion(site.course, { ...wall, text }, { ...site.act, now: site.act.now + 1 });
  const stale = await publish(seen);
  expect(stale.text).toMatch(/something has changed.*A corrected wall/);
  expect(await findAssignment(site.course, "quiz")).toBeUndefined();

  await publish(stale);
  expect((await site.api.get("/api/v1/assignments/quiz")).html).toContain("A corrected wall");
  expect((await site.api.get("/api/v1/assignments/homework")).html).not.toContain("A corrected");
});

test("a trial marks, counts attempts and shows solutions, and leaves no trace", async () => {
  const { site, client, path } = await withDraft({ title: "Quiz", add: "wall", attempts: "2" });
  const looks = [
    "gradebook",
    "roster",
    "audit",
    "assignments/homework",
    "assignments/homework/review",
  ];
  const traces = async () => [
    await countHoldings(site.db),
    (await listCourses(site.db)).map(({ slug }) => slug),
    ...(await Promise.all(
      looks.map(async (page) => (await client.get(`/courses/heat/${page}`)).text),
    )),
  ];
  await client.get(path);
  const before = await traces();
  const answer = async (at, a) =>
    (await client.open((await client.post(`${at}/trial/questions/1`, { "answer.a": a })).location))
      .text;

  await client.post(`${path}/trial`);
  expect(await answer(path, "5")).toMatch(/This is a trial.*0 of 2 points 1 attempt left/);
  const right = await answer(path, "2400");
  expect(right).toContain("2 of 2 points");
  expect(right).not.toContain("Worked solution");
  const ended = await client.open((await client.post(`${path}/trial/end`)).location);
  expect(ended.text).toContain("Worked solution");
  await client.post(`${path}/trial`);
  expect((await client.get(`${path}/trial`)).text).toContain("2 attempts left");

  await client.post(`${ALL}/homework/trial`);
  expect(await answer(`${ALL}/homework`, "2400")).toContain("2 of 2 points");
  expect(await traces()).toEqual(before);
});

test("an exam is tried with its clock and without verdicts, and each start has new numbers", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  await site.publishYaml("paper", "title: Paper\nkind: exam\ntime_limit: 5\nquestions: [wall]");
  const trial = `${ALL}/paper/trial`;
  expect((await client.open((await client.post(trial)).location)).text).toContain(
    "Start the clock",
  );
  await client.post(`${trial}/start`);
  await client.post(`${trial}/questions/1`, { "answer.a": "2400" });
  expect((await client.get(trial)).text).not.toContain("2 of 2 points");
  await client.post(`${trial}/end`);
  expect((await client.get(trial)).text).toMatch(/2 of 2 points.*Worked solution/);

  const statements = new Set();
  for (let start = 0; start < 4; start++)
    statements.add((await client.open((await client.post(`${ALL}/practice/trial`)).location)).text);
  expect(statements.size).toBeGreaterThan(1);
});
