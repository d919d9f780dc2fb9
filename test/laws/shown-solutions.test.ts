import { describe, expect, test } from "vitest";
import { finish, startClock } from "../../src/course/answering/sitting.js";
import { studentAssignment, studentAssignments } from "../../src/course/answering/student-view.js";
import { previewTerms } from "../../src/course/assignments/accommodate.js";
import {
  closeAssignment,
  previewRelease,
  releaseMarks,
} from "../../src/course/assignments/release.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { studentPaper } from "../../src/course/papers/printed-paper.js";
import { describeRenewal } from "../../src/course/papers/renewal.js";
import { act, NOW, winter } from "../course/sample-course.js";
import { engines } from "../store/fresh-database.js";
import { at, by, EXAM, lawCourse, MINUTE, question } from "./law-course.js";

const DUE = "due: 2027-02-02 12:00\n";
const [AFTER, TOMORROW] = [at("13:00"), winter("2027-02-03T12:00")];

describe.each(engines)(
  "nobody earns points on a solution that they were shown, on %s",
  (engine) => {
    test("an extension gives new numbers to who has read theirs, says so first, and keeps their points", async () => {
      const { course, current, ana, ben, submit, right, view, extend, score } = await lawCourse(
        engine,
        DUE,
      );
      const [old, bens] = [await right(), await right(ben)];
      await submit({ b: `${old.q}` });
      expect((await view(AFTER)).questions[0].solution).toBeDefined();
      const preview = await previewTerms(course, await current(), ana, { due: TOMORROW }, AFTER);
      expect(preview).toMatchObject({ moves: [], renewals: [{ renewed: [1], alike: [] }] });
      expect(await right()).toEqual(old);

      await extend({ due: TOMORROW }, AFTER, { expect: preview.token });
      await extend({ due: TOMORROW }, AFTER, {}, ben);
      expect(await right(ben)).toEqual(bens);
      expect((await view(AFTER)).questions[0]).toMatchObject({
        renewed: true,
        parts: [{ typed: "" }, { counted: 1 }],
      });
      await submit({ a: `${old.flux}` }, AFTER);
      expect(await score()).toBe(1);
      await submit({ a: `${(await right()).flux}` }, AFTER);
      expect(await score()).toBe(3);
    });

    test("the preview names a part whose answer the new numbers do not change", async () => {
      const { course, current, ana, view, republish } = await lawCourse(engine, DUE);
      const constant = (text) => text.replace("answer: q", "answer: 7 [W]");
      await republish(`questions: [wall, wall-2]\n${DUE}`, {}, (id) =>
        question(id, id === "wall" ? undefined : constant),
      );
      await view(AFTER);
      const preview = await previewTerms(course, await current(), ana, { due: TOMORROW }, AFTER);
      expect(describeRenewal(preview.renewals[0])).toContain("The answer to 2b stays the same");
    });

    test("an answer on a paper that was printed with the earlier numbers waits in Review", async () => {
      const { right, view, extend, sheet, queue, give, score } = await lawCourse(engine, DUE);
      const old = await right();
      await view(AFTER);
      await extend({ due: TOMORROW }, AFTER);
      await sheet(["student_id,1a,1b", `s1,${old.flux},5`], AFTER);
      expect((await queue()).groups).toMatchObject([{ first: { kind: "outdated", part: "a" } }]);
      expect(await score()).toBe(0);
      await give("a", 2);
      expect([(await queue()).groups, await score()]).toEqual([[], 2]);
    });

    test("a correction in the first sitting's sheet does not replace a make-up's answer", async () => {
      const { right, view, extend, sheet, score } = await lawCourse(engine, DUE);
      const old = await right();
      await sheet(["student_id,1a,1b", `s1,${old.flux},1`]);
      await view(AFTER);
      await extend({ due: TOMORROW }, AFTER);
      const { flux, q } = await right();
      await sheet(["student_id,1a,1b", `s1,${flux},${q}`], AFTER);
      const { review } = await sheet(["student_id,1a,1b", `s1,${old.flux},77`], AFTER);
      expect(review[0]).toMatchObject({ part: "b", problem: expect.stringMatching(/^not marked/) });
      expect(await score()).toBe(3);
    });

    test("the first sitting's sheet does not replace a make-up on the same numbers", async () => {
      const { right, extend, sheet, score } = await lawCourse(engine, DUE);
      const { flux, q } = await right();
      const first = ["student_id,1a,1b", "s1,1,2"];
      await sheet(first);
      await extend({ due: TOMORROW }, AFTER);
      await sheet(["student_id,1a,1b", `s1,${flux},${q}`], AFTER);
      const { review } = await sheet(first, AFTER);
      expect(review.filter(({ problem }) => problem.startsWith("not marked"))).toHaveLength(2);
      expect(await score()).toBe(3);
    });

    test("a copy of the solution that was shown is not carried on the new numbers", async () => {
      const { course, right, view, extend, submit, score } = await lawCourse(engine, DUE);
      const doubling = question("wall", (text) => text.replace("flux * A", "flux * 2 [m^2]"));
      await applyRegrade(course, "hw", [doubling], by(NOW));
      const old = (await right()).flux;
      await view(AFTER);
      await extend({ due: TOMORROW }, AFTER);
      await submit({ a: `${old}`, b: `${2 * old}` }, AFTER);
      expect(await score()).toBe(0);
      const slipped = 1.137 * (await right()).flux;
      await submit({ a: `${slipped}`, b: `${2 * slipped}` }, AFTER);
      expect(await score()).toBe(1);
    });

    test("the PDF of the solutions counts as showing them, and a look by staff does not", async () => {
      const { course, ana, ben, work } = await lawCourse(engine, DUE);
      await studentPaper(course, ana, "hw", AFTER, { solutions: true });
      await studentAssignment(course, ben, "hw", AFTER, { preview: true });
      expect([(await work()).questions[0].shownAt, (await work(ben)).questions[0].shownAt]).toEqual(
        [AFTER, null],
      );
    });

    test("the instructor may keep the numbers", async () => {
      const { submit, right, view, extend, score } = await lawCourse(engine, DUE);
      const { flux } = await right();
      await view(AFTER);
      await extend({ due: TOMORROW }, AFTER, { keepNumbers: true });
      await submit({ a: `${flux}` }, AFTER);
      expect(await score()).toBe(2);
    });

    test("a question without other numbers takes no more answers", async () => {
      const { submit, view, extend } = await lawCourse(engine, `questions: [fixed]\n${DUE}`);
      await view(AFTER);
      expect((await extend({ due: TOMORROW }, AFTER)).renewals).toMatchObject([{ barred: [1] }]);
      await expect(submit({ a: "1150" }, AFTER)).rejects.toThrow("shown the solution");
    });

    test("correcting last year's date gives new numbers to those who looked", async () => {
      const { right, view, republish, ben } = await lawCourse(engine, "due: 2026-02-08 23:59");
      const before = [await right(), await right(ben)];
      await view();
      const { effects } = await republish("due: 2027-02-08 23:59");
      expect(effects).toMatchObject({ reopened: 2, renewals: [{ student: { studentId: "s1" } }] });
      expect(await right()).not.toEqual(before[0]);
      expect(await right(ben)).toEqual(before[1]);
    });

    test("a question that is taken off and put back does not bring the numbers that were seen", async () => {
      const { right, view, republish } = await lawCourse(engine, "due: 2026-02-08 23:59");
      const before = await right();
      await view();
      await republish("questions: [fixed]\ndue: 2027-02-08 23:59");
      await republish("questions: [wall, fixed]\ndue: 2027-02-08 23:59");
      expect(await right()).not.toEqual(before);
    });

    test("an old sheet that is imported again stays with the old numbers", async () => {
      const { sheet, right, view, extend, work, score } = await lawCourse(engine, DUE);
      const lines = ["student_id,1a,1b", `s1,${(await right()).flux.toFixed(1)},1`];
      await sheet(lines);
      await view(AFTER);
      await extend({ due: TOMORROW }, AFTER);
      expect((await sheet(lines, AFTER)).changes).toEqual([]);
      expect((await work()).questions[0].submissions).toEqual([]);
      expect(await score()).toBe(2);
    });

    test("a row dated after the solution was shown earns nothing", async () => {
      const { sheet, right, view, score } = await lawCourse(engine, DUE);
      await view(AFTER);
      const { review } = await sheet(
        ["student_id,timestamp,1a", `s1,2027-02-02 14:00,${(await right()).flux.toFixed(1)}`],
        TOMORROW,
      );
      expect(review).toContainEqual(
        expect.objectContaining({ problem: expect.stringContaining("shown the solution") }),
      );
      expect(await score()).toBe(0);
    });

    test("an absentee sees nothing of a released timed exam, and can sit a make-up", async () => {
      const { course, ana, view, release, extend, submit, right, score } = await lawCourse(
        engine,
        `${EXAM}time_limit: 60`,
      );
      await release(AFTER);
      expect((await view(AFTER)).questions).toEqual([]);
      for (const options of [{}, { solutions: true }])
        await expect(studentPaper(course, ana, "hw", AFTER, options)).rejects.toMatchObject({
          status: 403,
        });
      await extend({ due: TOMORROW }, AFTER);
      await startClock(course, ana, "hw", AFTER);
      await submit({ a: `${(await right()).flux}` }, AFTER);
      expect(await score()).toBe(2);
      expect((await view(AFTER)).score).toBeUndefined();
    });
  },
);

describe.each(engines)("closing and releasing, on %s", (engine) => {
  const ENDLESS = "kind: exam\nopens: 2027-02-02 09:00\n";

  test("withdrawing the marks reopens nothing, and nor does publishing again", async () => {
    const { release, withdraw, submit, view, republish } = await lawCourse(engine, ENDLESS);
    await release(at("09:30"));
    await withdraw(NOW);
    await republish(`${ENDLESS}instructions: No notes.`);
    await expect(submit({ a: "1" })).rejects.toMatchObject({ status: 403 });
    expect((await view()).score).toBeUndefined();
  });

  test("a released exam stays closed when its deadline is removed", async () => {
    const { release, view, republish } = await lawCourse(
      engine,
      "kind: exam\nopens: 2027-02-01\ndue: 2027-02-02 09:00\n",
    );
    await release(at("09:30"));
    await republish("kind: exam\nopens: 2027-02-01\n");
    expect((await view()).state).toBe("closed");
  });

  test.each(["release", "close"])("a %s stops no clock that is running", async (action) => {
    const { course, current, ana, ben, submit, view } = await lawCourse(
      engine,
      `${EXAM}late: { penalty: 10% }\ntime_limit: 60`,
    );
    await startClock(course, ana, "hw", at("11:50"));
    await (action === "release" ? releaseMarks : closeAssignment)(
      course,
      await current(),
      by(at("12:10")),
    );
    expect((await submit({ a: "1" }, at("12:20"))).parts[0].verdict).toBe("saved");
    expect((await view(at("12:20"))).questions[0].solution).toBeUndefined();
    await expect(startClock(course, ben, "hw", at("12:20"))).rejects.toMatchObject({ status: 403 });
    expect("score" in (await view(at("12:51")))).toBe(action === "release");
  });

  test("a release warns of unmarked answers, and the student is told that the score may rise", async () => {
    const { course, current, submit, view, give } = await lawCourse(
      engine,
      `${ENDLESS}questions: [pane]`,
    );
    await submit({ c: "Still air conducts poorly." });
    const { notices, shown, token } = await previewRelease(course, await current(), NOW);
    expect(notices.join()).toMatch(
      /1 item waiting.*also closes it.*2 students who could still answer/,
    );
    expect(shown[0]).toMatchObject({ score: 0, max: 4, waiting: 1 });
    await submit({ a: "B" });
    await expect(releaseMarks(course, await current(), act, { expect: token })).rejects.toThrow(
      "since this preview",
    );
    await releaseMarks(course, await current(), act);
    expect(await view()).toMatchObject({ score: 1, provisional: true });
    await give("c", 2);
    expect(await view()).toMatchObject({ score: 3, provisional: false });
  });

  test("Finish ends the exam for one student, and shows no solution while others may start", async () => {
    const { course, ana, submit, view, release, extend } = await lawCourse(
      engine,
      `${EXAM}time_limit: 60`,
    );
    await startClock(course, ana, "hw", NOW);
    await finish(course, ana, "hw", NOW + MINUTE);
    await expect(submit({ a: "1" }, NOW + 2 * MINUTE)).rejects.toThrow("You finished");
    await release(NOW + 2 * MINUTE);
    expect((await view(NOW + 3 * MINUTE)).questions[0].solution).toBeUndefined();
    await extend({ extraMinutes: 1 }, NOW + 3 * MINUTE);
    expect((await view(NOW + 3 * MINUTE)).state).toBe("open");
  });

  test("the clock starts when the database lets it, and not when the request came", async () => {
    const { course, ana, view } = await lawCourse(engine, `${EXAM}time_limit: 60`);
    await startClock(course, ana, "hw", NOW, () => NOW + MINUTE);
    expect((await view()).ends).toBe(NOW + 61 * MINUTE);
  });

  test("a released paper exam shows its student marks and solution, and an absentee no question", async () => {
    const { course, ana, ben, sheet, release, withdraw, view, submit } = await lawCourse(
      engine,
      "kind: exam\nquestions: [pane]\ndue: 2027-03-01",
    );
    await sheet(["student_id,1a,1c", "s1,B,1.5"]);
    await release(NOW);
    expect(await studentAssignments(course, ana, NOW)).toMatchObject([
      { score: 2.5, onPaper: true },
    ]);
    expect((await view()).questions).toMatchObject([
      { solution: {}, parts: [{ verdict: "correct" }, {}, { verdict: "partial", points: 1.5 }] },
    ]);
    expect((await view(NOW, ben)).questions).toEqual([]);
    await expect(submit({ a: "A" })).rejects.toMatchObject({ status: 403 });
    await withdraw(NOW);
    expect(await studentAssignments(course, ana, NOW)).toEqual([]);
  });
});
