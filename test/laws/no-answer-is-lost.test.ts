import { describe, expect, test } from "vitest";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { settleDelayed } from "../../src/course/hand-ins/review/delayed-answers.js";
import { act, NOW } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { at, EXAM, lawCourse } from "./law-course.js";

describe.each(engines)("no answer is lost, on %s", (engine) => {
  test("an exam's drafts count, and use no attempt", async () => {
    const { send, right, score } = await lawCourse(engine, `${EXAM}attempts: 1`);
    await send({ answers: { a: "1" }, draft: true });
    const reply = await send({ answers: { a: `${(await right()).flux}` }, draft: true });
    expect(reply.parts[0].attemptsLeft).toBe(1);
    expect(await score()).toBe(2);
  });

  test("a draft buys no verdict on homework without an attempt", async () => {
    const { send } = await lawCourse(engine, "attempts: 1");
    expect((await send({ answers: { a: "1" }, draft: true })).parts[0].attemptsLeft).toBe(0);
  });

  test("an older save that arrives last does not replace the newer one", async () => {
    const { send, right, score } = await lawCourse(engine, EXAM);
    await send({ answers: { a: `${(await right()).flux}` }, typedAt: NOW - 1000 });
    await send({ answers: { a: "1" }, typedAt: NOW - 5000 }, NOW + 1000);
    expect(await score()).toBe(2);
  });

  test("an answer typed in time that arrives after the end waits with both times, until it is accepted", async () => {
    const { course, send, right, score, queue, current, view } = await lawCourse(engine, EXAM);
    const answers = { a: `${(await right()).flux}` };
    const [typedAt, arrivedAt] = [at("11:59"), at("12:10")];
    for (const _ of ["sent", "sent again"])
      await expect(send({ answers, typedAt }, arrivedAt), _).rejects.toThrow("It is kept");
    await expect(send({ answers: { b: "1" }, typedAt: at("12:05") }, arrivedAt)).rejects.toThrow(
      "closed on",
    );
    const { delayed } = await queue();
    expect(delayed).toMatchObject([
      { label: "1a", typed: answers.a, typedAt, arrivedAt, canAccept: true },
    ]);
    expect((await view(arrivedAt)).questions[0].delayed).toEqual(answers);
    expect(await score()).toBe(0);

    await settleDelayed(course, await current(), [delayed[0].id], true, act);
    expect(await score()).toBe(2);
    expect((await queue()).delayed).toEqual([]);
    await expect(
      settleDelayed(course, await current(), [delayed[0].id], true, act),
    ).rejects.toMatchObject({ status: 409 });
  });

  test("one that arrives in the late period counts as late until it is accepted", async () => {
    const { course, send, right, score, queue, current } = await lawCourse(
      engine,
      "due: 2027-02-02 12:00\nlate: { penalty: 50% }",
    );
    await send({ answers: { a: `${(await right()).flux}` }, typedAt: at("11:59") }, at("12:10"));
    expect(await score()).toBe(1);
    await settleDelayed(course, await current(), [(await queue()).delayed[0].id], true, act);
    expect(await score()).toBe(2);
  });

  test("one that arrives after its solution was shown cannot be accepted", async () => {
    const { course, send, right, queue, current, view } = await lawCourse(
      engine,
      "due: 2027-02-02 12:00",
    );
    await view(at("12:05"));
    const sent = send(
      { answers: { a: `${(await right()).flux}` }, typedAt: at("11:59") },
      at("12:10"),
    );
    await expect(sent).rejects.toThrow("It is kept");
    const [{ id, canAccept }] = (await queue()).delayed;
    expect(canAccept).toBe(false);
    await expect(settleDelayed(course, await current(), [id], true, act)).rejects.toThrow(
      "shown the solution",
    );
  });

  test("answers from a page that was open while the questions were reordered reach their question", async () => {
    const { send, right, score, view, republish } = await lawCourse(
      engine,
      "questions: [wall, fixed]",
    );
    const { flux } = await right();
    const { variant } = (await view()).questions[0];
    await republish("questions: [fixed, wall]");
    await send({ variant, answers: { a: `${flux}` } });
    expect(await score()).toBe(2);
  });

  test("a classmate's variant cannot be answered", async () => {
    const { send, view, ben } = await lawCourse(engine);
    const { variant } = (await view(NOW, ben)).questions[0];
    await expect(send({ variant, answers: { a: "1" } })).rejects.toMatchObject({ status: 409 });
  });

  test("words in an online exam go to Review, where they can be read as a number", async () => {
    const { course, submit, right, score, queue, current } = await lawCourse(engine, EXAM);
    await submit({ a: "sixty or so" });
    const [{ first }] = (await queue()).groups;
    expect(first).toMatchObject({ kind: "unreadable", typed: "sixty or so" });
    await decide(
      course,
      await current(),
      [first.version],
      { meant: `${(await right()).flux}` },
      act,
    );
    expect(await score()).toBe(2);
    expect((await queue()).groups).toEqual([]);
  });

  test("a deadline includes its whole minute, unless it is written to the second", async () => {
    const minute = await lawCourse(engine, "due: 2027-02-02 23:59\nlate: { penalty: 50% }");
    await minute.submit({ a: `${(await minute.right()).flux}` }, at("23:59:30"));
    expect(await minute.score()).toBe(2);
    await minute.republish("due: 2027-02-02 23:59:00\nlate: { penalty: 50% }");
    expect(await minute.score()).toBe(1);
  });
});

describe.each(["", EXAM])("points set by hand, with the rules %j", (rules) => {
  test("do not cap a better answer that follows", async () => {
    const { submit, right, give, score } = await lawCourse("SQLite", rules);
    await submit({ a: "5" });
    await give("a", 0.5);
    await submit({ a: "6" }, NOW + 1);
    expect(await score()).toBe(0.5);
    await submit({ a: `${(await right()).flux}` }, NOW + 2);
    expect(await score()).toBe(2);
  });

  test("stand where they were a deduction", async () => {
    const { submit, right, give, score } = await lawCourse("SQLite", rules);
    const { flux } = await right();
    await submit({ a: `${flux}` });
    await give("a", 0);
    await submit({ a: `${flux * 1.001}` }, NOW + 1);
    expect(await score()).toBe(0);
  });
});
