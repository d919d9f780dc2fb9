import { describe, expect, test } from "vitest";
import { previewPublication } from "../../src/course/assignments/publish.js";
import { auditLog } from "../../src/course/audit.js";
import { applyRegrade, previewRegrade } from "../../src/course/grades/regrade/regrade.js";
import { act, draft, NOW } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { lawCourse, question } from "./law-course.js";

const edited = (id: string, from: string | RegExp, to: string) => [
  question(id, (text) => text.replace(from, to)),
];

describe.each(engines)("a grade moves only as previewed, on %s", (engine) => {
  test.each([
    ["lowered", "points: 1", 2, 2],
    ["raised", "points: 5", 5, 6],
  ])(
    "where a right part's points are %s, neither points nor percentage fall if told not to",
    async (_, points, score, max) => {
      const { course, submit, right, grade } = await lawCourse(engine);
      await submit({ a: `${(await right()).flux}` });
      await applyRegrade(course, "hw", edited("wall", "points: 2", points), act, {
        keepPoints: true,
      });
      expect(await grade()).toMatchObject({ score, max });
      expect((await previewRegrade(course, "hw", [])).moves).toEqual([]);
    },
  );

  test("where a part that was missed gains points, the percentage is kept", async () => {
    const { course, submit, right, grade } = await lawCourse(engine);
    await submit({ b: `${(await right()).q}` });
    await applyRegrade(course, "hw", edited("wall", "points: 2", "points: 5"), act, {
      keepPoints: true,
    });
    // 1 of 3 is 2 of 6.
    expect(await grade()).toMatchObject({ score: 2, max: 6, addedPoints: 1 });
  });

  test("reordered options keep the letters that were issued, for answers old and new", async () => {
    const { course, ben, submit, sheet, score, view } = await lawCourse(
      engine,
      "questions: [pane]",
    );
    await submit({ a: "B" });
    const swapped = edited("pane", /( +- It falls.\n)(.*\n)/, "$2$1");
    expect(await applyRegrade(course, "hw", swapped, act)).toMatchObject({
      edited: ["pane"],
      moves: [],
    });
    await sheet(["student_id,1a", "s2,A"]);
    expect([await score(), await score(ben)]).toEqual([1, 0]);
    expect((await view()).questions[0].statement.parts[0].options[1]).toEqual({
      id: "B",
      text: "It rises.",
    });
  });

  test("a part that has moved to another's id is refused, with the remedy", async () => {
    const { course, submit } = await lawCourse(engine);
    await submit({ a: "1" });
    const inserted = edited("wall", "parts:\n", "parts:\n  - { ask: Why so?, type: written }\n");
    await expect(previewRegrade(course, "hw", inserted)).rejects.toThrow(
      /answered as \(a\) is now \(b\)[^]*id: a/,
    );
  });

  test("a wider range needs no reissue", async () => {
    const { course, submit, right, score } = await lawCourse(engine);
    const before = await right();
    await submit({ a: `${before.flux}` });
    const regrade = await applyRegrade(
      course,
      "hw",
      edited("wall", "from: 11, to: 29", "from: 5, to: 50"),
      act,
    );
    expect(regrade).toMatchObject({ edited: ["wall"], needReissue: [], moves: [] });
    expect([await right(), await score()]).toEqual([before, 2]);
  });

  test.each([
    ["a fixed value", "dT: 40", "dT: 50"],
    ["a unit", "step: 0.01, unit: m }", "step: 0.01, unit: cm }"],
  ])("a change of %s needs a reissue", async (_, from, to) => {
    const { course } = await lawCourse(engine);
    expect((await previewRegrade(course, "hw", edited("wall", from, to))).needReissue).toEqual([
      "wall",
    ]);
  });

  const larger = edited("wall", "from: 11, to: 29", "from: 31, to: 49");

  test("points set by hand survive a reissue, and do not hide a right answer to the new numbers", async () => {
    const { course, submit, right, score, give } = await lawCourse(engine);
    await give("a", 0.5);
    await applyRegrade(course, "hw", larger, act, { reissue: true });
    expect(await score()).toBe(0.5);
    await submit({ a: `${(await right()).flux}` });
    expect(await score()).toBe(2);
  });

  test("credit by hand does not turn into a deduction when a regrade makes the answer right", async () => {
    const { course, submit, send, right, score, give } = await lawCourse(engine);
    const { flux } = await right();
    await submit({ a: `${3 * flux}` });
    await give("a", 0.5);
    await applyRegrade(course, "hw", edited("wall", "flux: ", "flux: 3 * "), act);
    expect(await score()).toBe(0.5);
    await send({ answers: { a: `${3 * flux} W/m^2` } }, NOW + 1);
    expect(await score()).toBe(2);
  });

  test("a reissue can keep the points, and what is typed for the old numbers waits in Review", async () => {
    const { course, submit, send, right, score, view, queue } = await lawCourse(engine);
    const { variant } = (await view()).questions[0];
    await submit({ b: `${(await right()).q}` });
    await applyRegrade(course, "hw", larger, act, { reissue: true, keepPoints: true });
    expect(await score()).toBe(1);
    await expect(send({ variant, answers: { a: "7" } })).rejects.toThrow(
      "kept for the teaching staff",
    );
    expect((await queue()).delayed).toMatchObject([{ typed: "7", canAccept: false }]);
  });

  test("a new penalty is previewed, logged for each student, and refused if the preview is out of date", async () => {
    const rules = (penalty: number) => `due: 2027-02-01 12:00\nlate: { penalty: ${penalty}% }`;
    const { course, ana, ben, submit, right, score, republish } = await lawCourse(
      engine,
      rules(10),
    );
    await submit({ a: `${(await right()).flux}` });
    const preview = async () => (await previewPublication(course, draft(rules(50)), NOW)).effects;
    const first = await preview();
    expect(first.moves).toMatchObject([
      {
        before: { score: 1.8 },
        after: { score: 1 },
        parts: [{ why: "the late penalty was 10% and is 50%" }],
      },
    ]);
    await submit({ a: `${(await right(ben)).flux}` }, NOW, ben);
    await expect(republish(rules(50), { expect: first.token })).rejects.toThrow(
      "since this preview",
    );
    expect(await score()).toBe(1.8);

    await republish(rules(50), { expect: (await preview()).token });
    expect([await score(), await score(ben)]).toEqual([1, 1]);
    expect(await auditLog(course, { student: ana.id })).toMatchObject([
      { summary: expect.stringContaining("1.8/3 → 1/3") },
    ]);
  });

  test("an answer that arrives while a regrade is being worked out is regraded too", async () => {
    const { course, submit, right, score } = await lawCourse(engine);
    const doubled = `${(await right()).q * 2}`;
    let sent;
    const onProgress = () => (sent ??= submit({ b: doubled }));
    await applyRegrade(course, "hw", edited("wall", "flux * A", "2 * flux * A"), act, {
      onProgress,
    });
    await sent;
    expect(await score()).toBe(1);
  });
});
