import { describe, expect, test } from "vitest";
import { drawFresh } from "../../src/course/answering/draw-fresh.js";
import { previewAnswer, submitAnswers } from "../../src/course/answering/submit.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { changeSettings } from "../../src/course/course.js";
import { studentHistory } from "../../src/course/grades/history.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { dropStudent } from "../../src/course/people/enrol.js";
import { findStudent } from "../../src/course/people/roster.js";
import { engines, freshLocation, openForTest } from "../store/fresh-database.js";
import { act, NOW, sampleCourse, source } from "./sample-course.js";

const withWords = (id: string) =>
  source(
    id,
    (text) =>
      `${text}  - { type: choice, ask: Is it warm?, options: [{ text: "Yes", right: "1 < 2" }, "No"] }\n  - { type: written, ask: Why?, points: 4 }\n`,
  );

describe.each(engines)("homework on %s", (engine) => {
  test("the best attempt counts, and a reply shows the attempt just made", async () => {
    const { submit, right, grade } = await sampleCourse(engine, "attempts: 3");
    const { flux } = await right();
    expect(await submit({ a: `${flux / 1000} kW/m2` })).toMatchObject({
      score: 2,
      max: 3,
      parts: [
        { id: "a", verdict: "correct", points: 2, attemptsLeft: 2 },
        { id: "b", verdict: "blank", points: 0, attemptsLeft: 3 },
      ],
    });
    expect((await submit({ a: "1" })).parts[0]).toMatchObject({ points: 0, counted: 2 });
    expect((await grade()).score).toBe(2);
  });

  test("an unreadable answer, a blank and a repeat in other units cost no attempt", async () => {
    const { submit } = await sampleCourse(engine, "attempts: 3");
    const left = [];
    for (const b of ["banana", "5 kg", " ", "1 W", "2 W", "0.001 kW", "2 W", "2 W"]) {
      left.push((await submit({ b })).parts[1].attemptsLeft);
    }
    expect(left).toEqual([3, 3, 3, 2, 1, 1, 1, 1]);
  });

  test("a part without attempts is passed over, and alone it is a conflict", async () => {
    const { submit, right, grade } = await sampleCourse(engine, "attempts: 1");
    const { flux, q } = await right();
    await submit({ a: "1" });
    await expect(submit({ a: `${flux}`, b: "" })).rejects.toMatchObject({ status: 409 });
    const { parts } = await submit({ a: `${flux}`, b: `${q}` });
    expect(parts.map(({ verdict }) => verdict)).toEqual(["wrong", "correct"]);
    expect((await grade()).score).toBe(1);
  });

  test("a retry gets the first reply, even after the last attempt and the deadline", async () => {
    const { submit, work, ana } = await sampleCourse(engine, "attempts: 2\ndue: 2027-02-03");
    const first = await submit({ a: "1" }, NOW, ana, "key");
    await submit({ a: "2" });
    expect(await submit({ a: "1" }, NOW + 1e9, ana, "key")).toEqual(first);
    await expect(submit({ a: "3" }, NOW, ana, "key")).rejects.toThrow("other answers");
    expect((await work()).questions[0].submissions).toHaveLength(2);
  });

  test("twenty requests at once, through two servers, get no extra attempt", async () => {
    const location = await freshLocation(engine);
    const { course, ana, work } = await sampleCourse(await openForTest(location), "attempts: 3");
    // Two SQLite connections in one thread would wait for each other.
    const other = engine === "SQLite" ? course : { ...course, db: await openForTest(location) };
    const results = await Promise.allSettled(
      Array.from({ length: 20 }, (_, n) =>
        submitAnswers(
          n % 2 ? course : other,
          ana,
          "hw",
          { question: 1, answers: { a: `${n}` } },
          NOW,
        ),
      ),
    );
    const statuses = results.map((each) =>
      each.status === "fulfilled" ? 200 : each.reason.status,
    );
    expect(statuses.sort()).toEqual([...Array(3).fill(200), ...Array(17).fill(409)]);
    expect((await work()).questions[0].submissions).toHaveLength(3);
  });

  test("a part carries from the latest readable earlier answer", async () => {
    const { submit, right } = await sampleCourse(engine, "carried_credit: 50%");
    const { flux, A } = await right();
    await submit({ a: `${flux * 3}` });
    await submit({ a: `${flux * 1.5}` });
    expect((await submit({ b: `${flux * 3 * A}` })).parts[1].verdict).toBe("wrong");
    expect((await submit({ a: "oops", b: `${flux * 1.5 * A}` })).parts).toMatchObject([
      { verdict: "unreadable" },
      { verdict: "carried", points: 0.5 },
    ]);
  });

  test("a choice has one attempt on homework, and can be changed on an exam", async () => {
    const homework = await sampleCourse(engine, "attempts: 3", withWords);
    await homework.submit({ c: "B" });
    await expect(homework.submit({ c: "A" })).rejects.toMatchObject({ status: 409 });
    const exam = await sampleCourse(engine, "kind: exam\nopens: 2027-02-01", withWords);
    for (const c of ["B", "A"]) await exam.submit({ c });
    expect((await exam.grade()).score).toBe(1);
  });

  test("a written answer can be revised, and earns the points that a TA gives", async () => {
    const { course, assignment, ana, submit, view } = await sampleCourse(
      engine,
      "attempts: 1",
      withWords,
    );
    for (const d of ["Because.", "Because it conducts."]) await submit({ d });
    await overridePoints(
      course,
      assignment,
      [{ student: ana.id, question: 1, part: "d", points: 3 }],
      act,
    );
    expect((await view()).questions[0].parts[3]).toMatchObject({
      typed: "Because it conducts.",
      points: 3,
      feedback: expect.stringContaining(act.reason),
    });
  });

  test("extra attempts are for one student alone", async () => {
    const { course, assignment, ana, ben, submit } = await sampleCourse(engine, "attempts: 1");
    await accommodate(course, assignment, ana, { extraAttempts: 2 }, act);
    expect((await submit({ a: "1" })).parts[0].attemptsLeft).toBe(2);
    expect((await submit({ a: "1" }, NOW, ben)).parts[0].attemptsLeft).toBe(0);
  });

  test("the text is stored as typed, with the decimal mark that it was read by", async () => {
    const { course, ana, work } = await sampleCourse(engine);
    const german = await changeSettings(course, { decimalMark: "," });
    await submitAnswers(german, ana, "hw", { question: 1, answers: { a: " 1,234", b: "\0" } }, NOW);
    expect((await work()).questions[0].submissions).toMatchObject([
      {
        typed: { a: " 1,234", b: "\0" },
        reading: { decimalMark: "," },
        marks: [{ value: 1.234 }, {}],
      },
    ]);
  });

  test("required units are hidden, and a bare number is then unreadable", async () => {
    const { course, ana, submit, view } = await sampleCourse(engine, "require_units: true");
    expect((await view()).questions[0].statement.parts[0]).toMatchObject({ unit: "" });
    expect((await submit({ b: "5" })).parts[1].verdict).toBe("unreadable");
    const typing = { question: 1, part: "b", typed: "5 kW" };
    expect(await previewAnswer(course, ana, "hw", typing, NOW)).toMatchObject({ kind: "number" });
  });

  test("an unknown part or question, or a huge answer, is refused and nothing is stored", async () => {
    const { course, ana, submit, work } = await sampleCourse(engine);
    await expect(submit({ a: "1", constructor: "1" })).rejects.toThrow('no part "constructor"');
    await expect(submit({ a: "1".repeat(10_001) })).rejects.toThrow("too long");
    for (const question of [2, 0, 1.5, 1e30]) {
      const sent = submitAnswers(course, ana, "hw", { question, answers: { a: "1" } }, NOW);
      await expect(sent).rejects.toMatchObject({ status: 404 });
    }
    expect((await work()).questions[0].submissions).toEqual([]);
  });

  test("a dropped student cannot submit", async () => {
    const { course, ana, submit } = await sampleCourse(engine);
    await dropStudent(course, ana, act);
    const dropped = await findStudent(course, ana.id);
    await expect(submit({ a: "1" }, NOW, dropped)).rejects.toMatchObject({ status: 404 });
  });

  test("practice shows the solution after an answer, and gives fresh numbers", async () => {
    const { course, ana, submit, view, right } = await sampleCourse(engine, "kind: practice");
    const before = await right();
    await submit({ a: "1" });
    expect((await view()).questions[0].solution).toBeUndefined();
    await submit({ b: "1" });
    expect((await view()).questions[0].solution).toBeDefined();

    await drawFresh(course, ana, "hw", 1, NOW);
    expect(await right()).not.toEqual(before);
    expect((await view()).questions[0].solution).toBeUndefined();
    const [{ answers }] = await studentHistory(course, ana);
    expect(answers).toMatchObject([{ replaced: true }, { replaced: true }]);
  });

  test("homework gives no fresh numbers", async () => {
    const { course, ana } = await sampleCourse(engine);
    await expect(drawFresh(course, ana, "hw", 1, NOW)).rejects.toMatchObject({ status: 403 });
  });
});
