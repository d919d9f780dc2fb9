import { expect, test } from "vitest";
import { watchExam } from "../../src/course/answering/live-exam.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { engines } from "../store/fresh-database.js";
import { sampleSite } from "./sample-site.js";

const MINUTE = 60_000;

test.each(engines)("staff tell a thinking student from a lost page on %s", async (engine) => {
  const site = await sampleSite({ engine });
  const [student, ta] = [await site.as("student"), await site.as("ta")];
  const exam = await getAssignment(site.course, "exam");
  const states = async () =>
    (await watchExam(site.course, exam, site.clock.now)).map(({ state }) => state);
  const report = (report) => student.post("/assignments/exam/presence", { report });

  await report("fine");
  expect(await states()).toEqual(["not started", "not started"]);
  await student.post("/assignments/exam/start");
  const ends = site.clock.now + 60 * MINUTE;
  await site.api.postJson("/api/v1/assignments/exam/answers", { question: 1, answers: { a: "1" } });
  site.clock.now += 20 * MINUTE;
  expect((await report("fine")).json).toEqual({ ends });
  const { text } = await ta.get("/courses/heat/assignments/exam/live");
  expect(text).toContain("2 in all 1 working 1 not started");
  expect(text).toContain("Zoë Sample Working 40 min 20 min ago");

  site.clock.now += 3 * MINUTE;
  expect((await states())[0]).toBe("out of touch");
  await report("stuck");
  expect((await states())[0]).toBe("not saving");
  await report("left");
  expect((await states())[0]).toBe("page closed");
  await student.post("/assignments/exam/finish", { sure: "yes" });
  site.clock.now += 48 * 60 * MINUTE;
  expect(await states()).toEqual(["finished", "did not start"]);
});

test("a report does not reveal an exam that is not open", async () => {
  const student = await (await sampleSite()).as("student");
  expect((await student.post("/assignments/final/presence", { report: "fine" })).status).toBe(404);
});
