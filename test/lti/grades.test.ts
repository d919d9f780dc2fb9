import { readFileSync } from "node:fs";
import type { RequestHandler } from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { submitAnswers } from "../../src/course/answering/submit.js";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { setArchived } from "../../src/course/assignments/archive.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { releaseMarks, withdrawMarks } from "../../src/course/assignments/release.js";
import { overridePoints } from "../../src/course/grades/overrides.js";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { importResponses } from "../../src/course/hand-ins/sheets/import-responses.js";
import { Outbox } from "../../src/lti/grades/outbox.js";
import { engines, openForTest } from "../store/fresh-database.js";
import { LECTURER, linkedSite, LMS, SAM, ZOE } from "./linked-site.js";
import { DEEP } from "./mock-lms.js";

/** `quiz` is the wall alone: 2400 W earns 2 points, and 10 °C earns 1. Both students opened it. */
async function quizSite(options: Parameters<typeof linkedSite>[0] = {}, rules = "") {
  const site = await linkedSite(options);
  const quiz = await site.publishYaml("quiz", `title: Quiz\nquestions: [wall]\n${rules}`);
  for (const user of [ZOE, SAM]) await site.launch({ user, assignment: "quiz" });
  const answer = (answers: Record<string, string>, student = site.student) =>
    submitAnswers(site.course, student, "quiz", { question: 1, answers }, site.clock.now);
  const gradeAfterRound = async () => {
    await site.drain();
    return site.lms.grade("quiz", ZOE);
  };
  return { ...site, quiz, answer, gradeAfterRound, state: site.lms.state };
}

describe.each(engines)("on %s", (engine) => {
  test.each(["canvas", "moodle"] as const)(
    "every kind of change reaches %s, once",
    async (kind) => {
      const { course, quiz, act, student, answer, gradeAfterRound, state, clock } = await quizSite({
        engine,
        kind,
      });
      expect(await gradeAfterRound()).toBeUndefined();
      await answer({ a: "2400" });
      expect(await gradeAfterRound()).toBe("2/3");

      const bytes = Buffer.from("student_id,1b\ns1,10\n");
      await importResponses(course, quiz, { file: "sheet.csv", bytes }, {}, act);
      expect(await gradeAfterRound()).toBe("3/3");

      const wall = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
      const corrected = {
        id: "wall",
        file: "wall.yaml",
        text: wall.replace("points: 2", "points: 4"),
      };
      await applyRegrade(course, "quiz", [corrected], { ...act, reason: "Worth more" });
      expect(await gradeAfterRound()).toBe("5/5");

      const half = { student: student.id, question: 1, part: "b", points: 0.5 };
      await overridePoints(course, quiz, [half], { ...act, reason: "No working" });
      expect(await gradeAfterRound()).toBe("4.5/5");

      await accommodate(course, quiz, student, { excused: true }, act);
      expect(await gradeAfterRound()).toBeNull();

      // So far the clock has stood still, and Canvas allows one attempt.
      clock.now += 2 * 86_400_000;
      await gradeAfterRound();
      expect(state.answers).toEqual([200, 200, 200, 200, 200]);
    },
  );

  test("a change that left no trace arrives within a day", async () => {
    const { answer, gradeAfterRound, db, quiz, course, student, act, clock } = await quizSite({
      engine,
    });
    await answer({ a: "2400" });
    await gradeAfterRound();
    const none = { student: student.id, question: 1, part: "a", points: 0 };
    await overridePoints(course, quiz, [none], { ...act, reason: "Copied" });
    await db.deleteFrom("audit").where("action", "=", "override").execute();
    clock.now += 86_400_000;
    expect(await gradeAfterRound()).toBe("0/3");
  });

  test("two servers that drain at once send each grade once", async () => {
    const { answer, classmate, drain, location, state } = await quizSite({ engine });
    await answer({ a: "2400" });
    await answer({ b: "10" }, classmate);
    await Promise.all([drain(), drain(await openForTest(location)), drain()]);
    expect(state.answers).toEqual([200, 200]);
    expect([...state.cells.values()].map(({ grade }) => grade)).toEqual(["2/3", "1/3"]);
  });

  test("Canvas's 422 is shown, and is not sent again until the instructor asks", async () => {
    const { answer, gradeAfterRound, state, clock, lmsPage, instructor } = await quizSite({
      engine,
    });
    state.published = false;
    await answer({ a: "2400" });
    await gradeAfterRound();
    clock.now += 2 * 86_400_000;
    await gradeAfterRound();
    expect(state.answers).toEqual([422]);
    expect(await lmsPage()).toMatch(
      /Quiz: 1 grade not sent.*422: This assignment is still unpublished.*Zoë/,
    );
    const overview = await instructor.get(LMS.replace(/lms$/, "overview"));
    expect(overview.text).toMatch(/1 grade did not reach the LMS/);

    state.published = true;
    await instructor.post(`${LMS}/retry`);
    expect(await gradeAfterRound()).toBe("2/3");
    expect(await lmsPage()).not.toContain("not sent");
    expect(state.cells.get("quiz u1")?.submittedAt).toBe("2027-02-02T10:00:00.000Z");
  });
});

test("an exam's grade waits for the release and the student's own end, and goes if withdrawn", async () => {
  const exam = "kind: exam\nopens: 2027-02-02 09:00\ndue: 2027-02-02 12:00";
  const { course, quiz, act, student, answer, gradeAfterRound, clock, state } = await quizSite(
    {},
    exam,
  );
  await answer({ a: "2400" });
  clock.now = Date.parse("2027-02-02T12:00Z");
  await gradeAfterRound();

  await accommodate(course, quiz, student, { due: Date.parse("2027-02-02T14:00Z") }, act);
  await releaseMarks(course, quiz, { ...act, now: clock.now });
  await gradeAfterRound();
  expect(state.answers).toEqual([]);

  clock.now = Date.parse("2027-02-02T14:01Z");
  expect(await gradeAfterRound()).toBe("2/3");
  await withdrawMarks(course, quiz, { ...act, now: clock.now });
  expect(await gradeAfterRound()).toBeNull();
});

test("withdrawing an exam's marks stops a round that is under way", async () => {
  const { course, act, instructor, lms, launch, drain } = await linkedSite();
  for (const user of [ZOE, SAM]) await launch({ user });
  await instructor.post(`${LMS}/columns`, { assignment: "final" });
  const final = await releaseMarks(course, await getAssignment(course, "final"), {
    ...act,
    now: 1,
  });
  const bytes = Buffer.from("student_id,1a\ns1,2400\ns2,2400\n");
  await importResponses(course, final, { file: "sheet.csv", bytes }, {}, act);

  lms.state.intercept = (_req, _res, next) => withdrawMarks(course, final, act).then(() => next());
  await drain();
  expect([lms.grade("final", ZOE), lms.grade("final", SAM)]).toEqual(["2/3", undefined]);
  // Handed in on paper at an unknown time, it must not be a late submission in Canvas.
  expect(lms.state.cells.get("final u1")?.attempts).toBe(0);
});

test("a column that the LMS already has is not made again", async () => {
  const { instructor, lms } = await linkedSite({ kind: "moodle" });
  await instructor.post(`${LMS}/columns`, { assignment: "final" });
  const stop = /action="([^"]*forget)"/.exec((await instructor.get(LMS)).html)![1];
  expect((await instructor.post(stop)).status).toBe(303);
  await instructor.post(`${LMS}/columns`, { assignment: "final" });
  expect(lms.state.columns).toMatchObject([{ label: "Final", scoreMaximum: 3 }]);
  expect((await instructor.get(LMS)).text).toContain("Final Held until release");
});

test("a column that resumes is cleared of a grade that went while it was stopped", async () => {
  const { answer, gradeAfterRound, instructor, launch, course, quiz, student, act } =
    await quizSite();
  await answer({ a: "2400" });
  expect(await gradeAfterRound()).toBe("2/3");
  await instructor.post(/action="([^"]*forget)"/.exec((await instructor.get(LMS)).html)![1]);
  await accommodate(course, quiz, student, { excused: true }, act);
  expect(await gradeAfterRound()).toBe("2/3");
  await launch({ user: SAM, assignment: "quiz" });
  expect(await gradeAfterRound()).toBeNull();
});

test("a column that archiving cannot empty is named, be it locked or stopped", async () => {
  const { answer, drain, state, instructor, lmsPage, course, quiz, act } = await quizSite();
  await answer({ a: "2400" });
  await drain();
  state.intercept = (_req, res) => void res.sendStatus(500);
  await setArchived(course, quiz, "archived", act);
  await drain();
  expect(await lmsPage()).toMatch(/Quiz: 1 grade not sent.*may be locked/);
  expect((await instructor.get("/courses/heat/overview")).text).toMatch(/1 grade.*LMS/);

  await setArchived(course, quiz, "live", act);
  await instructor.post(/action="([^"]*forget)"/.exec((await instructor.get(LMS)).html)![1]);
  const { text } = await instructor.get("/courses/heat/assignments/quiz/archive");
  expect(text).toContain("it keeps its grades");
  expect(text).not.toContain("will be emptied");
});

test("an LMS that is down is tried at doubling intervals, or when it says", async () => {
  const { answer, gradeAfterRound, state, clock, lmsPage } = await quizSite();
  const start = clock.now;
  const tried: number[] = [];
  state.intercept = (_req, res) => {
    tried.push((clock.now - start) / 1000);
    if (tried.length < 4) res.sendStatus(503);
    else res.set("Retry-After", "300").sendStatus(429);
  };
  await answer({ a: "2400" });
  for (; clock.now < start + 510_000; clock.now += 15_000) await gradeAfterRound();
  expect(tried).toEqual([0, 30, 90, 210]);
  expect(await lmsPage()).toMatch(/429: Too Many Requests Next try/);

  state.intercept = undefined;
  expect(await gradeAfterRound()).toBe("2/3");
});

test("a grade in flight when the server stops is sent by the next one", async () => {
  const { answer, gradeAfterRound, state, clock, db } = await quizSite();
  await answer({ a: "2400" });
  const outbox = new Outbox(
    db,
    () => clock.now,
    (error) => expect.fail(String(error)),
  );
  const hanging = new Promise((resolve) => (state.intercept = resolve as RequestHandler));
  void outbox.drain();
  await hanging;
  await outbox.stop();

  state.intercept = undefined;
  clock.now += 30_000;
  expect(await gradeAfterRound()).toBe("2/3");
});

test("a running server sends grades by itself", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { answer, state, lms } = await quizSite();
  await answer({ a: "2400" });
  const arriving = new Promise((resolve) => {
    state.intercept = (_req, res, next) => {
      res.on("finish", resolve);
      next();
    };
  });
  vi.advanceTimersByTime(30_000);
  await arriving;
  expect(lms.grade("quiz", ZOE)).toBe("2/3");
});

test("an LMS that never answers is given up on after 20 seconds", async () => {
  const { answer, state, drain, lmsPage } = await quizSite();
  await answer({ a: "2400" });
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  state.intercept = () => timers.mock.calls.findLast(([, ms]) => ms === 20_000)![0]();
  await drain();
  expect(await lmsPage()).toContain("did not answer");
});

test("the turn of a server that died lapses", async () => {
  const { answer, gradeAfterRound, clock, db } = await quizSite();
  await answer({ a: "2400" });
  await db
    .updateTable("ltiLink")
    .set({ sender: "dead", senderUntil: clock.now + 1000 })
    .execute();
  expect(await gradeAfterRound()).toBeUndefined();
  clock.now += 1000;
  expect(await gradeAfterRound()).toBe("2/3");
});

test.each([
  ["moodle", [200, 200]],
  ["canvas", [200, 422, 200]],
] as const)("a score whose reply was lost is taken again by %s", async (kind, answers) => {
  const { answer, gradeAfterRound, state, instructor, lmsPage } = await quizSite({ kind });
  state.losesReplies = true;
  await answer({ a: "2400" });
  await gradeAfterRound();
  expect(await lmsPage()).toContain("did not answer");

  state.losesReplies = false;
  await instructor.post(`${LMS}/retry`);
  await gradeAfterRound();
  expect(state.answers).toEqual(answers);
  expect(await lmsPage()).not.toContain("not sent");
});

test("a grade that went to the wrong person is taken back when the join is undone", async () => {
  const { answer, gradeAfterRound, instructor } = await quizSite();
  await answer({ a: "2400" });
  expect(await gradeAfterRound()).toBe("2/3");
  const member = /<option value="(\d+)">Zoë/.exec((await instructor.get(LMS)).html)![1];
  await instructor.post(`${LMS}/join`, { member });
  expect(await gradeAfterRound()).toBeNull();
});

test("a cell that no score of ours reached is never cleared", async () => {
  const { answer, gradeAfterRound, state, course, quiz, student, act } = await quizSite();
  state.published = false;
  await answer({ a: "2400" });
  await gradeAfterRound();
  state.published = true;
  await accommodate(course, quiz, student, { excused: true }, act);
  await gradeAfterRound();
  expect(state.answers).toEqual([422]);
});

test("only a teacher's launch points a column at another assignment", async () => {
  const { answer, gradeAfterRound, launch } = await quizSite();
  const repointed = { assignment: "homework", column: "quiz" };
  await launch({ user: ZOE, ...repointed });
  await answer({ a: "2400" });
  expect(await gradeAfterRound()).toBe("2/3");
  await launch({ user: LECTURER, ...repointed });
  await answer({ b: "10" });
  // The column now follows an assignment in which she has no grade.
  expect(await gradeAfterRound()).toBeNull();
});

test("a date in Retry-After holds back all of the course's grades until then", async () => {
  const { answer, classmate, drain, state, clock } = await quizSite();
  await answer({ a: "2400" });
  await answer({ a: "2400" }, classmate);
  state.intercept = (_req, res) =>
    res.set("Retry-After", "Tue, 02 Feb 2027 10:10:00 GMT").sendStatus(503);
  await drain();
  state.intercept = undefined;
  clock.now = Date.parse("2027-02-02T10:09:59Z");
  await drain();
  expect(state.answers).toEqual([]);
  clock.now += 1000;
  await drain();
  expect(state.answers).toEqual([200, 200]);
});

test("Brightspace is asked for a token under its own audience", async () => {
  const { answer, gradeAfterRound, state } = await quizSite({ kind: "brightspace" });
  await answer({ a: "2400" });
  expect(await gradeAfterRound()).toBe("2/3");
  expect(state.answers).toEqual([200]);
});

describe.each(engines)("with Moodle, on %s", (engine) => {
  const moodleSite = () => quizSite({ kind: "moodle", engine });

  test("a locked column holds up no other, and is tried once in a round", async () => {
    const { answer, launch, course, student, classmate, drain, lms, state, clock, lmsPage } =
      await moodleSite();
    await launch({ user: ZOE, assignment: "homework" });
    state.locked.add("quiz");
    for (const each of [student, classmate]) {
      await answer({ a: "2400" }, each);
      await submitAnswers(
        course,
        each,
        "homework",
        { question: 1, answers: { a: "2400" } },
        clock.now,
      );
    }
    await drain();
    expect(state.answers).toEqual([500, 200, 200]);
    expect(await lmsPage()).toMatch(/Quiz: 1 grade not sent.*may be locked/);

    state.locked.clear();
    clock.now += 30_000;
    await drain();
    expect([lms.grade("quiz", ZOE), lms.grade("quiz", SAM)]).toEqual(["2/3", "2/3"]);
  });

  test("one locked grade holds up its column for one round", async () => {
    const { answer, classmate, drain, lms, state, clock } = await moodleSite();
    state.locked.add("quiz u1");
    await answer({ a: "2400" });
    await answer({ a: "2400" }, classmate);
    await drain();
    clock.now += 30_000;
    await drain();
    expect(lms.grade("quiz", SAM)).toBe("2/3");
  });

  test("a grade that was edited there is not shown as sent", async () => {
    const { answer, classmate, drain, state, clock, lmsPage, instructor } = await moodleSite();
    state.overrides.set("quiz u1", 50);
    await answer({ a: "2400" });
    await answer({ a: "2400" }, classmate);
    await drain();
    expect(await lmsPage()).toMatch(
      /another grade for 1 student.*WhoseZoë in the LMS .*edited there 1 0 0/,
    );

    state.overrides.clear();
    await instructor.post(`${LMS}/retry`);
    await drain();
    expect(await lmsPage()).toContain("Quiz 2 0 0");

    state.overrides.set("quiz u2", 0);
    clock.now += 86_400_000;
    await drain();
    expect(await lmsPage()).toMatch(/another grade for 1 student.*WhoseSam/);
  });

  test("an exam that has a column gets no second one from a link", async () => {
    const { instructor, launch, press, lms, course, act, drain, lmsPage } = await moodleSite();
    await instructor.post(`${LMS}/columns`, { assignment: "final" });
    await press((await launch({ user: LECTURER, picking: true })).html, "final");
    expect(lms.picked[0][`${DEEP}content_items`]).toEqual([
      expect.not.objectContaining({ lineItem: expect.anything() }),
    ]);

    // "Accept grades: Always" makes one all the same.
    await launch({ user: LECTURER, assignment: "final", column: "second" });
    const final = await releaseMarks(course, await getAssignment(course, "final"), {
      ...act,
      now: 1,
    });
    const bytes = Buffer.from("student_id,1a\ns1,2400\n");
    await importResponses(course, final, { file: "sheet.csv", bytes }, {}, act);
    await drain();
    expect([lms.grade("final", ZOE), lms.grade("second", ZOE)]).toEqual(["2/3", undefined]);
    expect(await lmsPage()).toContain("Final has a second column");

    const stop = /action="([^"]*forget)"[^]{0,300}sending Final/.exec(
      (await instructor.get(LMS)).html,
    )![1];
    await instructor.post(stop);
    await drain();
    expect(lms.grade("second", ZOE)).toBe("2/3");
  });
});

test("two links to one assignment, and a column that cannot be read back, are pointed out", async () => {
  const { answer, launch, drain, state, lmsPage } = await quizSite({ kind: "moodle" });
  await launch({ user: ZOE, assignment: "quiz", column: "again" });
  state.intercept = (req, res, next) => (req.method === "GET" ? void res.sendStatus(403) : next());
  await answer({ a: "2400" });
  await drain();
  expect(await lmsPage()).toMatch(/Quiz could not be read back.*403.*may count twice/);
  expect(state.answers).toEqual([200, 200]);
});
