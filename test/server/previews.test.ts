import { expect, test } from "vitest";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const LATE = "/courses/heat/assignments/late";

/** Zoë's 2 points were a day late, and lose half. */
async function lateSite() {
  const site = await sampleSite();
  await site.publishYaml(
    "late",
    "title: Late\nquestions: [wall]\ndue: 2027-02-01 12:00\nlate: { penalty: 50% }",
  );
  await site.api.postJson("/api/v1/assignments/late/answers", {
    question: 1,
    answers: { a: "2400" },
  });
  const score = async () => (await site.api.get("/api/v1/assignments/late")).json.score;
  return { ...site, score, client: await site.as("instructor") };
}

test("a new deadline shows whose grade moves before it is saved", async () => {
  const { client, score } = await lateSite();
  const fields = formFields((await client.get(`${LATE}/edit`)).html, "/edit");
  const preview = await finishJob(
    client,
    client.post(`${LATE}/edit`, { ...fields, due: "2027-02-05T12:00", command: "publish" }),
  );
  expect(preview.text).toMatch(
    /Changed due from Mon 1 Feb.*1 grade would rise.*Zoë Sample s1 1 \/ 3 2 \/ 3/,
  );
  expect(await score()).toBe(1);
  await finishJob(
    client,
    client.post(`${LATE}/edit/preview?job=${/job(?:=|&#x3D;)([\w-]+)/.exec(preview.html)![1]}`),
  );
  expect(await score()).toBe(2);
});

test("a form that was opened before someone else's change does not undo it unseen", async () => {
  const { client, publishYaml } = await lateSite();
  const fields = formFields((await client.get(`${LATE}/edit`)).html, "/edit");
  await publishYaml(
    "late",
    "title: Late\nquestions: [wall]\ndue: 2027-02-01 12:00\nlate: { penalty: 50% }\nattempts: 4",
  );
  const { text } = await finishJob(
    client,
    client.post(`${LATE}/edit`, { ...fields, command: "publish" }),
  );
  expect(text).toMatch(/Changed attempts from 4 to none.*while you had the form open/);
});

test("an extension that moves a grade is shown first", async () => {
  const { client, score } = await lateSite();
  const path = "/courses/heat/students/s1/late/terms";
  const preview = await client.post(path, { due: "2027-02-05T12:00", reason: "Ill" });
  expect(preview.text).toContain("the late penalty was 50% and is 0%");
  expect(await score()).toBe(1);
  await client.post(path, formFields(preview.html, "/terms"));
  expect(await score()).toBe(2);
});

test("a release that would stop students is shown first", async () => {
  const { client, publishYaml, api } = await lateSite();
  await publishYaml("quiz", "title: Quiz\nkind: exam\nquestions: [wall]\nopens: 2027-02-01");
  const path = "/courses/heat/assignments/quiz/release";
  const state = async () => (await api.get("/api/v1/assignments/quiz")).json.state;
  const preview = await client.open((await client.post(path)).location);
  expect(preview.text).toContain("2 students who could still answer");
  expect(await state()).toBe("open");
  await client.post(path, formFields(preview.html, "/release"));
  expect(await state()).toBe("closed");
});

test("Review accepts an answer that arrived late", async () => {
  const { as, course, student, api, clock, publishYaml } = await sampleSite();
  await publishYaml(
    "past",
    "title: Past\nquestions: [wall]\ndue: 2027-02-02 10:50\nsolutions: never",
  );
  const sent = { question: 1, answers: { a: "2400" }, typedAt: Date.parse("2027-02-02T09:50:30Z") };
  await expect(submitAnswers(course, student, "past", sent, clock.now)).rejects.toThrow("kept");
  const [ta, path] = [await as("ta"), "/courses/heat/assignments/past/review"];
  const { text, html } = await ta.get(path);
  expect(text).toMatch(
    /“2400”.*Typed on Tue 2 Feb 2027, 10:50:30 CET, received on Tue 2 Feb 2027, 11:00:00/,
  );
  await ta.post(`${path}/delayed`, { ...formFields(html, "/delayed"), decision: "accept" });
  expect((await api.get("/api/v1/assignments/past")).json.score).toBe(2);
});

test("a terms form that was opened earlier undoes no extension given since", async () => {
  const { client, course, student } = await lateSite();
  const page = "/courses/heat/students/s1/late";
  const stale = formFields((await client.get(page)).html, "/terms");
  const preview = await client.post(`${page}/terms`, { ...stale, due: "2027-02-05T12:00" });
  await client.post(`${page}/terms`, formFields(preview.html, "/terms"));
  expect((await client.post(`${page}/terms`, { ...stale, extraAttempts: "1" })).status).toBe(303);
  const [work] = await loadWork(course, await getAssignment(course, "late"), {
    student: student.id,
  });
  expect(work.accommodation).toMatchObject({
    due: Date.parse("2027-02-05T11:00Z"),
    extraAttempts: 1,
  });
});
