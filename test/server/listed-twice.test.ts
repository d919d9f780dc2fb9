import { expect, test } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { getAssignment, KEPT } from "../../src/course/assignments/assignment.js";
import { outlookOf } from "../../src/course/assignments/outlook.js";
import { publish } from "../../src/course/assignments/publish.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { listStudents } from "../../src/course/people/roster.js";
import { QuestionResolver } from "../../src/course/questions/resolver.js";
import { draft, source } from "../course/sample-course.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const ID = "wall-twin";
const FILE = `questions: [{ question: ${ID}, points: 10 }, { question: ${ID}, points: 2, grade: dropped }]`;
const [FIRST, SECOND] = [`${ID} 10 counts`, `${ID}#2 2 dropped`];
const PATH = "/courses/heat/assignments/twice/edit";

async function openForm(file = FILE) {
  const site = await sampleSite();
  const { course, clock } = site;
  const client = await site.as("instructor");
  const [act, fromFile] = [{ author: "test", now: clock.now }, { savedAt: clock.now }];
  const publishFile = () => publish(course, draft(file, source, "twice"), act, { fromFile });
  await publishFile();
  const [student] = await listStudents(course);
  const stored = () => getAssignment(course, "twice", KEPT);
  let page = await client.get(PATH);
  return {
    ...{ course, clock, publishFile, stored },
    answerFirst: () =>
      submitAnswers(course, student, "twice", { question: 1, answers: { a: "1 W/m^2" } }, act.now),
    async press(command: string, typed = {}) {
      const fields = { ...formFields(page.html, "/edit"), ...typed, command };
      const reply = await client.post(PATH, fields);
      page = command === "save" ? await client.get(PATH) : await finishJob(client, reply);
      const preview = /action="([^"]*preview\?job[^"]*)"/.exec(page.html)?.[1];
      if (preview) page = await finishJob(client, client.post(preview.replace("&#x3D;", "="), {}));
      return page.text;
    },
    list: async () =>
      (await stored()).slots.flatMap(({ points = "own", from }) =>
        from.map(({ id, grade = "counts" }) => `${id} ${points} ${grade}`),
      ),
    async givens() {
      const [{ questions }] = await loadWork(course, await stored(), { student: student.id });
      return questions.map(({ variant }) => variant.given);
    },
  };
}

test("a copy takes its numbers, points and grade along, and the unchanged file leaves it so", async () => {
  const form = await openForm();
  await form.answerFirst();
  const [one, two] = await form.givens();
  for (const command of ["down 0", "publish"]) await form.press(command);
  expect([await form.list(), await form.givens()]).toEqual([
    [SECOND, FIRST],
    [two, one],
  ]);
  await form.publishFile();
  expect([await form.list(), await form.givens()]).toEqual([
    [SECOND, FIRST],
    [two, one],
  ]);
});

test("the answered copy cannot be removed", async () => {
  const form = await openForm();
  await form.answerFirst();
  await form.press("remove 0");
  expect(await form.press("publish")).toContain("has answers, so it cannot be taken off");
  expect(await form.list()).toEqual([FIRST, SECOND]);
});

test("the second copy outlasts the first, and still counts as a use of the question", async () => {
  const form = await openForm();
  const [, two] = await form.givens();
  for (const command of ["remove 0", "publish"]) await form.press(command);
  await form.publishFile();
  expect([await form.list(), await form.givens()]).toEqual([[SECOND], [two]]);
  expect((await QuestionResolver.of(form.course)).usesOf(ID)).toHaveLength(1);
});

test("a new copy takes over nothing of a removed one", async () => {
  const form = await openForm();
  await form.press("remove 1");
  await form.press("add", { add: ID });
  for (const command of ["up 1", "publish"]) await form.press(command);
  expect(await form.list()).toEqual([`${ID}#3 own counts`, FIRST]);
});

test("a draft's copies stay apart through pooling, its file and publishing", async () => {
  const form = await openForm(`draft: true\n${FILE}`);
  for (const command of ["down 0", "pool 1", "save"]) await form.press(command);
  await form.publishFile();
  const { source: ready } = await outlookOf(form.course, await form.stored(), form.clock.now);
  await publish(form.course, ready, { author: "test", now: form.clock.now });
  expect(await form.list()).toEqual([SECOND, `${ID} 2 counts`]);
});
