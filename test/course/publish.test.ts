import { describe, expect, test } from "vitest";
import { accommodate } from "../../src/course/assignments/accommodate.js";
import { getAssignment, listAssignments, pinsOf } from "../../src/course/assignments/assignment.js";
import { publish } from "../../src/course/assignments/publish.js";
import { auditLog } from "../../src/course/audit.js";
import { copyCourse } from "../../src/course/copy-course.js";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { tieSpare } from "../../src/course/papers/spares.js";
import { enrol, previewRoster } from "../../src/course/people/enrol.js";
import { findStudent, listStudents } from "../../src/course/people/roster.js";
import { questionVersions, saveQuestion } from "../../src/course/questions/library.js";
import { sourceAt } from "../../src/course/questions/versions.js";
import { libraryQuestions } from "../server/library-questions.js";
import { engines } from "../store/fresh-database.js";
import { act, draft, roster, sampleCourse, source } from "./sample-course.js";

const doubled = (id: string) => source(id, (text) => text.replace("flux * A", "2 * flux * A"));

describe.each(engines)("publishing on %s", (engine) => {
  test("publishing again changes nothing", async () => {
    const { course, assignment, republish } = await sampleCourse(engine);
    const before = [await loadWork(course, assignment), await auditLog(course)];
    expect(await republish("", { roster: roster("s1", "s2") })).toMatchObject({ issued: 0 });
    expect([await loadWork(course, assignment), await auditLog(course)]).toEqual(before);
  });

  test("a known secret keeps drawing the codes and picks of the first release", async () => {
    const { course } = await sampleCourse(engine);
    const picks = "questions: [{ pick: 1, from: [wall-1, wall-2, wall-3] }]";
    const { assignment } = await publish(course, draft(picks, source, "pinned"), act);
    const papers = await loadWork(course, assignment);
    expect(papers.map(({ paper, questions }) => `${paper.code} ${questions[0].questionId}`))
      .toMatchInlineSnapshot(`
      [
        "YYB-UV5 wall-1",
        "SAX-DRY wall-2",
      ]
    `);
  });

  test("reordering and adding questions or students moves nobody's numbers or pick", async () => {
    const pool = (...ids: number[]) => `{ pick: 2, from: [${ids.map((n) => `wall-${n}`)}] }`;
    const { republish, work, submit, grade, right } = await sampleCourse(
      engine,
      `questions: [wall, ${pool(1, 2, 3, 4, 5)}]`,
    );
    const numbers = async () =>
      Object.fromEntries((await work()).questions.map((each) => [each.questionId, each.variant]));
    const before = await numbers();
    await submit({ a: `${(await right()).flux}` });

    const reordered = `questions: [${pool(5, 4, 3, 2, 1)}, fixed, wall]`;
    const { notices } = await republish(reordered, { roster: roster("s0", "s2", "s1") });
    expect(await numbers()).toEqual({ ...before, fixed: expect.anything() });
    expect((await grade()).questions.map(({ score }) => score)).toEqual([0, 0, 0, 2]);
    expect(notices[0]).toContain("out of date");
  });

  test("a question that is listed twice is drawn twice", async () => {
    const { work } = await sampleCourse(engine, "questions: [wall, wall, wall]");
    const givens = (await work()).questions.map(({ variant }) => JSON.stringify(variant.given));
    expect(givens).toHaveLength(3);
    expect(new Set(givens).size).toBeGreaterThan(1);
  });

  test("an edited question stays as issued, for late joiners too, while dates change", async () => {
    const { course, republish, work, right } = await sampleCourse(engine);
    const result = await republish("due: 2027-03-01", { roster: roster("s3") }, doubled);
    expect(result.edited).toEqual(["wall"]);
    for (const student of await listStudents(course)) {
      const { b } = (await work(student)).questions[0].variant.keys;
      expect(b).toMatchObject({ answer: expect.closeTo((await right(student)).q) });
    }
    expect((await auditLog(course, { action: "publish" }))[0].summary).toMatch(
      /^Changed due from none to Mon 1 Mar 2027/,
    );
  });

  test("a refused change leaves the roster and the assignment as they were", async () => {
    const { course, assignment, republish, submit } = await sampleCourse(engine);
    await submit({ a: "1" });
    const options = { roster: roster("s3") };
    await expect(republish("questions: [fixed]", options)).rejects.toThrow("has answers");
    await expect(republish("kind: exam", options)).rejects.toThrow("its kind stays homework");
    await expect(republish("attempts: 9", { roster: roster("S1") })).rejects.toThrow(
      "only by case",
    );
    expect(await listAssignments(course)).toEqual([assignment]);
    expect(await listStudents(course)).toHaveLength(2);
  });

  test("a dropped student's work is there when they come back", async () => {
    const { course, ana, submit, right } = await sampleCourse(engine);
    await submit({ a: `${(await right()).flux}` });
    const next = [{ studentId: "s2", name: "New Name" }, ...roster("s3")];
    expect(await previewRoster(course, next, act.now)).toMatchObject({
      added: [{ studentId: "s3" }],
      changed: [{ details: { name: "New Name" } }],
      missing: [ana],
    });
    await enrol(course, next, act, { dropMissing: true });
    expect((await gradebook(course)).rows).toMatchObject([
      { student: { name: "New Name" } },
      { student: { studentId: "s3" }, grades: [{ attempted: false, max: 3 }] },
    ]);
    await enrol(course, roster("s1"), act);
    expect((await gradebook(course)).rows[0].grades).toMatchObject([{ score: 2, attempted: true }]);
  });

  test("the gradebook shows an excusal, and leaves practice out", async () => {
    const { course, assignment, ben } = await sampleCourse(engine);
    await publish(course, draft("kind: practice", source, "drill"), act);
    await accommodate(course, assignment, ben, { excused: true }, act);
    expect(await gradebook(course)).toMatchObject({
      assignments: [{ max: 3 }],
      rows: [{ grades: [{ excused: false }] }, { grades: [{ excused: true }] }],
    });
  });

  test("a spare keeps its numbers when it is tied to a student, and can be untied", async () => {
    const { course, assignment, republish, work, ana, ben } = await sampleCourse(engine);
    await republish("", { spares: 2 });
    expect((await republish("", { spares: 2 })).issued).toBe(0);
    const [own, , spare] = await loadWork(course, assignment, { spares: true });

    await tieSpare(course, assignment, spare.paper.code.toLowerCase(), ana, act);
    expect((await work()).questions).toEqual(spare.questions);
    await expect(tieSpare(course, assignment, spare.paper.code, ben, act)).rejects.toThrow(
      "belongs",
    );
    await tieSpare(course, assignment, own.paper.code, ana, act);
    expect(await work()).toEqual(own);
  });

  test("the library keeps each version of a question, and no broken one", async () => {
    const { course } = await sampleCourse(engine);
    for (const each of [source("wall"), source("wall"), doubled("wall")])
      await saveQuestion(course, each, act);
    await expect(
      saveQuestion(
        course,
        source("wall", () => "title: ["),
        act,
      ),
    ).rejects.toThrow("YAML");
    expect(await questionVersions(course, "wall")).toHaveLength(2);
    expect((await libraryQuestions(course)).get("wall")).toEqual(doubled("wall"));
  });

  test("a copy for a new term keeps the clock times, and takes no people", async () => {
    const { course } = await sampleCourse(engine, "due: 2027-02-08 23:59");
    await saveQuestion(course, source("wall"), act);
    const copy = await copyCourse(course, { slug: "summer", title: "Summer", days: 140 }, act);
    expect((await getAssignment(copy, "hw")).rules.due).toBe(Date.parse("2027-06-28T21:59Z"));
    expect(copy.secret).not.toBe(course.secret);
    expect(await findStudent(copy, "s1")).toBeUndefined();
    expect((await libraryQuestions(copy)).size).toBe(1);
  });

  test("a copy has corrections that were never regraded, and its old file undoes nothing", async () => {
    const file = "due: 2027-02-08 23:59\nquestions: [wall, wall, wall-2]";
    const options = { fromFile: { savedAt: act.now } };
    const { course, republish } = await sampleCourse(engine, file);
    await republish(file, options);
    const later = { ...act, now: act.now + 1000 };
    // Another file's question of the same name is no correction.
    await publish(course, draft("questions: [wall-2]", doubled, "other"), later, options);
    await saveQuestion(course, doubled("wall"), later);
    const copy = await copyCourse(course, { slug: "summer", title: "Summer", days: 140 }, later);
    const texts = async (of = copy) => {
      const pins = pinsOf((await getAssignment(of, "hw")).slots);
      return Promise.all(pins.map(async ({ hash }) => (await sourceAt(of, hash)).text));
    };
    const [wrong, right] = [source("wall").text, doubled("wall").text];
    expect(await texts()).toEqual([right, right, wrong]);
    expect(await texts(course)).toEqual([wrong, wrong, wrong]);

    const { assignment, edited } = await publish(copy, draft(file), later, options);
    expect([assignment.rules.due, edited]).toEqual([Date.parse("2027-06-28T21:59Z"), []]);
    expect(await texts()).toEqual([right, right, wrong]);
  });
});
