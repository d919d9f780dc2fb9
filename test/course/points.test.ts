import { describe, expect, test } from "vitest";
import { studentAssignments } from "../../src/course/answering/student-view.js";
import { changeWorth, previewWorth } from "../../src/course/assignments/change-worth.js";
import { saveDraft } from "../../src/course/assignments/drafts.js";
import { exportPublished } from "../../src/course/assignments/export-published.js";
import { auditLog } from "../../src/course/audit.js";
import { copyCourse } from "../../src/course/copy-course.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { mostPoints } from "../../src/course/grades/gradebook.js";
import { StalePreviewError } from "../../src/course/grades/preview.js";
import { loadResults } from "../../src/course/grades/statistics/results.js";
import { summarise } from "../../src/course/grades/statistics/summary.js";
import { keySheet } from "../../src/course/papers/generate/spreadsheets.js";
import { listPapers } from "../../src/course/papers/load-work.js";
import { paperOf } from "../../src/course/papers/printed-paper.js";
import { lawCourse, question } from "../laws/law-course.js";
import { act, draft, NOW, sampleCourse } from "./sample-course.js";

// `wall` is worth 2 + 1. `pane` is worth 1 + 1 + 2: B is its right choice, and (c) is written.
const courseWith = (questions: string) => lawCourse("SQLite", `questions: [${questions}]`);
const fromFile = { savedAt: NOW };
const asked = (changes: object) => new Map(Object.entries(changes));

describe("points", () => {
  test("scale the parts in the reply, the page, the paper, the key and the statistics", async () => {
    const hw = await courseWith("{ question: wall, points: 12 }, pane");
    const reply = await hw.submit({ a: String((await hw.right()).flux) });
    expect(reply).toMatchObject({ score: 8, max: 12 });
    const view = await hw.view();
    expect(view).toMatchObject({ score: 8, max: 16 });
    expect(view.questions[0].statement.parts.map(({ points }) => points)).toEqual([8, 4]);

    const paper = paperOf(hw.course, hw.assignment, await hw.work(), { marks: true });
    expect(paper.questions[0].marks).toMatchObject([{ points: 8 }, { points: 0 }]);
    let key = "";
    const papers = await listPapers(hw.course, hw.assignment, { student: hw.ana.id });
    for await (const rows of keySheet(hw.course, hw.assignment, papers)) key += rows;
    expect(key.match(/[^,]+$/gm)?.join(" ")).toMatch(/^points\s+8\s+4\s+1\s+1\s+2\s*$/);
    const { questions } = summarise(await loadResults(hw.course, hw.assignment));
    expect(questions[0].parts.map(({ meanScore }) => meanScore)).toEqual([1, 0]);
  });

  test("add up exactly in thirds, and 6.67 is taken for all of 6⅔", async () => {
    const hw = await courseWith("{ question: wall, points: 10 }");
    await hw.give("a", 6.67);
    await hw.give("b", 3.33);
    expect(await hw.grade()).toMatchObject({ score: 10, max: 10 });
    await expect(hw.give("a", 6.7)).rejects.toThrow("cannot earn 6.7 points");
  });

  test("of a written part are entered on the assignment's scale, and scale along", async () => {
    const hw = await courseWith("{ question: pane, points: 10 }");
    await hw.sheet(["student_id,1c", "s1,4", "s2,4/5"]);
    expect([await hw.score(), await hw.score(hw.ben)]).toEqual([4, 4]);
    const { effects, notices } = await hw.republish("questions: [{ question: pane, points: 20 }]");
    expect(effects.moves[0]).toMatchObject({ before: { score: 4 }, after: { score: 8, max: 20 } });
    expect(notices.join()).toContain("Papers printed before now show the earlier points");
    expect(await hw.score()).toBe(8);
  });

  test("scale a rubric in the solution", async () => {
    const hw = await courseWith("wall");
    const rubric = "rubric: [{ text: Air, points: 1.5 }, { text: Glass, points: 0.5 }]";
    const { assignment } = await hw.republish(
      "questions: [{ question: pane, points: 8 }]",
      {},
      (id) => question(id, (text) => text.replace("points: 2", rubric)),
    );
    const [{ solution }] = paperOf(hw.course, assignment, await hw.work(), {
      solutions: true,
    }).questions;
    expect(solution?.parts[2].rubric?.map(({ points }) => points)).toEqual([3, 1]);
  });

  test("beside a pick make every paper worth the same", async () => {
    const hw = await courseWith("{ pick: 1, from: [wall, pane], points: 5 }");
    expect([(await hw.grade()).max, (await hw.grade(hw.ben)).max]).toEqual([5, 5]);
    expect(await mostPoints(hw.course, hw.assignment)).toBe(5);
  });

  test("go into an export for an LMS", async () => {
    const hw = await courseWith("{ question: wall, points: 12 }");
    const { bytes } = await exportPublished(hw.course, "hw", "moodle", { variants: 1 });
    expect(Buffer.from(bytes).toString()).toMatch(/\{8:NUMERICAL[^]*\{4:NUMERICAL/);
  });

  test("in thirds become small whole weights in Moodle", async () => {
    const hw = await courseWith("{ question: wall, points: 10 }");
    const { bytes, notices } = await exportPublished(hw.course, "hw", "moodle", { variants: 1 });
    expect(Buffer.from(bytes).toString()).toMatch(/\{2:NUMERICAL[^]*\{1:NUMERICAL/);
    expect(notices.join()).toContain("set its mark in the quiz to 10");
  });

  test.each([
    ["{ question: wall, points: -1 }", /points/],
    ["{ question: wall, grade: drop }", /dropped/],
    ["{ question: wall, point: 3 }", /point/],
    ["{ pick: 1, from: [{ question: wall, points: 2 }, fixed] }", /beside `pick`/],
  ])("refuse %s", (entry, message) => {
    expect(() => draft(`questions: [${entry}]`)).toThrow(message);
  });
});

describe("a question that is dropped, or full for all", () => {
  async function answered() {
    const hw = await courseWith("wall, pane");
    await hw.send({ question: 2, answers: { a: "B", c: "Air insulates." } });
    const change = (changes: object) => changeWorth(hw.course, "hw", asked(changes), act);
    return { ...hw, change };
  }

  test("dropped, leaves the score, the maximum and Review, until that is undone", async () => {
    const hw = await answered();
    await hw.change({ pane: { grade: "dropped" } });
    expect(await hw.view()).toMatchObject({ score: 0, max: 3, provisional: false });
    expect((await hw.queue()).groups).toEqual([]);
    const paper = paperOf(hw.course, await hw.current(), await hw.work(), { marks: true });
    expect(paper.questions[1].note).toContain("This question was dropped");
    expect((await auditLog(hw.course, { action: "points" })).map(({ summary }) => summary)).toEqual(
      [expect.stringContaining("1/7 → 0/3"), "Dropped pane: it counts for nobody."],
    );

    await hw.change({ pane: { grade: undefined } });
    expect(await hw.view()).toMatchObject({ score: 1, max: 7, provisional: true });
  });

  test("dropped, is no longer among the parts that a student has to answer", async () => {
    const { course, ana } = await sampleCourse(
      "SQLite",
      "questions: [wall, { question: wall, grade: dropped }]",
    );
    expect(await studentAssignments(course, ana, NOW)).toMatchObject([{ unanswered: 2 }]);
  });

  test("full, goes to those who handed in anything at all, and to nobody else", async () => {
    const hw = await answered();
    await hw.change({ wall: { grade: "full", points: 6 } });
    expect(await hw.grade()).toMatchObject({ score: 7, max: 10 });
    expect((await hw.view()).questions[0].parts).toMatchObject([{ counted: 4 }, { counted: 2 }]);
    expect(await hw.grade(hw.ben)).toMatchObject({ score: 0, attempted: false });
    expect(await hw.submit({ a: "1" }, NOW, hw.ben)).toMatchObject({ score: 6, max: 6 });
  });

  test("is refused where an answer has outdated the preview", async () => {
    const hw = await answered();
    const drop = asked({ pane: { grade: "dropped" } });
    const { effects } = await previewWorth(hw.course, "hw", drop, NOW);
    await hw.submit({ a: "1" }, NOW, hw.ben);
    await expect(
      changeWorth(hw.course, "hw", drop, act, { expect: effects.token }),
    ).rejects.toThrow(StalePreviewError);
    expect((await hw.grade()).max).toBe(7);
  });

  test("outlasts the form, and a file that changes other things", async () => {
    const hw = await answered();
    await hw.republish("questions: [wall, pane]", { fromFile });
    await hw.change({ pane: { grade: "dropped" } });
    await hw.republish("questions: [wall, pane]\nattempts: 3");
    const longer = "questions: [{ question: wall, points: 6 }, pane, wall]";
    const { notices } = await hw.republish(longer, { fromFile });
    expect(notices.join()).toContain("Kept `grade` of pane as it was set in the browser");
    expect((await hw.grade()).max).toBe(9);

    await hw.republish(longer, { fromFile: { ...fromFile, overwrite: true } });
    expect((await hw.grade()).max).toBe(13);
  });

  test("stays so in a draft that the form saves", async () => {
    const hw = await lawCourse(
      "SQLite",
      "draft: true\nquestions: [{ question: wall, grade: full }]",
    );
    const read = () => Promise.resolve(draft("questions: [wall]"));
    const edit = { slug: "hw", title: "Sample", editor: "a", fields: {}, read, overwrite: true };
    expect((await saveDraft(hw.course, edit, act)).slots[0].from[0].grade).toBe("full");
  });

  test("is undone by taking the key out of the file", async () => {
    const hw = await answered();
    await hw.republish("questions: [wall, { question: pane, grade: full }]", { fromFile });
    expect(await hw.score()).toBe(4);
    await hw.republish("questions: [wall, pane]", { fromFile });
    expect(await hw.score()).toBe(1);
  });

  test("counts as usual in next term's copy, with its points", async () => {
    const hw = await courseWith("{ question: wall, points: 9, grade: dropped }");
    const copy = await copyCourse(hw.course, { slug: "next", title: "Next", days: 364 }, act);
    expect(await mostPoints(copy, await getAssignment(copy, "hw"))).toBe(9);
  });
});
