import { describe, expect, test } from "vitest";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { act, NOW } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { at, by, EXAM, lawCourse } from "./law-course.js";

describe.each(engines)("which answer stands, on %s", (engine) => {
  const HEADER = "student_id,timestamp,1a,1b";

  test("a sheet dated before an online answer does not replace it, even once it is corrected", async () => {
    const { submit, sheet, right, score, queue } = await lawCourse(engine, EXAM);
    await submit({ a: `${(await right()).flux}` }, at("10:30"));
    await sheet([HEADER, "s1,2027-02-02 09:30,1,2"], at("13:00"));
    expect(await score()).toBe(2);
    await sheet([HEADER, "s1,2027-02-02 09:30,1,3"], at("14:00"));
    expect(await score()).toBe(2);
    expect((await queue()).groups).toMatchObject([
      { first: { kind: "differing", rivals: { paper: "1", counting: "online" } } },
    ]);
  });

  test("correcting one cell of a sheet without times does not make its other cells later", async () => {
    const { submit, sheet, right, score } = await lawCourse(engine, EXAM);
    await sheet(["student_id,1a,1b", "s1,1,2"], at("09:30"));
    await submit({ a: `${(await right()).flux}` }, at("10:30"));
    await sheet(["student_id,1a,1b", "s1,1,3"], at("14:00"));
    expect(await score()).toBe(2);
  });

  test.each([
    ["online", 2],
    ["paper", 0],
  ])("staff can choose the %s answer, which stands through a regrade", async (counts, points) => {
    const { course, submit, sheet, right, score, queue, current } = await lawCourse(engine, EXAM);
    await submit({ a: `${(await right()).flux}` }, at("10:30"));
    await sheet([HEADER, "s1,2027-02-02 11:30,1,"], at("13:00"));
    expect(await score()).toBe(0);
    await decide(
      course,
      await current(),
      [(await queue()).groups[0].first.version],
      { counts },
      by(at("14:00")),
    );
    await applyRegrade(course, "hw", [], act);
    expect(await score()).toBe(points);
    expect((await queue()).groups).toEqual([]);
  });

  test("a part that is saved again late, unchanged, keeps its first time", async () => {
    const { submit, right, score } = await lawCourse(engine, `${EXAM}late: { penalty: 50% }`);
    const { flux, q } = await right();
    await submit({ a: `${flux}` });
    await submit({ a: `${flux}`, b: `${q}` }, at("12:30"));
    expect(await score()).toBe(2 + 0.5);
  });

  test("a correction without a time keeps the time of the answer that it corrects", async () => {
    const { sheet, right, score } = await lawCourse(engine, `${EXAM}late: { penalty: 50% }`);
    await sheet([HEADER, "s1,2027-02-02 12:30,1,"]);
    await sheet(["student_id,1a", `s1,${(await right()).flux.toFixed(1)}`]);
    expect(await score()).toBe(1);
  });

  test("each row of a long sheet has its own time", async () => {
    const { sheet, right, score } = await lawCourse(engine, `${EXAM}late: { penalty: 50% }`);
    const { flux, q } = await right();
    await sheet([
      "student_id,timestamp,question,part,answer",
      `s1,2027-02-02 11:00,1,a,${flux.toFixed(1)}`,
      `s1,2027-02-02 12:30,1,b,${q.toFixed(1)}`,
    ]);
    expect(await score()).toBe(2 + 0.5);
  });

  test("an exam's score does not depend on the order in which its answers were sent", async () => {
    const { submit, right, score, ben } = await lawCourse(engine, EXAM);
    const [one, other] = [await right(), await right(ben)];
    await submit({ a: `${one.flux * 0.7}` });
    await submit({ b: `${one.q * 0.7}` });
    await submit({ b: `${other.q * 0.7}` }, NOW, ben);
    await submit({ a: `${other.flux * 0.7}` }, NOW, ben);
    expect([await score(), await score(ben)]).toEqual([1, 1]);
  });

  test("a carried mark does not outlive the answer that it came from", async () => {
    const { submit, right, score } = await lawCourse(engine, EXAM);
    const { flux, q } = await right();
    await submit({ a: `${flux * 0.7}`, b: `${q * 0.7}` });
    await submit({ a: `${flux}` });
    expect(await score()).toBe(2);
  });
});
