// Faults that the simulated term has found, each as a plain test.

import { expect, test } from "vitest";
import { KeptForReviewError } from "../../src/course/answering/delayed.js";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { releaseMarks } from "../../src/course/assignments/release.js";
import { auditLog } from "../../src/course/audit.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { enterAnswer, openPaper } from "../../src/course/hand-ins/entry/paper-entry.js";
import { settleDelayed } from "../../src/course/hand-ins/review/delayed-answers.js";
import { chooseAnswer } from "../../src/course/hand-ins/review/review-parts.js";
import { reviewQueue } from "../../src/course/hand-ins/review/review-queue.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { act, sampleCourse, source, winter } from "../course/sample-course.js";

const EXAM = "kind: exam\nopens: 2027-02-02 09:00\ndue: 2027-02-02 12:00\n";
const HALF_OFF = "late: { penalty: 50% }\n";
const at = (time: string) => winter(`2027-02-02T${time}`);
const actAt = (time: string) => ({ ...act, now: at(time) });

/** Ana's paper, whose part a is worth 2 points and part b 1. `a` and `b` are the right answers. */
async function anaAt(rules: string) {
  const sample = await sampleCourse("SQLite", rules);
  const { course, assignment, ana } = sample;
  const { flux, q } = await sample.right();
  const review = () => reviewQueue(course, assignment);
  return {
    ...sample,
    a: flux.toFixed(1),
    b: q.toFixed(1),
    review,
    score: async () => (await sample.grade()).score,
    send(answers: Record<string, string>, time: string, typed = time) {
      return submitAnswers(
        course,
        ana,
        "hw",
        { question: 1, answers, typedAt: at(typed) },
        at(time),
      );
    },
    async enter(part: string, typed: string, time: string) {
      const { code, parts } = await openPaper(course, assignment, "s1");
      const { version } = parts.find((each) => each.part === part)!;
      await enterAnswer(
        course,
        assignment,
        { code, question: 1, part, typed, version },
        actAt(time),
      );
    },
    async importCell(part: string, typed: string, dated: string, time: string) {
      const bytes = Buffer.from(`student_id,timestamp,1${part}\ns1,2027-02-02 ${dated},${typed}`);
      await importResponses(course, assignment, { file: "a.csv", bytes }, {}, actAt(time));
    },
    async accept(time: string) {
      const ids = (await review()).delayed.map(({ id }) => id);
      await settleDelayed(course, assignment, ids, true, actAt(time));
    },
  };
}

test("paper without a time is never late, whatever time a sheet gives another part", async () => {
  const { a, b, enter, importCell, score } = await anaAt(EXAM + HALF_OFF);
  await enter("a", a, "13:00");
  await importCell("b", b, "12:30", "13:10");
  expect(await score()).toBe(2 + 0.5);
});

test("an entry from paper is dated when it is made, and not by an earlier sheet", async () => {
  const { a, enter, importCell, send, score } = await anaAt(EXAM);
  await importCell("b", "1", "09:30", "09:40");
  await send({ a: "1" }, "10:00");
  await enter("a", a, "13:00");
  expect(await score()).toBe(2);
});

test("an entry that replaces an online answer is logged", async () => {
  const { a, course, enter, send } = await anaAt(EXAM);
  await send({ a }, "10:00");
  await enter("a", "1", "13:00");
  expect(await auditLog(course, { action: "entry" })).toHaveLength(1);
});

test("the online answer that staff chose still counts once another part is entered", async () => {
  const { a, ana, course, assignment, enter, send, score } = await anaAt(EXAM);
  await send({ a }, "10:00");
  await enter("a", "1", "13:00");
  const address = { student: ana.id, question: 1, part: "a" };
  await chooseAnswer(course, assignment, [address], "online", actAt("13:10"));
  await enter("b", "1", "13:20");
  expect(await score()).toBe(2);
});

test("an online answer that is sent again does not overtake the paper's", async () => {
  const { a, importCell, send, score } = await anaAt(EXAM);
  await send({ a: "1" }, "10:00");
  await send({ a: "1" }, "11:00");
  await importCell("a", a, "10:30", "13:00");
  expect(await score()).toBe(2);
});

test("a student who goes back to their saved answer while offline ends with that answer", async () => {
  const { a, accept, send, score } = await anaAt(EXAM);
  await send({ a }, "11:00");
  await expect(send({ a: "1" }, "12:05", "11:30")).rejects.toThrow(KeptForReviewError);
  await expect(send({ a }, "12:06", "11:40")).rejects.toThrow(KeptForReviewError);
  await accept("13:00");
  expect(await score()).toBe(2);
});

test("an answer typed in time is kept although a late repeat of it arrived first", async () => {
  const { a, accept, send, score } = await anaAt(EXAM + HALF_OFF);
  await send({ a }, "12:05");
  await send({ a }, "12:06", "11:50");
  await accept("13:00");
  expect(await score()).toBe(2);
});

test.each([
  ["the last readable one of an exam", EXAM, "sixty or so"],
  ["the best attempt at homework", "due: 2027-02-02 12:00", "1"],
])("accepting delayed answers counts %s", async (_, rules, newest) => {
  const { a, accept, send, score } = await anaAt(rules);
  await expect(send({ a }, "12:05", "11:30")).rejects.toThrow(KeptForReviewError);
  await expect(send({ a: newest }, "12:06", "11:40")).rejects.toThrow(KeptForReviewError);
  await accept("13:00");
  expect(await score()).toBe(2);
});

test("an entry that was cleared again shows an absentee nothing of a paper exam", async () => {
  const { course, assignment, enter, view } = await anaAt("kind: exam");
  await enter("a", "1", "13:00");
  await enter("a", "", "13:01");
  await releaseMarks(course, assignment, actAt("14:00"));
  expect((await view(at("15:00"))).questions).toEqual([]);
});

test("points that a regrade kept outlast sending the same answer again", async () => {
  const { a, course, send, score } = await anaAt(EXAM);
  await send({ a }, "10:00");
  const doubled = source("wall", (text) => text.replace("k * dT", "2 * k * dT"));
  await applyRegrade(course, "hw", [doubled], actAt("10:10"), { keepPoints: true });
  await send({ a }, "10:20");
  expect(await score()).toBe(2);
});

test("a file that had caught up with the browser undoes no later correction there", async () => {
  const { course, republish, grade } = await anaAt("");
  const worth = (points: number) => [
    source("wall", (text) => text.replace("points: 2", `points: ${points}`)),
  ];
  await republish("", { fromFile: { savedAt: act.now } });
  await applyRegrade(course, "hw", worth(3), act);
  await applyRegrade(course, "hw", worth(3), act, { fromFile: {} });
  await applyRegrade(course, "hw", worth(5), act);
  await applyRegrade(course, "hw", worth(3), act, { fromFile: {} });
  expect((await grade()).max).toBe(5 + 1);
});

test("a regrade that keeps points does not bring back a carried mark that had lapsed", async () => {
  const { course, right, send, score } = await anaAt(EXAM);
  const { flux, A } = await right();
  await send({ a: `${flux * 1.37}`, b: `${flux * 1.37 * A}` }, "10:00");
  expect(await score()).toBe(1);
  await send({ a: `${flux * 0.61}` }, "10:10");
  expect(await score()).toBe(0);
  const doubled = source("wall", (text) => text.replace("flux * A", "2 * flux * A"));
  await applyRegrade(course, "hw", [doubled], actAt("13:00"), { keepPoints: true });
  expect(await score()).toBe(0);
});

test("an exam's answer that is sent again outdates another that was typed in between", async () => {
  const { a, submit, send, score } = await anaAt(EXAM);
  await submit({ a }, at("10:00"));
  await submit({ a }, at("10:20"));
  await send({ a: "1" }, "10:30", "10:10");
  expect(await score()).toBe(2);
});

test("points that a regrade kept outlast a time in which carrying earned them anyway", async () => {
  const { a, b, course, send, score } = await anaAt(EXAM);
  await send({ a: "1", b }, "10:00");
  const doubled = source("wall", (text) => text.replace("k * dT", "2 * k * dT"));
  await applyRegrade(course, "hw", [doubled], actAt("10:10"), { keepPoints: true });
  await send({ a }, "10:20");
  await send({ a: "1" }, "10:30");
  expect(await score()).toBe(1);
});

test("clearing a written part's box leaves the points from earlier numbers", async () => {
  const essay = (id) =>
    source(id, (text) => `${text}  - { type: written, ask: Why?, points: 2 }\n`);
  const { course, assignment, ana, view, grade } = await sampleCourse(
    "SQLite",
    "due: 2027-02-02 12:00",
    essay,
  );
  async function enter(typed: string) {
    const { code, parts } = await openPaper(course, assignment, "s1");
    const entry = { code, question: 1, part: "c", typed, version: parts[2].version };
    await enterAnswer(course, assignment, entry, act);
  }
  await enter("1.5");
  await view(at("13:00"));
  await accommodate(course, assignment, ana, { due: at("18:00") }, actAt("13:00"));
  await enter("0");
  await enter("");
  expect((await grade()).score).toBe(1.5);
});

test("a regrade keeps the points of a part whose earlier record would have been carried", async () => {
  const { course, assignment, a, b, grade } = await anaAt(EXAM);
  for (const first of [a, "sixty or so"]) {
    const bytes = Buffer.from(`student_id,1a,1b\ns1,${first},${b}`);
    await importResponses(course, assignment, { file: "sheet.csv", bytes }, {}, act);
  }
  const tripled = source("wall", (text) => text.replace("k * dT", "3 * k * dT"));
  await applyRegrade(course, "hw", [tripled], act, { keepPoints: true });
  expect(await grade()).toMatchObject({ score: 1, addedPoints: 0 });
});

test("a final answer that a regrade leaves carried keeps no points of its own", async () => {
  const { a, b, course, send, score } = await anaAt(EXAM);
  await send({ a: "1" }, "10:00");
  await send({ b }, "10:10");
  await send({ a }, "10:20");
  const doubled = source("wall", (text) => text.replace("k * dT", "2 * k * dT"));
  await applyRegrade(course, "hw", [doubled], actAt("10:30"), { keepPoints: true });
  expect(await score()).toBe(3);
  await send({ a: "1" }, "10:40");
  expect(await score()).toBe(0);
});
