import { describe, expect, test } from "vitest";
import { startClock } from "../../src/course/answering/sitting.js";
import { studentAssignments } from "../../src/course/answering/student-view.js";
import { findAssignment } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { enrol } from "../../src/course/people/enrol.js";
import { mergeStudents } from "../../src/course/people/merge/merge-students.js";
import { listStudents } from "../../src/course/people/roster.js";
import { engines } from "../store/fresh-database.js";
import { act, draft, NOW, roster, sampleCourse, source, winter } from "./sample-course.js";

const fromFile = { savedAt: NOW };
const retitled = (id: string) => source(id, (text) => text.replace(/^title: .*/m, "title: Edited"));

describe.each(engines)("a draft on %s", (engine) => {
  test("reaches no student and no gradebook until it is published, with its newest questions", async () => {
    const { course, ana, view, submit, republish } = await sampleCourse(engine, "draft: true");
    expect(await studentAssignments(course, ana, NOW)).toEqual([]);
    expect((await gradebook(course)).assignments).toEqual([]);
    await expect(view()).rejects.toThrow("No assignment named");
    await expect(submit({ a: "1" })).rejects.toThrow("No assignment named");

    expect(await republish("", {}, retitled)).toMatchObject({ issued: 2, edited: [] });
    expect((await view()).questions[0].statement.title).toBe("Edited");
  });

  test("that was live keeps its codes and numbers, through a merge and an enrolment", async () => {
    const { course, ana, ben, work, republish } = await sampleCourse(engine);
    const before = await work();
    expect((await republish("draft: true")).notices.join()).toContain("no longer see it");
    expect(await studentAssignments(course, ana, NOW)).toEqual([]);
    await mergeStudents(course, ben, ana, act);
    await enrol(course, roster("s3"), act);

    await republish("");
    const after = await work();
    expect(after.paper.code).toBe(before.paper.code);
    expect(after.questions.map(({ variant }) => variant)).toEqual([before.questions[0].variant]);
    expect((await work((await listStudents(course))[1])).questions).toHaveLength(1);
  });

  test("cannot be made of work that was answered or started", async () => {
    const answered = await sampleCourse(engine);
    await answered.submit({ a: "1" });
    await expect(answered.republish("draft: true")).rejects.toThrow("answers or points of 1");
    expect((await answered.view()).attempted).toBe(true);

    const timed = await sampleCourse(engine, "time_limit: 10");
    await startClock(timed.course, timed.ana, "hw", NOW);
    await expect(timed.republish("draft: true")).rejects.toThrow("started by 1 student");
  });
});

test("a student who saw the solution gets other numbers when a draft goes live again", async () => {
  const { view, work, republish, ben } = await sampleCourse("SQLite", "due: 2027-02-03");
  const given = async (student?) => (await work(student)).questions[0].variant.given;
  expect((await view(winter("2027-02-04T10:00"))).questions[0].solution).toBeDefined();
  const [seen, unseen] = [await given(), await given(ben)];
  await republish("draft: true");
  await republish("due: 2027-03-01");
  expect(await given()).not.toEqual(seen);
  expect(await given(ben)).toEqual(unseen);
});

test("an unchanged file does not take back what was published in the browser", async () => {
  const { course, republish } = await sampleCourse("SQLite", "draft: true");
  await republish("draft: true", { fromFile });
  await republish("");
  const { notices } = await republish("draft: true", { fromFile });
  expect(notices.join()).toContain("Kept draft as it was set in the browser");
  expect(await findAssignment(course, "hw")).toBeDefined();
  await republish("draft: true", { fromFile: { ...fromFile, overwrite: true } });
  expect(await findAssignment(course, "hw")).toBeUndefined();
});

test.each([
  ["due: 2027-02-01\nquestions: [fixed]", "has already passed"],
  ["kind: exam\ntime_limit: 50\nquestions: [fixed]", "on paper only"],
  ["questions: [{pick: 1, from: [wall, fixed]}]", "differ in points"],
  ["kind: exam\nquestions: [fixed, wall]", "wall is also in the practice “Sample”"],
])("publishing warns of %j, as a draft and again when it goes live", async (yaml, warning) => {
  const { course } = await sampleCourse("SQLite", "kind: practice");
  for (const text of [`${yaml}\ndraft: true`, yaml]) {
    const { notices } = await publish(course, draft(text, source, "next"), act);
    expect(notices).toEqual([expect.stringContaining(warning)]);
  }
});

test("practice is warned of an exam's question, and an even pool is not warned of", async () => {
  const { course } = await sampleCourse("SQLite", "kind: exam");
  const noticesOf = async (text, slug) =>
    (await publish(course, draft(text, source, slug), act)).notices;
  expect(await noticesOf("kind: practice", "drill")).toEqual([
    expect.stringContaining("wall is also in the exam"),
  ]);
  const even = "questions: [{pick: 1, from: [wall, fixed], points: 5}]";
  expect(await noticesOf(even, "even")).toEqual([]);
});
